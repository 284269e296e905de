import { optimizeScenario } from '../scenario/plan/optimize';
import { withSpan } from '../scenario/settings';
import { numberOf, readArguments } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';
import { noting, type Warn } from './notes';

const FLAGS = { ...MODEL_FLAGS, until: { type: 'string' } } as const;

export async function optimizeCommand(args: string[], warn: Warn): Promise<string> {
  const { flags, operands } = readArguments(args, FLAGS, ['MODEL']);
  const scenario = withSpan(await loadScenario(operands[0], flags, warn), numberOf('until', flags.until));
  return JSON.stringify(optimizeScenario(scenario, noting(warn)), null, 2);
}

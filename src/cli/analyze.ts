import { analyzeScenario } from '../scenario/analyze/analyze';
import { readArguments } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';
import { noting, type Warn } from './notes';

export async function analyzeCommand(args: string[], warn: Warn): Promise<string> {
  const { flags, operands } = readArguments(args, MODEL_FLAGS, ['MODEL']);
  const scenario = await loadScenario(operands[0], flags, warn);
  return JSON.stringify(analyzeScenario(scenario, noting(warn)), null, 2);
}

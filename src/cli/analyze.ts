import { report } from '../analysis/report';
import { modelOf } from '../papers/scenarios';
import { readArguments } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';

export function analyzeCommand(args: string[], warn: (message: string) => void): string {
  const { flags, operands } = readArguments(args, MODEL_FLAGS, ['MODEL']);
  const { source, values } = loadScenario(operands[0], flags);
  const result = report(modelOf(source), values);
  if (result.problem) warn(result.problem);
  return JSON.stringify(result, null, 2);
}

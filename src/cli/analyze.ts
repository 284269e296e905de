import { report } from '../analysis/report';
import { checkClaims } from '../papers/checkClaims';
import { modelOf } from '../papers/scenarios';
import { readArguments } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';

export function analyzeCommand(args: string[], warn: (message: string) => void): string {
  const { flags, operands } = readArguments(args, MODEL_FLAGS, ['MODEL']);
  const { source, values, until, seasonal } = loadScenario(operands[0], flags);
  const result = report(modelOf(source), values);
  if (seasonal.length > 0) warn('these results are at yearly average values, without the seasons.');
  if (result.problem) warn(result.problem);
  const claims = 'paper' in source ? checkClaims({ paper: source.paper, model: modelOf(source), values, until }) : [];
  return JSON.stringify(
    {
      ...result,
      claims: claims.map(({ id, says, where, verdict, rows, why }) => ({ id, says, where, verdict, rows, why })),
    },
    null,
    2,
  );
}

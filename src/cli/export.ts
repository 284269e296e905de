import { EXPORT_FORMATS, type ExportFormat, exportModel } from '../formats/exportModel';
import { choiceFlag, numberFlag, readArguments } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';

export function exportCommand(args: string[]): string {
  const { flags, operands } = readArguments(
    args,
    { ...MODEL_FLAGS, format: { type: 'string' }, until: { type: 'string' } },
    ['MODEL'],
  );
  const scenario = loadScenario(operands[0], flags);
  const until = numberFlag('until', flags.until, 'above 0', (value) => value > 0) ?? scenario.until;
  return exportModel(
    { ...scenario, until },
    choiceFlag('format', flags.format, Object.keys(EXPORT_FORMATS) as ExportFormat[]) ?? 'model',
  ).trimEnd();
}

import { EXPORT_FORMATS, type ExportFormat, exportModel } from '../formats/exportModel';
import { REPORT_FORMATS, type ReportFormat, writeReport } from '../formats/report/writeReport';
import { requireChoice } from '../scenario/options';
import { withSpan } from '../scenario/settings';
import { numberOf, readArguments, UsageError } from './arguments';
import { loadScenario, MODEL_FLAGS } from './loadScenario';
import type { Warn } from './notes';

const FORMATS = Object.keys({ ...EXPORT_FORMATS, ...REPORT_FORMATS }) as (ExportFormat | ReportFormat)[];

export async function exportCommand(args: string[], warn: Warn): Promise<string | Uint8Array> {
  const { flags, operands } = readArguments(
    args,
    { ...MODEL_FLAGS, format: { type: 'string' }, until: { type: 'string' } },
    ['MODEL'],
  );
  const format = requireChoice('format', flags.format, FORMATS) ?? 'model';
  if (format === 'docx' && process.stdout.isTTY)
    throw new UsageError('A Word file cannot be shown in a terminal. Send it to a file, by adding: > report.docx');
  const scenario = withSpan(await loadScenario(operands[0], flags, warn), numberOf('until', flags.until));
  if (format !== 'latex' && format !== 'docx') return exportModel(scenario, format).trimEnd();
  const { buildReport } = await import('../formats/report/buildReport');
  return writeReport(buildReport(scenario), format);
}

import { useState } from 'react';
import { columnName, shownColumns } from '../../formats/describe';
import type { ExportFormat } from '../../formats/exportModel';
import { REPORT_FORMATS, type ReportFormat, writeReport } from '../../formats/report/writeReport';
import { resultsCsv } from '../../formats/resultsCsv';
import type { Workspace } from '../../formats/workspace';
import type { Scenario } from '../../model/scenario';
import { runOf, sourceName } from '../../scenario/scenario';
import { addressOf } from '../../store/session';
import { useWorkspace } from '../../store/workspace';
import { studyLane } from '../../worker/lanes';
import { Dialog } from '../controls/Dialog';
import { useAttempt } from '../controls/useAttempt';
import { IS_SINGLE_FILE } from '../environment';
import { download, fileStem } from '../files';
import './ExportDialog.css';

async function downloadResults(workspace: Workspace): Promise<void> {
  const columns = shownColumns(workspace);
  const results = await Promise.all(
    columns.map(async (column, i) => ({
      name: columnName(column, i),
      scenario: column.scenario,
      ...(await studyLane.ask((api) => api.table(runOf(column.scenario)))),
    })),
  );
  const stem = columns.length > 1 ? 'comparison' : fileStem(sourceName(columns[0].scenario.source));
  // The byte-order mark makes Excel read the file as UTF-8.
  download(`${stem}.csv`, `\ufeff${resultsCsv(results, addressOf(workspace))}`, 'text/csv');
}

const MODEL_FILES: { format: ExportFormat; label: string; note: string }[] = [
  { format: 'model', label: 'Model text', note: 'The model open in Explore, with its values and timed changes.' },
  { format: 'sbml', label: 'SBML', note: 'The same, for COPASI and other simulators.' },
  { format: 'r', label: 'R script', note: 'The same, to run with deSolve.' },
  { format: 'python', label: 'Python script', note: 'The same, to run with SciPy.' },
];

async function downloadModel(scenario: Scenario, format: ExportFormat): Promise<void> {
  const { exportModel, EXPORT_FORMATS } = await import('../../formats/exportModel');
  download(
    `${fileStem(sourceName(scenario.source))}.${EXPORT_FORMATS[format]}`,
    exportModel(scenario, format),
    'text/plain',
  );
}

const REPORTS: { format: ReportFormat; label: string; note: string }[] = [
  { format: 'docx', label: 'Report in Word', note: 'Equations, values, R₀, equilibria, figures and claims, to edit.' },
  { format: 'latex', label: 'Report in LaTeX', note: 'The same report, as one file for pdflatex or Overleaf.' },
];

async function downloadReport(scenario: Scenario, format: ReportFormat): Promise<void> {
  const report = await studyLane.ask((api) => api.report(scenario));
  const { extension, type } = REPORT_FORMATS[format];
  download(`${fileStem(sourceName(scenario.source))}-report.${extension}`, await writeReport(report, format), type);
}

export function ExportDialog({ onClose, onPrint }: { onClose(): void; onPrint(): void }) {
  const workspace = useWorkspace();
  const [attempt, fault] = useAttempt();
  const [writing, setWriting] = useState<ReportFormat | null>(null);
  async function write(format: ReportFormat) {
    if (writing) return;
    setWriting(format);
    await downloadReport(workspace.scenario, format).finally(() => setWriting(null));
  }
  const offers = [
    {
      label: 'Results as CSV',
      note: 'The curves, with the parameters that made them.',
      run: () => downloadResults(workspace),
    },
    { label: 'One-page handout', note: 'Charts, values, sources and the link, ready to print.', run: onPrint },
    ...REPORTS.map(({ format, label, note }) => ({
      label,
      note: writing === format ? 'Working it out…' : note,
      run: () => write(format),
    })),
    ...MODEL_FILES.map(({ format, ...offer }) => ({ ...offer, run: () => downloadModel(workspace.scenario, format) })),
  ];
  return (
    <Dialog title="Export" onClose={onClose}>
      <div className="offers">
        {offers.map(({ label, note, run }) => (
          <div key={label}>
            <button type="button" onClick={() => attempt(run)}>
              {label}
            </button>
            <span className="note" aria-live="polite">
              {note}
            </span>
          </div>
        ))}
        {import.meta.env.PROD && !IS_SINGLE_FILE && (
          <div>
            <a className="button" href="./lassa-lab.html" download>
              Lassa Lab in one file
            </a>
            <span className="note">The whole program, for a USB stick. It needs no network.</span>
          </div>
        )}
      </div>
      {fault}
      <p className="note">For one chart as SVG, PNG or a table, use the ⋯ button at its corner.</p>
    </Dialog>
  );
}

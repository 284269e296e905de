import type { DragEvent } from 'react';
import { MOST_DATA_BYTES, MOST_ROWS } from '../../../../formats/table/limits';
import { InputError } from '../../../../model/errors';
import { msg, t } from '../../../../model/message';
import { EXAMPLE, exampleScenario } from '../../../../scenario/fit/example';
import { runOf } from '../../../../scenario/scenario';
import { NO_DATA, useData } from '../../../../store/data';
import { newWorkId } from '../../../../store/shelf';
import { studyLane } from '../../../../worker/lanes';
import { FileButton } from '../../../controls/FileButton';
import { useAttempt } from '../../../controls/useAttempt';

function open(file: Blob, fileName: string): void {
  if (file.size > MOST_DATA_BYTES)
    throw new InputError(
      msg('import.tooLarge', '{fileName} is larger than the limit of {megabytes} MB.', {
        fileName,
        megabytes: MOST_DATA_BYTES / 1e6,
      }),
      'invalid-data',
    );
  useData.setState({ upload: { id: newWorkId(), name: fileName, file, choices: {} } });
}

async function openExample(): Promise<void> {
  const series = await studyLane.ask((api) =>
    api.syntheticSeries(runOf(exampleScenario()), EXAMPLE.reporting, EXAMPLE.weeks, EXAMPLE.seed),
  );
  useData.setState({ ...NO_DATA, fileName: 'The synthetic example', isSynthetic: true, series });
}

export function Opener() {
  const [attempt, fault] = useAttempt();
  const openFile = (file: File) => attempt(() => open(file, file.name));
  function drop(event: DragEvent) {
    event.preventDefault();
    if (event.dataTransfer.files[0]) openFile(event.dataTransfer.files[0]);
  }
  return (
    <section className="card" aria-label="Open counts" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <div className="row">
        <FileButton primary accept=".csv,.tsv,.txt,.xlsx" onFile={openFile}>
          Open a CSV or Excel file
        </FileButton>
        <input
          className="text spacer paste"
          aria-label="Paste cells from a spreadsheet"
          placeholder="or paste cells here"
          value=""
          onChange={() => {}}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text/plain');
            attempt(() => open(new Blob([text]), 'Pasted cells'));
          }}
        />
        <button type="button" onClick={() => attempt(openExample)}>
          Try a synthetic example
        </button>
      </div>
      {fault}
      <p className="note">
        Your file never leaves this browser, and its counts go into a link only if you ask.{' '}
        {t('import.limits', 'Up to {megabytes} MB and {rows} rows.', {
          megabytes: MOST_DATA_BYTES / 1e6,
          rows: MOST_ROWS,
        })}
      </p>
    </section>
  );
}

import type { Remote } from 'comlink';
import { useEffect } from 'react';
import { describeAccounts } from '../../../formats/table/account';
import { formatMessage } from '../../../model/message';
import { NO_DATA, setSeries, useData } from '../../../store/data';
import { showDataTab } from '../../../store/workspace';
import { studyLane } from '../../../worker/lanes';
import type { Upload } from '../../../worker/readUpload';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Callout, Waiting } from '../../controls/Callout';
import { useTask } from '../../hooks/useTask';
import { Choosers } from './import/Choosers';
import { Opener } from './import/Opener';
import { Preview } from './import/Preview';
import { formatNote } from './import/remedies';
import { summaryOf } from './import/summaryOf';
import { WhereToGetData } from './import/WhereToGetData';
import { countDots, SeriesChart } from './SeriesChart';
import { SyntheticNote } from './SyntheticNote';

const read = (api: Remote<StudyTasks>, upload: Upload) => api.readUpload(upload);

export function Import() {
  const { upload, fileName, series, isSynthetic } = useData();
  const { answer, error, pending } = useTask(studyLane, read, upload);
  const reading = upload && answer?.input.id === upload.id ? answer.value : null;
  const fault = upload && !pending && (error ?? (reading?.fault && formatNote(reading.fault)));
  useEffect(() => {
    if (reading?.series && upload) setSeries(reading.series, upload.name);
  }, [reading, upload]);
  const shown = upload ? !fault && reading?.series : series;
  const accounts = describeAccounts(reading ?? {}, upload?.choices.cumulative).map((account) => formatMessage(account));
  return (
    <div className="page">
      <Opener />
      {!upload && !series && <WhereToGetData />}
      {(upload || series) && (
        <section className="card" aria-label="How it was read" aria-busy={pending}>
          <div className="row">
            <h2 className="spacer">{upload?.name ?? fileName}</h2>
            <button type="button" onClick={() => useData.setState(NO_DATA)}>
              Remove
            </button>
            <button type="button" className="primary" disabled={!shown} onClick={() => showDataTab('fit')}>
              Fit a model to these
            </button>
          </div>
          {!upload &&
            (isSynthetic ? (
              <SyntheticNote />
            ) : (
              <p className="note">Only these counts were kept over the reload. Open the file again to choose others.</p>
            ))}
          {upload && !reading && pending && <Waiting>Reading…</Waiting>}
          {upload && reading && <Choosers reading={reading} upload={upload} />}
          {shown &&
            reading?.warnings.map(formatNote).map((text) => (
              <Callout key={text} tone="warning">
                <p>{text}</p>
              </Callout>
            ))}
          {fault && (
            <Callout tone="error">
              <p>{fault}</p>
            </Callout>
          )}
          {shown && (
            <p>
              <b>{summaryOf(shown)}</b>{' '}
              <span className="note">
                {reading?.notes.map(formatNote).join(' ')}
                {shown.values.includes(null) && ' Missing is not zero: a fit passes over it.'}
              </span>
            </p>
          )}
          {shown && accounts.map((text) => <p key={text}>{text}</p>)}
          {shown && (
            <div className="chart-grid">
              <SeriesChart
                id="counts"
                title="As read"
                exportedYTitle="count"
                series={shown}
                curves={[countDots(shown)]}
              />
            </div>
          )}
          {reading && reading.preview.length > 0 && <Preview reading={reading} />}
        </section>
      )}
    </div>
  );
}

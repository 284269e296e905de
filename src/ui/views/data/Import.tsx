import type { Remote } from 'comlink';
import { useEffect } from 'react';
import { accountInWords } from '../../../formats/table/account';
import { uncapitalise } from '../../../model/symbols';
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
import { summaryOf } from './import/summaryOf';
import { WhereToGetData } from './import/WhereToGetData';
import { countDots, SeriesChart } from './SeriesChart';
import { SyntheticNote } from './SyntheticNote';

const read = (api: Remote<StudyTasks>, upload: Upload) => api.readUpload(upload);

export function Import() {
  const { upload, fileName, series, isSynthetic } = useData();
  const { answer, error, pending } = useTask(studyLane, read, upload);
  const reading = upload && answer?.input.id === upload.id ? answer.value : null;
  const fault = upload && !pending && (error ?? reading?.fault);
  useEffect(() => {
    if (reading?.series && upload) setSeries(reading.series, upload.name);
  }, [reading, upload]);
  const shown = upload ? !fault && reading?.series : series;
  const areRunningTotals = upload?.choices.cumulative;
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
            reading?.warnings.map(({ text, remedy }) => (
              <Callout key={text} tone="warning">
                <p>
                  {text} {remedy?.control}
                </p>
              </Callout>
            ))}
          {fault && (
            <Callout tone="error">
              <p>
                {fault} {!error && reading?.remedy?.control}
              </p>
            </Callout>
          )}
          {shown && (
            <p>
              <b>{summaryOf(shown)}</b>{' '}
              <span className="note">
                {reading?.notes.join(' ')}
                {shown.values.includes(null) && ' Missing is not zero: a fit passes over it.'}
              </span>
            </p>
          )}
          {shown && reading?.account && <p>{accountInWords(reading.account, areRunningTotals)}</p>}
          {shown && reading?.deathsAccount && (
            <p>Deaths: {uncapitalise(accountInWords(reading.deathsAccount, areRunningTotals))}</p>
          )}
          {shown && (
            <div className="chart-grid">
              <SeriesChart id="counts" title="As read" series={shown} curves={[countDots(shown)]} />
            </div>
          )}
          {reading && reading.preview.length > 0 && <Preview reading={reading} />}
        </section>
      )}
    </div>
  );
}

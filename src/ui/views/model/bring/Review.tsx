import { useMemo, useState } from 'react';
import { NOTATIONS, type Notation } from '../../../../formats/notations/detect';
import type { Lines } from '../../../../formats/notations/draft';
import { draftModel } from '../../../../formats/notations/draftModel';
import { remarksOn } from '../../../../formats/notations/remarks';
import { LIMITS } from '../../../../model/limits';
import { formatMessage, type Message, msg, t } from '../../../../model/message';
import { withInfected } from '../../../../model/text/restate';
import { printable } from '../../../../model/text/tokens';
import { Callout, Waiting } from '../../../controls/Callout';
import { Select } from '../../../controls/Choice';
import { useAttempt } from '../../../controls/useAttempt';
import { startFrom } from '../startFrom';
import { InfectedTicks } from './InfectedTicks';
import { MissingValues } from './MissingValues';
import { amendImport, endReview, type PendingImport } from './pendingImport';
import { type Marks, SourcePane } from './SourcePane';
import { type Review as Reviewed, useReview } from './useReview';
import { LineLink, type Visit, WhatWasRead } from './WhatWasRead';
import './Review.css';

const NOTATION_OPTIONS = (Object.keys(NOTATIONS) as Notation[]).map((id) => ({
  id,
  label: formatMessage(NOTATIONS[id]),
}));
const changeSource = (source: string) => amendImport({ source });

function marksOf(review: Reviewed | null): Marks {
  const { draft, doubts = [], fault } = review ?? {};
  return {
    skipped: draft?.skipped ?? [],
    read: draft ? [...draft.equations, ...draft.values, ...draft.initials, ...draft.events] : [],
    doubted: doubts.filter(({ answer }) => answer === null),
    stopped: fault?.line ? [{ line: fault.line }] : [],
  };
}

function Doubts({
  doubts,
  answers,
  visit,
}: Pick<Reviewed, 'doubts'> & Pick<PendingImport, 'answers'> & { visit: Visit }) {
  return doubts.map((doubt) => (
    <fieldset
      key={doubt.id}
      className={`message doubt ${doubt.answer === null ? 'warning' : 'note'}`}
      aria-label={formatMessage(doubt.question)}
    >
      <p>
        <LineLink lines={doubt} visit={visit} /> {formatMessage(doubt.question)}
      </p>
      <div className="row">
        {doubt.readings.map((reading, i) => (
          <button
            key={i}
            type="button"
            className="toggle"
            aria-pressed={doubt.answer === i}
            onClick={() => amendImport({ answers: new Map([...answers, [doubt.id, i]]) })}
          >
            {formatMessage(reading)}
          </button>
        ))}
      </div>
    </fieldset>
  ));
}

const stillWanted = (answers: number, values: number): Message[] => [
  ...(answers > 0
    ? [msg('review.answers', { one: '{count, plain} answer', other: '{count, plain} answers' }, { count: answers })]
    : []),
  ...(values > 0
    ? [msg('review.values', { one: '{count, plain} value', other: '{count, plain} values' }, { count: values })]
    : []),
];

/** A source beside what was read from it. Nothing runs until the user accepts. */
export function Review({ pending }: { pending: PendingImport }) {
  const { source, notation, answers, supplied } = pending;
  const review = useReview(pending);
  const marks = useMemo(() => marksOf(review), [review]);
  const [visited, visit] = useState<Lines | null>(null);
  const [attempt, refusal] = useAttempt();
  const { draft, structure, fault } = review ?? {};
  const remarks = draft ? remarksOn(draft).map((remark) => formatMessage(remark)) : [];
  const infected = (pending.infected ?? review?.proposed ?? []).filter((name) =>
    structure?.compartments.some((compartment) => compartment.name === name),
  );
  const wanted = stillWanted(marks.doubted.length, draft?.missing.filter((name) => !supplied.has(name)).length ?? 0);

  function finish(text: string) {
    startFrom(text);
    endReview();
  }
  function accept() {
    if (!draft) return;
    const origin = t('review.readFrom', 'Read from {notation}.', { notation: NOTATIONS[notation] });
    const comments = [origin, ...remarks].map((line) => `# ${printable(line)}\n`);
    finish(`${withInfected(draftModel(draft, supplied).text, infected)}\n${comments.join('')}`);
  }

  return (
    <div className="workbench workshop review">
      <div className="toolbar">
        <Select<Notation>
          label="Read as"
          options={NOTATION_OPTIONS}
          value={notation}
          onChange={(chosen) => amendImport({ notation: chosen, answers: new Map() })}
        />
        <button type="button" className="quiet" onClick={endReview}>
          Cancel
        </button>
        {notation === 'copied' && source.length <= LIMITS.characters && (
          <button type="button" className="quiet" onClick={() => finish(source)}>
            Edit it as it is
          </button>
        )}
        <span className="spacer" />
        <span className="note" role="status">
          {draft && wanted.length > 0 && t('review.needs', 'It needs {wanted} from you.', { wanted })}
        </span>
        <button
          type="button"
          className="primary"
          disabled={!structure || wanted.length > 0}
          onClick={() => attempt(accept)}
        >
          Use this model
        </button>
      </div>
      <SourcePane
        source={source}
        marks={marks}
        focus={visited ?? marks.stopped[0] ?? marks.doubted[0] ?? marks.read[0] ?? null}
        onChange={changeSource}
      />
      <div className="results preview">
        {!review && <Waiting>Reading…</Waiting>}
        {refusal}
        {fault && (
          <Callout tone="error">
            <span>{formatMessage(fault.message)}</span>
          </Callout>
        )}
        <Doubts doubts={review?.doubts ?? []} answers={answers} visit={visit} />
        {remarks.length > 0 && (
          <ul className="message note remarks">
            {remarks.map((remark, i) => (
              <li key={i}>{remark}</li>
            ))}
          </ul>
        )}
        {draft && draft.missing.length > 0 && <MissingValues draft={draft} supplied={supplied} />}
        {structure && (
          <section className="card stack tight" aria-label="The infected">
            <h2>Which compartments are infected?</h2>
            <InfectedTicks
              model={structure}
              chosen={infected}
              onChange={(chosen) => amendImport({ infected: chosen })}
            />
            <p className="note">
              {structure.infected.length > 0 ? 'As the source lists them.' : 'Proposed from the equations.'}{' '}
              Reproduction numbers depend on it. Include those still incubating.
            </p>
          </section>
        )}
        {draft && <WhatWasRead draft={draft} visit={visit} />}
      </div>
    </div>
  );
}

import type { Lines } from '../../../../formats/notations/draft';
import { linesName } from '../../../../formats/notations/remarks';
import type { TidyDraft } from '../../../../formats/notations/tidyDraft';
import { initialName, namesIn } from '../../../../model/expr';
import { formatMessage, t } from '../../../../model/message';
import { printEvent } from '../../../../model/text/printEvent';
import { nameToTex, toTex } from '../../../../model/text/tex';
import { Disclosure } from '../../../controls/Disclosure';
import { Tex } from '../../../controls/Tex';

/** Typesetting is slow, and a source may be huge. */
const MOST_TEX = 40_000;
const MOST_SKIPPED = 200;

export type Visit = (lines: Lines) => void;

export const LineLink = ({ lines, visit }: { lines: Lines; visit: Visit }) => (
  <button type="button" className="link" onClick={() => visit({ ...lines })}>
    {formatMessage(linesName(lines))}
  </button>
);

export function WhatWasRead({ draft, visit }: { draft: TidyDraft; visit: Visit }) {
  const { equations, values, initials, events, labels, skipped } = draft;
  const constants = values.filter(({ expr }) => namesIn(expr).size === 0);
  let room = MOST_TEX;
  const typeset = (entries: typeof values, left: (name: string) => string, isLabelled = true) =>
    entries.map(({ name, expr }) => {
      const tex = `${left(name)} = ${toTex(expr)}`;
      room -= tex.length;
      return (
        room > 0 && (
          <div key={name}>
            <Tex>{tex}</Tex> {isLabelled && <span className="note">{labels.get(name)}</span>}
          </div>
        )
      );
    });
  return (
    <section className="card stack tight" aria-label="What was read">
      <h2>What was read</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section className="read-equations" tabIndex={0} aria-label="The equations">
        {typeset(equations, (name) => `\\dfrac{d${nameToTex(name)}}{dt}`, false)}
        {typeset(
          values.filter((entry) => !constants.includes(entry)),
          nameToTex,
        )}
        {events.map((event, i) => (
          <code key={i}>{printEvent(event)}</code>
        ))}
      </section>
      <div className="read-values">
        {typeset(constants, nameToTex)}
        {typeset(initials, (name) => nameToTex(initialName(name)))}
      </div>
      {room <= 0 && <p className="note">The rest is too long to typeset here.</p>}
      {skipped.length > 0 && (
        <Disclosure
          title={t('review.skipped', 'What was skipped ({count, plain})', { count: skipped.length })}
          open={skipped.length <= 4}
        >
          <ul className="remarks">
            {skipped.slice(0, MOST_SKIPPED).map((remark, i) => (
              <li key={i}>
                <LineLink lines={remark} visit={visit} /> {formatMessage(remark.text)}
              </li>
            ))}
          </ul>
          {skipped.length > MOST_SKIPPED && <p className="note">The rest are marked in the source.</p>}
        </Disclosure>
      )}
    </section>
  );
}

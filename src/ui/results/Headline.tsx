import { memo, type ReactNode, useContext } from 'react';
import type { Story } from '../../analysis/outcome/runSummary';
import type { Reproduction } from '../../analysis/reproduction/reproduction';
import { assignedBy } from '../../model/events';
import { byRole, reservoirOf } from '../../model/hosts';
import { formatMessage, msg, t } from '../../model/message';
import type { Model } from '../../model/model';
import { formatNumber } from '../../model/numbers';
import { shownUnitOf } from '../../scenario/scenario';
import { Callout } from '../controls/Callout';
import { Prose } from '../controls/Prose';
import { useQuick } from '../hooks/quickAnswers';
import { dragPreviews, type Solved } from '../hooks/useOutcome';
import { atTime, whenPeak } from '../time';
import { notesOn, showReproduction } from './headlineNotes';
import { describeOther, MOST_POPULATIONS } from './otherReading';
import { lagClass, RefinementContext, reproductionShown, wordsFor } from './shownNumbers';
import './Headline.css';

export const Stat = memo(function Stat({
  label,
  value,
  detail,
  tone,
  isSpare,
  isBehind,
}: {
  isBehind?: boolean;
  /** It only repeats another, so it goes first where room is short. */
  isSpare?: boolean;
  label: string;
  value: string;
  detail?: string;
  tone?: 'above' | 'below';
}) {
  return (
    <div
      className={`stat ${tone ?? ''}${value.length > 10 ? ' long' : ''}${isSpare ? ' spare' : ''}${lagClass(isBehind)}`}
    >
      <dt>
        <Prose>{label}</Prose>
      </dt>
      <dd>
        <strong>{value}</strong> <span>{detail && <Prose>{detail}</Prose>}</span>
      </dd>
    </div>
  );
});

/** People first, then the others, then the largest of them when there is more than one. */
export function namedNumbers(
  { populations, R0, Reff }: Reproduction,
  { hosts }: Model,
): { name: string; label: string; R0: number | null; Reff: number | null; index: number | null }[] {
  const sorted =
    populations.length > MOST_POPULATIONS ? [] : populations.map((each, index) => ({ ...each, index })).sort(byRole);
  const isWholeModel =
    sorted.length === 1 && hosts.length === 1 && hosts[0].why !== 'stated' && sorted[0].role === 'target';
  return (
    sorted.length === 1 ? sorted : [...sorted, { name: t('numbers.overall', 'Overall'), R0, Reff, index: null }]
  ).map((each) => ({
    ...each,
    label: isWholeModel ? 'R_eff' : t('numbers.of', '{name} R_eff', { name: each.name }),
  }));
}

/** Green only where the infection is seen to die out, and red only where it is seen to spread. */
function toneOf(number: number | null, { tone }: Story): 'above' | 'below' | undefined {
  if (number === null) return undefined;
  return number > 1 + 1e-9 && tone === 'persists'
    ? 'above'
    : number < 1 - 1e-9 && tone === 'fades'
      ? 'below'
      : undefined;
}

/** With timed changes, R_eff before and after must be of one run, so they wait for the whole outcome. */
function useNumbers(solved: Solved) {
  const preview = useQuick(solved.value.stages.length > 0 ? undefined : dragPreviews, solved);
  const refinement = useContext(RefinementContext);
  const { reproduction, totals } = preview ?? solved.value;
  return {
    ...wordsFor(refinement),
    refined: refinement?.value,
    reproduction: reproductionShown(reproduction, refinement),
    totals,
    stages: refinement ? (refinement.value?.stages ?? []) : solved.value.stages,
    isBehind: refinement !== null && (refinement.isBehind || preview !== undefined),
  };
}

function Stats({ solved }: { solved: Solved }) {
  const { input, value } = solved;
  const { reproduction, totals, stages, refined, isBehind, isWaiting, show, under } = useNumbers(solved);
  const { story } = refined ?? value;
  const inflow = refined?.inflow;
  const unit = shownUnitOf(input.scenario);
  const byEnd = t('stat.by', 'by {time}', { time: atTime(input.scenario.until, unit) });
  const numbers =
    isWaiting ||
    reproduction.populations.some(({ Reff }) => Reff !== null) ||
    (reproduction.Reff ?? reproduction.R0) !== null
      ? namedNumbers(reproduction, input.run.model)
      : [];
  const others = [inflow?.furtherCases ?? null, totals.peak, totals.infections, totals.deaths];
  const tiles = numbers.length + others.filter((shown) => shown !== null).length;
  return (
    <dl className={`stats${tiles === 4 ? ' four' : ''}`}>
      {numbers.map(({ name, label, R0, Reff, index }) => {
        const later = stages.map((stage) => (index === null ? stage.overall : stage.each[index]));
        const shown = later.length > 0 && later[0] !== Reff ? [Reff, later[0]] : [Reff];
        return (
          <Stat
            key={name}
            isSpare={index === null && numbers.length > 1}
            label={label}
            value={shown.map(show).join(' → ')}
            detail={under(R0)}
            isBehind={isBehind}
            tone={later.length > 1 || isWaiting || inflow ? undefined : toneOf(shown[shown.length - 1], story)}
          />
        );
      })}
      {inflow && inflow.furtherCases !== null && (
        <Stat
          label={t('stat.each', 'Each {one}', { one: inflow.one })}
          value={formatNumber(inflow.furtherCases)}
          detail="further cases"
          isBehind={isBehind}
        />
      )}
      {totals.peak && (
        <Stat
          label="Peak infectious"
          value={formatNumber(totals.peak.value)}
          detail={whenPeak(totals.peak.time, input.scenario.until, unit)}
        />
      )}
      {totals.infections !== null && (
        <Stat
          label="Infections"
          value={formatNumber(totals.infections)}
          detail={
            totals.spilled
              ? t('stat.from', '{share, percent} from {name, lower}', {
                  share: Math.min(1, totals.spilled / totals.infections),
                  name: reservoirOf(input.run.model)?.name ?? '',
                })
              : byEnd
          }
        />
      )}
      {totals.deaths !== null && <Stat label="Deaths" value={formatNumber(totals.deaths)} detail={byEnd} />}
    </dl>
  );
}

const WAITING: Story = { tone: 'mixed', text: msg('story.waiting', 'Working out the reproduction number…') };

export function Headline({
  solved,
  brief = false,
  isBesideRuns = false,
  children,
}: {
  solved: Solved;
  brief?: boolean;
  /** Single runs may do what the smooth curve does not, so the words say which they are about. */
  isBesideRuns?: boolean;
  children?: ReactNode;
}) {
  const { negative } = solved.value;
  const refinement = useContext(RefinementContext);
  const reproduction = reproductionShown(solved.value.reproduction, refinement);
  const story = refinement ? (refinement.value?.story ?? (refinement.error ? null : WAITING)) : solved.value.story;
  const notes = notesOn(solved.input.scenario, solved.value, brief, refinement);
  return (
    <section className="headline" aria-label="Results" aria-busy={refinement?.isBehind}>
      <Stats solved={solved} />
      <div className={`story-row${lagClass(refinement?.isBehind)}`}>
        {story && story.tone !== 'unknown' && (
          <p className={`story ${story.tone}${isBesideRuns ? ' beside-runs' : ''}`}>
            <Prose>
              {isBesideRuns
                ? t('story.smooth', 'Without chance: {text}', { text: story.text })
                : formatMessage(story.text)}
            </Prose>
          </p>
        )}
        {notes && (
          <p className="note">
            <Prose>{notes}</Prose>
          </p>
        )}
      </div>
      {children}
      {reproduction.problem && <Callout>{formatMessage(reproduction.problem)}</Callout>}
      {reproduction.caution && <Callout tone="warning">{formatMessage(reproduction.caution)}</Callout>}
      {reproduction.otherReadings.length > 0 && (
        <Callout>
          {[
            t('other.exists', 'The model can be read another way.'),
            ...reproduction.otherReadings.map(describeOther),
            ...(brief ? [] : [t('other.choose', 'Choose under “How the text was read”, in the Model view.')]),
          ].join(' ')}
        </Callout>
      )}
      {negative.length > 0 && (
        <Callout tone="warning">
          {assignedBy(solved.input.run.model.events).has(negative[0])
            ? t('negative.event', '{name} goes below zero: an event or an outflow takes more than it holds.', {
                name: negative[0],
              })
            : t(
                'negative.flow',
                'The equations take {name} below zero: something flows out of it even when it is empty.',
                { name: negative[0] },
              )}
        </Callout>
      )}
    </section>
  );
}

/** On a phone the chart stays in sight while the full results scroll away, so it carries the numbers too. */
export function NumbersInBrief({ solved }: { solved: Solved }) {
  const { reproduction, stages, refined, isBehind, isWaiting, under } = useNumbers(solved);
  // There is no room here to say that the numbers leave the events out.
  if (isWaiting || (refined ? refined.leavesEventsOut : solved.value.firings.length > 0)) return null;
  const numbers = namedNumbers(reproduction, solved.input.run.model)
    .slice(0, 2)
    .filter(({ Reff }) => Reff !== null);
  return (
    <p className={`numbers-in-brief${lagClass(isBehind)}`} aria-hidden="true">
      {numbers.map(({ name, Reff, index }) => (
        <span key={name}>
          {reproduction.populations.length > 1 ? `${name} ` : ''}R<sub>eff</sub>{' '}
          <b>
            {[
              ...new Set([
                Reff,
                ...stages.slice(0, 1).map(({ overall, each }) => (index === null ? overall : each[index])),
              ]),
            ]
              .map(showReproduction)
              .join(' → ')}
          </b>
          {refined?.inflow && ` ${under(null)}`}
        </span>
      ))}
    </p>
  );
}

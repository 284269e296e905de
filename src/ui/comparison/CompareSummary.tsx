import { contrast } from '../../analysis/outcome/contrast';
import { columnLetter, columnName } from '../../formats/describe';
import { evaluate } from '../../model/expr';
import { reservoirOf, sizeOf, targetHosts } from '../../model/hosts';
import { formatMessage, formatOptional, type Message, msg, t } from '../../model/message';
import { startValues } from '../../model/values';
import { modelOf, presetOf, shownUnitOf } from '../../scenario/scenario';
import { sameModel } from '../../store/pins';
import { Swatch } from '../chart/Legend';
import { COLUMN_COLORS } from '../colors';
import { Notation } from '../controls/Notation';
import { Prose } from '../controls/Prose';
import { type Subscribe, useQuick } from '../hooks/quickAnswers';
import type { Refinement } from '../hooks/useRefined';
import { namedNumbers } from '../results/Headline';
import { lagClass, reproductionShown, wordsFor } from '../results/shownNumbers';
import { isCounted, type SolvedColumn } from './CompareCharts';

function findingOf({ solved, refinements }: Props): Message {
  const [{ scenario: first }] = solved.map(({ column }) => column);
  const isOneSpan = solved.every(
    ({ column: { scenario } }) =>
      scenario.until === first.until &&
      shownUnitOf(scenario) === shownUnitOf(first) &&
      (shownUnitOf(first) !== null || sameModel(scenario, first)),
  );
  const columns = solved.map(({ column: { scenario }, outcome }, i) => {
    const model = modelOf(scenario.source);
    const size = evaluate(sizeOf(...targetHosts(model)), startValues(model, scenario.values));
    const refinement = refinements[i];
    return {
      letter: columnLetter(i),
      totals: outcome.totals,
      Reff:
        refinement && (!refinement.value || refinement.value.inflow)
          ? null
          : reproductionShown(outcome.reproduction, refinement).Reff,
      size,
      reservoir: reservoirOf(model)?.name,
    };
  });
  if (refinements.some((each) => each && !each.value && !each.error))
    return msg('compare.waiting', 'Working out the reproduction numbers…');
  return contrast(
    columns,
    isOneSpan,
    solved.every((entry) => isCounted(entry, solved)),
  );
}

interface Props {
  solved: SolvedColumn[];
  refinements: (Refinement | null)[];
  quick: Subscribe<SolvedColumn[]>;
}

function Numbers({ solved, refinements, quick, index }: Props & { index: number }) {
  const { column, outcome } = (useQuick(quick, solved) ?? solved)[index];
  const refinement = refinements[index];
  const numbers = namedNumbers(reproductionShown(outcome.reproduction, refinement), modelOf(column.scenario.source));
  const { show, under } = wordsFor(refinement);
  const isBehind = refinement !== null && (refinement.isBehind || column.scenario !== solved[index].column.scenario);
  return (
    <dl className={lagClass(isBehind)}>
      {(numbers.length > 1 ? numbers.slice(0, -1) : numbers).map(({ name, label, R0, Reff }) => (
        <div key={name}>
          <dt>
            <Notation>{label}</Notation>
          </dt>
          <dd>
            <b>{show(Reff)}</b> <span>{under(R0)}</span>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** The finding, then each column's numbers with what its values cannot meet. */
export function CompareSummary(props: Props) {
  const { solved, refinements } = props;
  const isBehind = refinements.some((each) => each?.isBehind);
  return (
    <section className="stack tight" aria-label="Summary" aria-busy={isBehind}>
      <p className={`story${lagClass(isBehind)}`}>
        <Prose>{formatMessage(findingOf(props))}</Prose>
      </p>
      <div className="column-cards">
        {solved.map(({ column, outcome: { reproduction, firings } }, i) => {
          const refinement = refinements[i];
          const notes = [
            column.scenario.plan &&
              t(
                'compare.plan',
                'It follows a plan, which overrules the sliders of its controls. R_eff is without the plan.',
              ),
            column.scenario.interventions.length > 0 && t('compare.timed', 'R_eff is without the timed changes.'),
            !refinement && firings.length > 0 && t('compare.events', 'R₀ and R_eff are without the events.'),
            refinement?.value ? formatOptional(refinement.value.note) : refinement?.error,
            reproductionShown(reproduction, refinement).otherReadings.length > 0 &&
              t('compare.otherReading', 'It can be read another way: see Outcomes.'),
            presetOf(column.scenario).misses,
          ].filter(Boolean);
          return (
            <div key={i} className="panel column-card">
              <h2>
                <Swatch curve={{ color: COLUMN_COLORS[i], dash: i }} /> {columnName(column, i)}
              </h2>
              <Numbers {...props} index={i} />
              {notes.length > 0 && (
                <p className={`note${lagClass(refinement?.isBehind)}`}>
                  <Notation>{notes.join(' ')}</Notation>
                </p>
              )}
            </div>
          );
        })}
      </div>
    </section>
  );
}

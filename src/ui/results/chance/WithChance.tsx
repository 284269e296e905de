import { useMemo, useRef } from 'react';
import { sizesOf } from '../../../analysis/chance/summary';
import { differences } from '../../../formats/describe';
import { InputError } from '../../../model/errors';
import { msg, t } from '../../../model/message';
import { type Chance, MOST_POPULATION } from '../../../model/scenario';
import { changeScenario, setValues, useWorkspace } from '../../../store/workspace';
import { MOST_RUNS, type NoRuns } from '../../../worker/gatherRuns';
import { Callout } from '../../controls/Callout';
import { NumberField } from '../../controls/NumberField';
import { useQuick } from '../../hooks/quickAnswers';
import { dragPreviews } from '../../hooks/useOutcome';
import type { ChanceProps } from '../chanceParts';
import { Histogram } from './Histogram';
import { ENOUGH_RUNS, quantityOf, runCurves } from './runCurves';
import { endOf, Sentence, wordsOn } from './Sentence';
import { type Runs, useRuns } from './useRuns';
import { countNote, lacksPopulation, methodNote, ongoingNote, whyNoRuns } from './words';
import './WithChance.css';

const SEEDS = 1e6;

function changeChance(changes: Partial<Chance>): void {
  const { chance } = useWorkspace.getState().scenario;
  if (chance) changeScenario({ chance: { ...chance, ...changes } });
}

function Population({ value }: { value: number | undefined }) {
  return (
    <span className="population">
      Population size{' '}
      <NumberField
        label="Population size"
        value={value ?? null}
        domain={[1, MOST_POPULATION]}
        onChange={(population) => {
          if (!Number.isInteger(population))
            throw new InputError(msg('runs.wholePopulation', 'A population is a whole number.'));
          changeChance({ population });
        }}
      />
    </span>
  );
}

const useSizes = (gathered: Runs | null) =>
  useMemo(() => (gathered && gathered.runs.length >= ENOUGH_RUNS ? sizesOf(gathered.runs) : null), [gathered]);

export function WithChance({ solved, ghost, panel, children }: ChanceProps) {
  const { scenario, run } = solved.input;
  const { chance } = scenario;
  const isLatest = useWorkspace((workspace) => workspace.scenario === scenario);
  const isOvertaken = useQuick(dragPreviews, solved) !== undefined || !isLatest;
  const quantity = quantityOf(run.model, panel, solved.value);
  const { expr = 0, medianLabel } = quantity ?? {};
  const gathered = useRuns(isOvertaken ? null : solved, chance, expr);
  const pin = ghost?.isBaseline && differences(ghost.input.scenario, scenario).length > 0 ? ghost : null;
  const pinned = useRuns(pin, pin?.input.scenario.chance ?? chance, 0);
  const [sizes, pinnedSizes] = [useSizes(gathered), useSizes(pinned)];
  const curves = useMemo(() => (medianLabel ? runCurves(gathered, medianLabel) : []), [gathered, medianLabel]);

  const { status, runs = [] } = gathered ?? {};
  // A refusal stays until the next answer, so that the view does not flip at each move of a slider.
  const refused = useRef<NoRuns | null>(null);
  if (status) refused.current = 'ensemble' in status ? null : status;
  const refusal = refused.current;
  if (refusal)
    return children({
      sentence: (
        <Callout tone="warning">
          <span>
            {whyNoRuns(refusal)}{' '}
            {(lacksPopulation(refusal) || chance?.population) && <Population value={chance?.population} />}
          </span>
        </Callout>
      ),
    });

  const ensemble = status && 'ensemble' in status ? status.ensemble : undefined;
  const oneCase = ensemble?.start.oneCase;
  const hasSizes = run.model.measures.incidence !== null && runs[0]?.size !== null;
  const remarks = [
    chance && countNote(runs.length, MOST_RUNS, chance.seed),
    ensemble && methodNote(ensemble),
    ongoingNote(runs.filter(({ isOngoing }) => isOngoing).length, runs.length),
    !quantity && t('runs.smoothOnly', 'The large chart’s quantity is drawn without chance.'),
  ];
  const tools = (
    <>
      {oneCase && (
        <button
          type="button"
          className="toggle offer"
          title="Sets the initial values to one case, with no other infection."
          onClick={() => setValues(oneCase)}
        >
          Start from one case
        </button>
      )}
      <button
        type="button"
        className="toggle offer"
        title="Draws other runs, from a new seed."
        onClick={() =>
          changeChance({ seed: ((chance?.seed ?? 0) + 1 + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS })
        }
      >
        Again
      </button>
    </>
  );
  return children({
    curves,
    sentence: hasSizes && (
      <Sentence
        words={wordsOn(solved, gathered, sizes)}
        baseline={pin && { name: pin.name, words: wordsOn(pin, pinned, pinnedSizes) }}
      />
    ),
    picture: (
      <Histogram
        sizes={sizes}
        xLabel={t('runs.sizeAxis', 'infections by {end}', { end: endOf(solved) })}
        tools={tools}
        instead={hasSizes ? 'Drawing runs…' : 'This model has no infections to count.'}
      >
        <p className="note run-count" aria-busy={runs.length < MOST_RUNS}>
          {remarks.filter(Boolean).join(' ')} {chance?.population && <Population value={chance.population} />}
        </p>
      </Histogram>
    ),
  });
}

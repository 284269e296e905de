import type { Remote } from 'comlink';
import type { Reach } from '../../../analysis/reproduction/thresholds';
import type { Progress } from '../../../analysis/sweeps/sweeps';
import { byRole } from '../../../model/hosts';
import { formatOptional, msg, t } from '../../../model/message';
import { type Model, namedSymbol } from '../../../model/model';
import type { Run } from '../../../model/scenario';
import { setValues } from '../../../store/workspace';
import { studyLane } from '../../../worker/lanes';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Bars } from '../../chart/Bars';
import { Callout, Waiting } from '../../controls/Callout';
import { Disclosure } from '../../controls/Disclosure';
import { Notation } from '../../controls/Notation';
import { Table } from '../../controls/Table';
import { Answered, useRun } from '../../hooks/Answered';
import { useJob } from '../../hooks/useJob';
import { type Answer, useTask } from '../../hooks/useTask';
import { showReproduction } from '../../results/headlineNotes';
import { IndexFormulas } from './IndexFormulas';
import { usePeriod } from './usePeriod';

const weigh = (api: Remote<StudyTasks>, run: Run) => api.levers(run);
const weighPeriodic = (api: Remote<StudyTasks>, run: Run, progress: Progress) => api.periodicLevers(run, progress);

type Weighed = Answer<Run, ReturnType<StudyTasks['levers' | 'periodicLevers']>>;

function ReachCell({ reach }: { reach: Reach }) {
  if (reach.kind === 'crosses') {
    const setting = t('levers.settings', '{settings}', {
      settings: Object.entries(reach.values).map(([name, value]) =>
        reach.belowOne === 'above'
          ? msg('levers.above', '{name, symbol} above {value, 4}', { name, value })
          : msg('levers.below', '{name, symbol} below {value, 4}', { name, value }),
      ),
    });
    return (
      <span className="row">
        <b>
          <Notation>{setting}</Notation>
        </b>
        <button
          type="button"
          aria-label={t('levers.apply', 'Apply {setting}', { setting })}
          onClick={() => setValues(reach.values)}
        >
          Apply
        </button>
      </span>
    );
  }
  if (reach.kind === 'levels-off')
    return reach.atMost === null
      ? t('levers.levelsOff', 'No value can: it levels off at {lowest, 5}', { lowest: reach.lowest })
      : t('levers.evenAt', 'No value can: even at {most} it is {lowest, 5}', {
          most: reach.atMost,
          lowest: reach.lowest,
        });
  return (
    <span className="note">
      {
        { 'no-effect': 'No effect', 'always-below': 'Below 1 at any value', unknown: 'No number to bring down' }[
          reach.kind
        ]
      }
    </span>
  );
}

const nameControls = (model: Model, controls: string[]) =>
  controls.length === 1
    ? namedSymbol(model, controls[0])
    : t('levers.together', '{controls, symbol} together, in proportion', { controls });

function LeverTables({
  input: { model },
  value: { reproduction, indices, requirements },
  isPeriodic = false,
}: Weighed & { isPeriodic?: boolean }) {
  const populations = reproduction.populations
    .map(({ name, role, Reff }, index) => ({ name, role, Reff, index }))
    .filter(({ Reff }) => Reff !== null)
    .sort(byRole);
  if (populations.length === 0)
    return (
      <Callout>
        {formatOptional(reproduction.problem) ??
          'No infected compartment can reinfect itself, so there is no number to bring down.'}
      </Callout>
    );
  return (
    <>
      <section className="card">
        <h2>
          {isPeriodic
            ? 'What would it take to bring each periodic number to 1?'
            : 'What would it take to bring each number to 1?'}
        </h2>
        {requirements.length === 0 ? (
          <p>
            The model names no interventions. List them on a line such as <code>controls: tau</code>.
          </p>
        ) : (
          <Table
            label="What it would take"
            head={[
              'With the other sliders as they are',
              ...populations.map(({ name, Reff }) =>
                t('levers.now', '{name}, now {Reff}', { name, Reff: showReproduction(Reff) }),
              ),
            ]}
            rows={requirements.map(({ controls, reach }) => ({
              key: controls.join(),
              cells: [
                <Notation key="name">{nameControls(model, controls)}</Notation>,
                ...populations.map(({ index }) => <ReachCell key={index} reach={reach[index]} />),
              ],
            }))}
          />
        )}
      </section>
      <p className="note">
        <Notation>
          Sensitivity: an index of +0.5 means that 1% more of a parameter gives 0.5% more R_eff. Parameters with no
          effect are left out.
        </Notation>
      </p>
      <div className="chart-grid by-content">
        {populations.map(({ name, index }) => (
          <Bars
            key={name}
            title={
              isPeriodic
                ? t('levers.movesPeriodic', 'What moves the periodic R_eff: {name}', { name })
                : t('levers.moves', 'What moves R_eff: {name}', { name })
            }
            axisLabel="normalised sensitivity index"
            bars={model.parameters
              .map((parameter, i) => ({ label: namedSymbol(model, parameter.name), value: indices[index][i] ?? 0 }))
              .filter(({ value }) => value !== 0)}
          />
        ))}
      </div>
      {!isPeriodic && (
        <Disclosure title="Each index as a formula">
          <IndexFormulas />
        </Disclosure>
      )}
    </>
  );
}

const PeriodicTables = (answer: Weighed) => <LeverTables {...answer} isPeriodic />;
const PeriodicLevers = () => <Answered task={useJob(weighPeriodic, useRun())} Content={PeriodicTables} />;
const SteadyLevers = () => <Answered task={useTask(studyLane, weigh, useRun())} Content={LeverTables} />;

export function Levers() {
  const period = usePeriod();
  return period === undefined ? <Waiting /> : period === null ? <SteadyLevers /> : <PeriodicLevers />;
}

import type { Remote } from 'comlink';
import type { Equilibria as Found, Stability } from '../../../analysis/equilibria/equilibria';
import { STABILITY_NAMES } from '../../../analysis/equilibria/names';
import { formatMessage, msg, sentences, t } from '../../../model/message';
import { formatNumber } from '../../../model/numbers';
import type { Run } from '../../../model/scenario';
import { studyLane } from '../../../worker/lanes';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Callout } from '../../controls/Callout';
import { Sym } from '../../controls/Notation';
import { Prose } from '../../controls/Prose';
import { Table } from '../../controls/Table';
import { Answered, useRun } from '../../hooks/Answered';
import { type Answer, useTask } from '../../hooks/useTask';
import { Bifurcation } from './Bifurcation';
import { ComplexPlane, cleaned, formatComplex } from './ComplexPlane';

const TONES: Record<Stability, string> = { stable: 'good', unstable: 'bad', marginal: 'warn' };

const search = (api: Remote<StudyTasks>, run: Run) => api.equilibria(run);

function EquilibriumTables({
  input: { model },
  value: { found, diseaseFree, conserved, leftOut, problem },
}: Answer<Run, Found>) {
  if (problem) return <Callout>{formatMessage(problem)}</Callout>;
  const states = (
    found.length > 0
      ? found.map((each) => ({ ...each, name: formatMessage(each.name) }))
      : diseaseFree
        ? [{ ...diseaseFree, name: 'Disease-free state', stability: null }]
        : []
  ).map((state, i, all) => ({
    ...state,
    name: all.filter(({ name }) => name === state.name).length > 1 ? `${state.name} ${i + 1}` : state.name,
    eigenvalues: cleaned(state.eigenvalues),
  }));
  const kept = [...model.compartments.entries()].filter(([, { name }]) => !leftOut.includes(name));
  const head = states.map(({ name, stability }) => (
    <>
      <Prose>{name}</Prose>{' '}
      {stability && <span className={`tag ${TONES[stability]}`}>{formatMessage(STABILITY_NAMES[stability])}</span>}
    </>
  ));
  return (
    <>
      {found.length === 0 && (
        <Callout>
          {formatMessage(
            sentences([
              msg(
                'equilibria.none',
                'This model has no isolated equilibrium at these values: either its population never settles, or a whole range of states are steady.',
              ),
              diseaseFree && msg('equilibria.instead', 'Here are the eigenvalues at the disease-free state instead.'),
            ]),
          )}
        </Callout>
      )}
      {found.length > 0 && conserved > 0 && (
        <Callout>
          The model conserves a total, so every total has equilibria of its own. These are the ones for the initial
          total; the eigenvalue of 0 that it brings is left out of the verdict.
        </Callout>
      )}
      {leftOut.length > 0 && (
        <Callout>
          {t('equilibria.leftOut', 'Left out, as nothing depends on them and they only fill: {leftOut, commas}.', {
            leftOut,
          })}
        </Callout>
      )}
      {states.length > 0 && (
        <>
          <section className="card">
            <h2>
              {found.length > 0
                ? t(
                    'equilibria.count',
                    { one: '{count} equilibrium', other: '{count} equilibria' },
                    { count: found.length },
                  )
                : 'The disease-free state'}
            </h2>
            {found.length > 0 && (
              <p className="note">
                States at which nothing changes. A stable one draws nearby states in; an unstable one lets some go; a
                marginal one is too close to call from its eigenvalues.
              </p>
            )}
            <Table
              numeric
              label="Equilibria"
              head={['Compartment', ...head]}
              rows={kept.map(([i, { name, label }]) => ({
                key: name,
                cells: [
                  <>
                    {label} <Sym name={name} />
                  </>,
                  ...states.map(({ state }) => formatNumber(state[i], 6)),
                ],
              }))}
            />
          </section>
          <div className="chart-grid narrow">
            {states.map(({ name, eigenvalues }) => (
              <ComplexPlane key={name} title={name} spectrum={eigenvalues} />
            ))}
          </div>
          <section className="card">
            <h2>
              <Prose>Eigenvalues</Prose>
            </h2>
            <Table
              numeric
              label="Eigenvalues"
              head={['By real part', ...head]}
              rows={kept.map(([, { name }], i) => ({
                key: name,
                cells: [i + 1, ...states.map(({ eigenvalues }) => formatComplex(eigenvalues[i]))],
              }))}
            />
          </section>
        </>
      )}
    </>
  );
}

export function Equilibria() {
  const task = useTask(studyLane, search, useRun());
  return (
    <>
      <Answered task={task} Content={EquilibriumTables} />
      {task.answer && !task.answer.value.problem && <Bifurcation />}
    </>
  );
}

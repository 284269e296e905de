import type { Remote } from 'comlink';
import { namesIn } from '../../../model/expr';
import { formatMessage, msg, sentences, t } from '../../../model/message';
import { roundTo } from '../../../model/numbers';
import type { Run } from '../../../model/scenario';
import { nameToTex, numberToTex, toTex } from '../../../model/text/tex';
import { studyLane } from '../../../worker/lanes';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Formula } from '../../controls/Formula';
import { Notation } from '../../controls/Notation';
import { Answered, useRun } from '../../hooks/Answered';
import { type Answer, useTask } from '../../hooks/useTask';
import { NamedSums } from './NamedSums';

const derive = (api: Remote<StudyTasks>, run: Run) => api.formulas(run);

function Indices({ input: { model }, value: { formulas, indices } }: Answer<Run, ReturnType<StudyTasks['formulas']>>) {
  const parameters = model.parameters.map(({ name }) => name);
  const hostOf = (infected: string[]) => model.hosts.findIndex((host) => host.compartments.includes(infected[0]));
  const populations = formulas.populations
    .map((population, p) => ({ ...population, p }))
    .sort((a, b) => hostOf(a.infected) - hostOf(b.infected));
  return populations.map(({ name, Reff, problem, sensitivity, p }) => {
    const used = namesIn(Reff?.full ?? 0);
    const missing = parameters.filter(
      (each, i) => (used.has(each) || indices[p][i]) && !sensitivity.some(({ parameter }) => parameter === each),
    );
    const remarks = Reff
      ? [
          ...formulas.conditions,
          ...(missing.length > 0
            ? [msg('indices.missing', 'No formula is given for {missing, symbol}.', { missing })]
            : []),
        ]
      : [msg('indices.noFormula', 'There is no formula.'), problem];
    return (
      <section key={name} className="stack tight">
        <h3>{name}</h3>
        {sensitivity.map(({ parameter, formula: { short } }) => {
          const [symbol, index] = [nameToTex(parameter), indices[p][parameters.indexOf(parameter)]];
          const value = index === null || namesIn(short).size === 0 ? '' : ` = ${numberToTex(roundTo(index, 4))}`;
          return (
            <Formula
              key={parameter}
              label={t('indices.label', 'index of {parameter} in {name}', { parameter, name })}
              tex={`\\frac{${symbol}}{R_{\\mathrm{eff}}}\\,\\frac{\\partial R_{\\mathrm{eff}}}{\\partial ${symbol}} = ${toTex(short)}${value}`}
            />
          );
        })}
        <NamedSums formulas={formulas} usedBy={sensitivity.map(({ formula }) => formula.short)} label={name} />
        {remarks.length > 0 && (
          <p className="note">
            <Notation>{formatMessage(sentences(remarks))}</Notation>
          </p>
        )}
      </section>
    );
  });
}

export function IndexFormulas() {
  return <Answered task={useTask(studyLane, derive, useRun())} Content={Indices} />;
}

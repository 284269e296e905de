import type { Remote } from 'comlink';
import { byRole } from '../../../model/hosts';
import { formatMessage, formatOptional, msg, sentences, t } from '../../../model/message';
import type { Model } from '../../../model/model';
import { roundTo } from '../../../model/numbers';
import { RULE_TEXT } from '../../../model/reading/diseaseFree';
import type { Run } from '../../../model/scenario';
import { nameToTex, numberToTex, toTex } from '../../../model/text/tex';
import { studyLane } from '../../../worker/lanes';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Callout } from '../../controls/Callout';
import { CopyLatex } from '../../controls/Formula';
import { Prose } from '../../controls/Prose';
import { Scrollable } from '../../controls/Table';
import { Tex } from '../../controls/Tex';
import { Answered, useRun } from '../../hooks/Answered';
import { type Answer, useTask } from '../../hooks/useTask';
import { describeOther } from '../../results/otherReading';
import { sumsTex } from './formulaTex';
import { PeriodicWorking } from './PeriodicWorking';
import { PopulationFormula } from './PopulationFormula';

const MOST_TYPESET = 14;

const work = (api: Remote<StudyTasks>, run: Run) => api.working(run);

const numberTex = (value: number) => (Number.isFinite(value) ? numberToTex(roundTo(value, 6)) : '\\text{none}');
const matrixTex = (rows: string[][]) =>
  `\\begin{pmatrix}${rows.map((row) => row.join('&')).join('\\\\[0.2em]')}\\end{pmatrix}`;
const numbersTex = (rows: number[][]) => matrixTex(rows.map((row) => row.map(numberTex)));

function Step({
  title,
  explanation,
  lines,
}: {
  title: string;
  explanation: string;
  lines: (string | false | null | undefined)[];
}) {
  const latex = lines.filter(Boolean).join(',\\quad ').replaceAll(',\\quad  =', ' =');
  return (
    <section className="card">
      <div className="stack tight">
        <h2>
          <Prose>{title}</Prose>
        </h2>
        <p className="note">
          <Prose>{explanation}</Prose>
        </p>
      </div>
      <div className="formula">
        <Scrollable label={t('working.step', 'Working: {title}', { title })}>
          <div className="formulas">{lines.map((line) => line && <Tex key={line}>{line}</Tex>)}</div>
        </Scrollable>
        <CopyLatex tex={latex} label={title} />
      </div>
    </section>
  );
}

const newInfections = (model: Model) =>
  model.infected
    .filter(({ newInfections: rate }) => rate !== 0)
    .map(({ name, newInfections: rate }) => `\\text{into } ${nameToTex(name)}\\colon\\; ${toTex(rate)}`);

function Steps({
  input: { model },
  value: { working, formulas, reproduction, periodic },
}: Answer<Run, ReturnType<StudyTasks['working']>>) {
  const ofCycle = periodic && <PeriodicWorking numbers={periodic} hasSteady={working !== null} />;
  if (!working) return ofCycle ?? <Callout>{formatOptional(reproduction.problem)}</Callout>;
  const { F, V, K, state, rule, populations } = working;
  const order = `\\text{rows and columns: } ${model.infected.map(({ name }) => nameToTex(name)).join(',\\,')}`;
  const both = (name: 'F' | 'V', numbers: number[][]) => {
    const symbols = formulas[name] ?? working.formulas?.[name];
    return [
      symbols && `${name} = ${matrixTex(symbols.map((row) => row.map(toTex)))}`,
      `${symbols ? '' : name} = ${numbersTex(numbers)}`,
      ...sumsTex(formulas, formulas[name]?.flat() ?? []),
    ];
  };
  const stateLine = ({ name }: { name: string }, i: number) => {
    const expr = formulas.diseaseFree?.find((each) => each.name === name)?.formula.short;
    if (expr === undefined)
      return !formulas.diseaseFree && state[i] !== 0 && `${nameToTex(name)} = ${numberTex(state[i])}`;
    // Proportions are given as shares, which the numerical state is not.
    const hasValue = typeof expr !== 'number' && rule !== 'proportions';
    return `${nameToTex(name)} = ${toTex(expr)}${hasValue ? ` = ${numberTex(state[i])}` : ''}`;
  };
  const fits = F.length <= MOST_TYPESET;
  return (
    <>
      {ofCycle}
      {reproduction.problem && <Callout>{formatMessage(reproduction.problem)}</Callout>}
      {reproduction.caution && <Callout tone="warning">{formatMessage(reproduction.caution)}</Callout>}
      {reproduction.otherReadings.map((other) => (
        <Callout key={formatMessage(other.why)}>
          {t('other.reading', 'Read another way, {statement}', { statement: describeOther(other) })}
        </Callout>
      ))}
      {populations
        .map((numbers, index) => ({ numbers, index, ...reproduction.populations[index] }))
        .sort(byRole)
        .map(({ numbers, index, R0 }) => (
          <PopulationFormula
            key={numbers.name}
            model={model}
            formulas={formulas}
            index={index}
            numbers={numbers}
            basic={R0}
          />
        ))}
      <Step
        title="1. The disease-free state"
        explanation={formatMessage(
          sentences([
            msg('working.state', 'This is {state}. Compartments not listed are empty.', { state: RULE_TEXT[rule] }),
            !formulas.diseaseFree && formulas.problem,
          ]),
        )}
        lines={[
          ...model.compartments.map(stateLine),
          ...sumsTex(formulas, formulas.diseaseFree?.map(({ formula }) => formula.short) ?? []),
        ]}
      />
      {fits ? (
        <>
          <Step
            title="2. New infections"
            explanation="These flows count as new infections. Every other flow of the infected is a transition."
            lines={newInfections(model)}
          />
          <Step
            title="3. F: who infects whom"
            explanation="The rate at which one individual in a column’s compartment causes new infections in a row’s."
            lines={[...both('F', F), order]}
          />
          <Step
            title="4. V: how the infected move on"
            explanation="The rates of leaving each infected compartment, and of passing from one to another."
            lines={both('V', V)}
          />
          <Step
            title="5. The next generation"
            explanation="The infections that one new case causes in its lifetime. A population’s R_eff is the largest eigenvalue of its own block; entries outside the blocks are spillover, and add to no number."
            lines={[
              K ? `FV^{-1} = ${numbersTex(K)}` : '\\text{V has no inverse: some infected compartment has no way out.}',
            ]}
          />
        </>
      ) : (
        <Callout>
          {t(
            'working.tooLarge',
            'With {size} infected compartments the matrices are too large to typeset. The command lassa-lab analyze prints them.',
            { size: F.length },
          )}
        </Callout>
      )}
    </>
  );
}

export function Working() {
  return <Answered task={useTask(studyLane, work, useRun())} Content={Steps} />;
}

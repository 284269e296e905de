import type { Formulas } from '../../../analysis/reproduction/formulas';
import type { Working } from '../../../analysis/reproduction/working';
import type { Expr } from '../../../model/expr';
import { formatMessage, msg, sentences, t } from '../../../model/message';
import { labelOf, type Model } from '../../../model/model';
import { formatNumber, formatPercent, roundTo } from '../../../model/numbers';
import { printExpression } from '../../../model/text/printExpression';
import { numberToTex, toTex } from '../../../model/text/tex';
import { Disclosure } from '../../controls/Disclosure';
import { Formula } from '../../controls/Formula';
import { Notation, Sym } from '../../controls/Notation';
import { Table } from '../../controls/Table';
import { Tex } from '../../controls/Tex';
import { NamedSums } from './NamedSums';

const R_EFF = 'R_{\\mathrm{eff}}';

const equation = (symbol: string, expr: Expr, value: number | null) =>
  `${symbol} = ${toTex(expr)}${value === null || typeof expr === 'number' ? '' : `\\allowbreak{{}= ${numberToTex(roundTo(value, 6))}}`}`;

/** One population's reproduction number in symbols, and the routes that make it up. */
export function PopulationFormula({
  model,
  formulas,
  index,
  numbers: { name, number, routes },
  basic,
}: {
  model: Model;
  formulas: Formulas;
  index: number;
  numbers: Working['populations'][number];
  basic: number | null;
}) {
  if (number === null) return null;
  const { Reff, R0, problem, routes: routeFormulas } = formulas.populations[index];
  const differs = R0 && (!Reff || printExpression(R0.full) !== printExpression(Reff.full));
  const formulaOf = (from: string) => routeFormulas.find((route) => route.from === from)?.formula;
  const hasFormulas = routeFormulas.length > 1;
  const sources = [...new Set([...routeFormulas, ...routes].map(({ from }) => from))].map((from) => ({
    from,
    formula: formulaOf(from),
    contribution: routes.find((route) => route.from === from)?.contribution ?? 0,
  }));
  const shown = [Reff, differs ? R0 : null, ...(hasFormulas ? routeFormulas.map(({ formula }) => formula) : [])];
  return (
    <section className="card">
      <h2>
        <Notation>{t('working.formula', 'The formula for R_eff: {name}', { name })}</Notation>
      </h2>
      {Reff ? (
        <Formula tex={equation(R_EFF, Reff.short, number)} label={t('working.ReffOf', 'R_eff of {name}', { name })} />
      ) : (
        <p>
          <Notation>
            {t('working.noFormula', 'R_eff is {number, 6}, but there is no formula. {problem}', {
              number,
              problem: problem ?? [],
            })}
          </Notation>
        </p>
      )}
      {differs && (
        <Formula tex={equation('R_0', R0.short, basic)} label={t('working.R0Of', 'R0 of {name}', { name })} />
      )}
      <NamedSums formulas={formulas} usedBy={shown.flatMap((formula) => formula?.short ?? [])} label={name} />
      {Reff && (
        <p className="note">
          <Notation>
            {formatMessage(
              sentences([
                ...formulas.conditions,
                msg('working.checked', 'Checked against the numerical result, here and at random other values.'),
              ]),
            )}
          </Notation>
        </p>
      )}
      {sources.length > 1 && (
        <Table
          numeric
          label={t('working.routes', 'Routes in {name}', { name })}
          head={['Infections caused by', 'Contribution', 'Share', ...(hasFormulas ? ['Formula'] : [])]}
          exact={[
            ['Infections caused by', 'Formula', 'Contribution'],
            ...sources.map(({ from, formula, contribution }) => [
              from,
              formula ? printExpression(formula.full) : '',
              contribution,
            ]),
          ]}
          rows={[
            ...sources.map(({ from, formula, contribution }) => ({
              key: from,
              cells: [
                <>
                  {labelOf(model, from) !== from && labelOf(model, from)} <Sym name={from} />
                </>,
                formatNumber(contribution, 6),
                number > 0 ? formatPercent(contribution / number, 3) : '',
                ...(hasFormulas ? [formula && <Tex key="formula">{toTex(formula.short)}</Tex>] : []),
              ],
            })),
            {
              key: 'in all',
              cells: [
                <b key="name">
                  R<sub>eff</sub>
                </b>,
                <b key="number">{formatNumber(number, 6)}</b>,
                '',
                ...(hasFormulas ? [''] : []),
              ],
            },
          ]}
        />
      )}
      {Reff && printExpression(Reff.short) !== printExpression(Reff.full) && (
        <Disclosure title="Written out in the parameters">
          <Formula
            tex={equation(R_EFF, Reff.full, null)}
            label={t('working.writtenOut', 'R_eff of {name}, written out', { name })}
          />
        </Disclosure>
      )}
    </section>
  );
}

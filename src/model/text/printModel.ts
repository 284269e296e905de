import { type Expr, initialName } from '../expr';
import { type CompartmentRole, compartmentNames, MEASURE_NAMES, MEASURES, type Model, type Range } from '../model';
import { printEvent } from './printEvent';
import { printExpression } from './printExpression';
import { printReactions } from './printReaction';
import { printable, quoteLabel } from './tokens';

export { quoteLabel };

export const titleLine = (title: string): string =>
  `title: ${printable(title)
    .replace(/(^|\s)#+/g, '$1')
    .trim()}`;

function declaration(
  name: string,
  value: Expr,
  label: string | null,
  range: Range | null = null,
  meanings: readonly string[] = [],
): string {
  const parts = [
    `${name} = ${printExpression(value)}`,
    range && `in [${range.min}, ${range.max}]${range.log ? ' log' : ''}`,
    label !== null && quoteLabel(label),
    meanings.length > 0 && `as ${meanings.join(', ')}`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** Text that parses back to the same model. What the original left open stays open, so its other readings remain. */
export function printModel(model: Model): string {
  const usesFlows = (name: string | null) =>
    model.compartments.some((compartment) => compartment.name === name && compartment.writtenAs === 'flows');
  const statedAs = (wanted: CompartmentRole['role'], among = compartmentNames(model)) =>
    among
      .filter((name) =>
        model.compartments.some((other) => other.name === name && other.role === wanted && other.why === 'stated'),
      )
      .join(', ');
  const sections = [
    [
      titleLine(model.title),
      `time: ${model.until} ${model.unit ?? model.unknownUnit ?? ''}`.trim(),
      model.period !== null && `period: ${printExpression(model.period)}`,
      model.infected.length > 0 && `infected: ${model.infected.map(({ name }) => name).join(', ')}`,
      model.controls.length > 0 && `controls: ${model.controls.join(', ')}`,
      model.minimize !== null && `minimize: ${printExpression(model.minimize)}`,
      model.diseaseFree &&
        `disease-free: ${model.diseaseFree.map(({ name, expr }) => `${name} = ${printExpression(expr)}`).join(', ') || `${model.infected[0].name} = 0`}`,
      ...model.hosts.map(
        ({ name, compartments, why }) =>
          why === 'stated' && `host ${quoteLabel(name)}: ${statedAs('host', compartments)}`,
      ),
      statedAs('environment') && `environment: ${statedAs('environment')}`,
      statedAs('counter') && `counters: ${statedAs('counter')}`,
      ...MEASURE_NAMES.map(
        (measure) =>
          model.measures[measure] !== null && `${MEASURES[measure]}: ${printExpression(model.measures[measure])}`,
      ),
      ...model.infected.map(
        ({ name, newInfections, stated }) => stated && `new infections into ${name}: ${printExpression(newInfections)}`,
      ),
    ],
    model.parameters.map(({ name, value, label, range, roles }) => declaration(name, value, label, range, roles)),
    model.compartments.map(({ name, initial, label, range, kind }) =>
      declaration(initialName(name), initial, label, range, [kind]),
    ),
    model.definitions.map(({ name, expr, label }) => declaration(name, expr, label)),
    model.flows
      .filter(({ from, to }) => usesFlows(from) || usesFlows(to))
      .map(({ from, to, rate }) => `${from ?? ''} -> ${to ?? ''}: ${printExpression(rate)}`.trim()),
    model.compartments
      .filter(({ writtenAs }) => writtenAs === 'equation')
      .map(({ name, rate }) => `d${name}/dt = ${printExpression(rate)}`),
    printReactions(model),
    model.events.map(printEvent),
    model.claims.map(({ text }) => text),
  ];
  return `${sections
    .map((lines) => lines.filter(Boolean).join('\n'))
    .filter(Boolean)
    .join('\n\n')}\n`;
}

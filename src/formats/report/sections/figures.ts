import { chartTimes } from '../../../analysis/simulation/chartTimes';
import { solve } from '../../../analysis/simulation/trajectory';
import { targetName } from '../../../model/hosts';
import { formatMessage } from '../../../model/message';
import { uncapitalise } from '../../../model/symbols';
import { shownUnitOf } from '../../../scenario/scenario';
import { shorten } from '../../diagram/geometry';
import { inGroupsOf, meaningOf, say, symbol } from '../blocks';
import type { Block } from '../document';
import { chart, type Series } from '../figures/chart';
import { colorOf, KIND_COLORS } from '../figures/palette';
import type { Subject } from './subject';

const MOST_CURVES = 8;
const MOST_CHARTS = 8;
const DASHES = [undefined, 'dashed', 'dotted'] as const;

/** By kind, as on the page, unless so many are alike that dashes cannot tell them apart. */
function looksOf(colors: string[]): Pick<Series, 'color' | 'dash'>[] {
  const repeats = colors.map((color, i) => colors.slice(0, i).filter((other) => other === color).length);
  return Math.max(...repeats) < DASHES.length
    ? colors.map((color, i) => ({ color, dash: DASHES[repeats[i]] }))
    : colors.map((_, i) => ({ color: Object.values(KIND_COLORS)[i] }));
}

export function figureBlocks({ scenario, run, model }: Subject): Block[] {
  const trajectory = solve(run);
  const x = chartTimes(trajectory, 0, trajectory.until);
  const unit = shownUnitOf(scenario);
  const figure = (caption: string, yTitle: string, series: Series[]): Block => ({
    type: 'figure',
    caption,
    drawing: chart(unit ? `time (${shorten(unit, 30)})` : 'time', shorten(yTitle, 40), series),
  });
  const withRole = (name: string, ...roles: string[]) => ({
    name,
    compartments: model.compartments.filter(({ role }) => roles.includes(role)).map((each) => each.name),
  });
  const infected = new Set(model.infected.map(({ name }) => name));
  const groups = [
    ...model.hosts,
    withRole('Environment', 'environment'),
    withRole('Totals', 'counter', 'total'),
  ].flatMap(({ name, compartments }) =>
    // On one axis, the susceptible would flatten the infected.
    [true, false].flatMap((isInfected) => {
      const chosen = compartments.filter((each) => infected.has(each) === isInfected);
      const which = chosen.length === compartments.length ? '' : isInfected ? 'infected ' : 'other ';
      return inGroupsOf(MOST_CURVES, chosen).map((names) => ({ title: shorten(name, 100), which, names }));
    }),
  );
  const charts = groups.slice(0, MOST_CHARTS).map(({ title, which, names }) => {
    const looks = looksOf(names.map((name) => colorOf(model, name)));
    const series = trajectory.sample(names, x).map((y, i) => {
      const meaning = shorten(meaningOf(model, names[i]), 30);
      return { ...looks[i], x, y, label: [meaning && `${meaning}, `, ...symbol(shorten(names[i], 24))] };
    });
    return figure(`${title}: ${which}compartments over time.`, `size (${uncapitalise(title)})`, series);
  });
  const { infectious } = trajectory.model.measures;
  const isDrawnAlone = groups.slice(0, MOST_CHARTS).some(({ names }) => names.length === 1 && names[0] === infectious);
  const who = formatMessage(targetName(model));
  const course = trajectory
    .sample(infectious === null || isDrawnAlone ? [] : [infectious], x)
    .map((y) =>
      figure(`Infectious ${who} over time.`, `infectious ${who}`, [
        { label: null, color: KIND_COLORS.infectious, x, y },
      ]),
    );
  const undrawn = groups.slice(MOST_CHARTS).flatMap(({ names }) => names).length;
  return [
    ...course,
    ...charts,
    ...say(
      undrawn > 0 &&
        `The other ${undrawn} compartments are not drawn. “Results as CSV” and lassa-lab run give them all.`,
    ),
  ];
}

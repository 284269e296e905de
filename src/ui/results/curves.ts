import type { Outcome } from '../../analysis/outcome/outcome';
import { hasNumbers } from '../../analysis/reproduction/needsInfected';
import { namesIn } from '../../model/expr';
import { byRole, infectiousTitle, reservoirOf, targetCompartments, targetHosts } from '../../model/hosts';
import { formatMessage, t } from '../../model/message';
import { labelOf, type Model } from '../../model/model';
import { plainSymbol } from '../../model/symbols';
import type { Curve } from '../chart/curve';
import { colorOf, HOST_COLORS, INK } from '../colors';

/** One of the charts that every model has, as a way to get its curves from an outcome. */
export interface Panel {
  id: string;
  title: string;
  /** Where the title alone does not say what the y-axis is. */
  exportedYTitle?: string;
  curves(outcome: Outcome): Curve[];
  threshold?: number;
  /** Shown only in place of a chart in which nothing happens, or when it is asked for. */
  isSpare?: boolean;
  /** The preview of a drag has all that its curves need. */
  hasDragPreview?: boolean;
}

const MOST_PARTS = 6;

function seriesPanel(model: Model, id: string, title: string, names: readonly string[]): Panel {
  const looks = names.map((name) => ({
    key: name,
    label: labelOf(model, name) === name ? plainSymbol(name) : labelOf(model, name),
    color: colorOf(model, name),
  }));
  return {
    id,
    title,
    curves: ({ times, series }) => looks.map((look) => ({ ...look, x: times, y: series.get(look.key) ?? [] })),
  };
}

function infectiousPanel(model: Model): Panel[] {
  const { infectious } = model.measures;
  if (infectious === null) return [];
  const names = [...namesIn(infectious)].filter((name) =>
    model.compartments.some((compartment) => compartment.name === name),
  );
  const hasDragPreview = names.every((name) => model.infected.some((infected) => infected.name === name));
  const parts = {
    ...seriesPanel(model, 'infectious', formatMessage(infectiousTitle(model)), names.length <= MOST_PARTS ? names : []),
    hasDragPreview,
  };
  // The isolated are shown, as they are still ill, but are not added to the infectious.
  const apart = model.compartments.filter(
    ({ name, kind }) =>
      kind === 'isolated' &&
      model.infected.some((infected) => infected.name === name) &&
      !names.includes(name) &&
      targetCompartments(model).includes(name),
  );
  const isolated = (outcome: Outcome) =>
    seriesPanel(
      model,
      '',
      '',
      apart.slice(0, 2).map(({ name }) => name),
    )
      .curves(outcome)
      .map((curve) => ({ ...curve, label: t('chart.isolated', '{label} (not infectious)', { label: curve.label }) }));
  if (names[0] === infectious)
    return [{ ...parts, curves: (outcome) => [{ ...parts.curves(outcome)[0], style: 'bold' }, ...isolated(outcome)] }];
  const total = ({ times, measures }: Outcome): Curve => ({
    key: 'all',
    label: 'All infectious',
    color: INK,
    style: 'bold',
    x: times,
    y: measures.infectious ?? [],
  });
  return [{ ...parts, curves: (outcome) => [total(outcome), ...parts.curves(outcome), ...isolated(outcome)] }];
}

/** A population takes the colour of the first of its hosts to be shown, and the environment the next one free. */
function hostColor({ hosts }: Model, own: number[]): string {
  // The second colour is the reservoir's, however many hosts are people.
  const [first, ...rest] = hosts.toSorted(byRole);
  const ordered = [first, ...rest.toSorted((a, b) => +(b.role === 'reservoir') - +(a.role === 'reservoir'))];
  const rank = ordered.findIndex((host) => own.includes(hosts.indexOf(host)));
  return HOST_COLORS[(rank < 0 ? hosts.length : rank) % HOST_COLORS.length];
}

const reproductionPanel = (model: Model): Panel => ({
  id: 'reproduction',
  title: 'R(t)',
  threshold: 1,
  curves: ({ inTime, reproduction }) =>
    reproduction.populations
      .map(({ name, role, hosts }, i) => ({
        key: name,
        label: name,
        role,
        color: hostColor(model, hosts),
        x: inTime.times,
        y: inTime.curves[i],
      }))
      .sort(byRole),
});

function derivedPanels({ measures, spillover, hosts }: Model): Panel[] {
  const panel = (key: keyof Outcome['derived'], title: string, label: string, color: string): Panel => ({
    id: key,
    title,
    isSpare: true,
    curves: ({ times, derived }) => [{ key, label, color, x: times, y: derived[key] ?? [] }],
  });
  const source = reservoirOf({ hosts })?.name ?? '';
  return [
    ...(measures.deaths === null ? [] : [panel('deaths', 'Deaths so far', 'Deaths from the infection', INK)]),
    ...(spillover === null
      ? []
      : [
          {
            ...panel(
              'spilled',
              t('chart.caught', 'Caught from {source, lower}', { source }),
              '% of people’s new infections',
              'var(--rodents)',
            ),
            exportedYTitle: t('chart.spilledShare', 'Caught from {source} (%)', { source }),
          },
        ]),
    ...(measures.incidence === null
      ? []
      : [panel('infections', 'Infections so far', 'Infections', 'var(--infectious)')]),
  ];
}

export function panelsOf(model: Model): Panel[] {
  const hosts = model.hosts.map(({ name, role, species, why, compartments }, i) =>
    seriesPanel(
      model,
      `host${i}`,
      // Set apart from the chart of the infectious.
      role === 'target' &&
        targetHosts(model).length === 1 &&
        (why === 'stated' ? species !== 'unknown' : model.hosts.length > 1)
        ? t('chart.all', 'All {name, lower}', { name })
        : name,
      compartments,
    ),
  );
  const others = (['environment', 'counter'] as const).flatMap((role) => {
    const names = model.compartments.filter((compartment) => compartment.role === role).map(({ name }) => name);
    return names.length > 0 ? [seriesPanel(model, role, role === 'counter' ? 'Counters' : 'Environment', names)] : [];
  });
  return [
    ...infectiousPanel(model),
    ...hosts,
    ...others,
    ...(hasNumbers(model) ? [reproductionPanel(model)] : []),
    ...derivedPanels(model),
  ];
}

/** The chosen compartment, definition or `#panel`, or else the first panel. */
export function mainPanel(model: Model, plot: string | null): Panel {
  const chosen = [...model.compartments, ...model.definitions].find(({ name }) => name === plot)?.name;
  if (chosen)
    return { ...seriesPanel(model, `plot ${chosen}`, labelOf(model, chosen), [chosen]), hasDragPreview: true };
  const panels = panelsOf(model);
  return panels.find(({ id }) => `#${id}` === plot) ?? panels[0];
}

/** A curve that moves by less than this share of its chart's height looks flat. */
const FLAT = 0.05;
const LEAST_SMALL_CHARTS = 3;

function isFlat(panel: Panel, outcome: Outcome): boolean {
  const curves = panel.curves(outcome).map(({ y }) => Array.from(y).filter(Number.isFinite));
  const height = Math.max(0, ...curves.map((values) => Math.max(...values)));
  return curves.every((values) => Math.max(...values) - Math.min(...values) <= FLAT * height);
}

/** The usual small charts, with a spare one in place of each that is flat in this outcome. */
export function smallPanels(panels: readonly Panel[], outcome: Outcome): Panel[] {
  const spares = panels.filter((panel) => panel.isSpare && !isFlat(panel, outcome));
  const chosen = panels
    .filter(({ isSpare }) => !isSpare)
    .map((panel) => (isFlat(panel, outcome) && spares.shift()) || panel);
  return [...chosen, ...spares.slice(0, Math.max(0, LEAST_SMALL_CHARTS - chosen.length))];
}

import { structureOf } from '../../analysis/outcome/structure';
import { differences } from '../../formats/describe';
import type { Column } from '../../formats/workspace';
import { evaluate } from '../../model/expr';
import { reservoirNames, sizeOf, targetHosts } from '../../model/hosts';
import { formatMessage, formatOptional, type Message, msg, t } from '../../model/message';
import { namedSymbol } from '../../model/model';
import { formatNumber, formatPercent } from '../../model/numbers';
import { ROLE_NAMES, ROLES } from '../../model/roles';
import { capitalise, plainSymbol } from '../../model/symbols';
import { unitName } from '../../model/timeUnit';
import { startValues } from '../../model/values';
import { modelOf, shownUnitOf } from '../../scenario/scenario';
import { parametersWithRole } from '../../store/compare';
import { areComparable } from '../../store/pins';
import { useWorkspace } from '../../store/workspace';
import type { Refinement } from '../hooks/useRefined';
import { describeAverted, listDifferences } from '../results/Averted';
import { describeOther } from '../results/otherReading';
import { lagClass, reproductionShown, wordsFor } from '../results/shownNumbers';
import { atTime, whenPeak } from '../time';
import { ByColumn, type Line } from './ByColumn';
import { hasNoPeople, isCounted, PER, type SolvedColumn } from './CompareCharts';

const UNCOUNTED = { peak: null, infections: null, deaths: null, spilled: null, infectiousAtEnd: null };

export function OutcomesTable({
  solved: live,
  refinements,
}: {
  solved: SolvedColumn[];
  refinements: (Refinement | null)[];
}) {
  const solved = live.map((entry, i) => ({
    column: entry.column,
    outcome: {
      ...entry.outcome,
      reproduction: reproductionShown(entry.outcome.reproduction, refinements[i]),
      totals: isCounted(entry, live) ? entry.outcome.totals : UNCOUNTED,
    },
  }));
  const perCapita = useWorkspace(({ compare }) => compare.perCapita);
  const [first] = solved;
  const each = (cell: (entry: SolvedColumn) => Line[1][number]) => solved.map(cell);
  const scaled = (value: number | null | undefined, { column: { scenario } }: SolvedColumn) => {
    if (value === null || value === undefined) return null;
    if (!perCapita) return formatNumber(value);
    const model = modelOf(scenario.source);
    const atStart = startValues(model, scenario.values);
    return formatNumber((PER * value) / evaluate(sizeOf(...targetHosts(model)), atStart));
  };
  const numberOf = (isPeople: boolean) =>
    solved.map((entry, i) => {
      const { show, under } = wordsFor(refinements[i]);
      return entry.outcome.reproduction.populations
        .filter(({ role }) => (role === 'target' && !hasNoPeople(entry)) === isPeople)
        .map(({ name, R0, Reff }, _, all) => `${all.length > 1 ? `${name}: ` : ''}${show(Reff)} (${under(R0)})`)
        .join('; ');
    });
  const isScenarios = solved.some(
    (entry) => entry !== first && areComparable(entry.column.scenario, first.column.scenario),
  );
  const againstFirst = (cell: (entry: SolvedColumn) => string | null) =>
    each(
      (entry) =>
        isScenarios &&
        (entry === first
          ? 'the baseline'
          : areComparable(entry.column.scenario, first.column.scenario)
            ? cell(entry)
            : 'another model'),
    );
  const averted = (what: 'infections' | 'deaths') =>
    againstFirst(({ column, outcome }) => {
      const [before, now] = [first.outcome.totals[what], outcome.totals[what]];
      if (before === null || now === null) return 'not counted';
      return column.scenario.until === first.column.scenario.until
        ? describeAverted(what, before, now)
        : 'the time spans differ';
    });
  const others = reservoirNames(solved.map(({ column }) => modelOf(column.scenario.source)));
  const heading = (count: Message) => {
    const what = live.every((entry) => isCounted(entry, live))
      ? count
      : msg('compare.ofPeople', '{count}, people', { count });
    return perCapita ? t('compare.perStart', '{what}, per 100,000 at the start', { what }) : formatMessage(what);
  };
  const lines: Line[] = [
    ['R_eff, people', numberOf(true)],
    [t('compare.ReffOf', 'R_eff, {others, or}', { others }), numberOf(false)],
    ['Read another way', each(({ outcome }) => outcome.reproduction.otherReadings.map(describeOther).join(' '))],
    ['Caution', each(({ outcome: { reproduction } }) => formatOptional(reproduction.problem ?? reproduction.caution))],
    [
      heading(msg('compare.peak', 'Peak infectious')),
      each(
        (entry) =>
          entry.outcome.totals.peak &&
          `${scaled(entry.outcome.totals.peak.value, entry)} ${whenPeak(entry.outcome.totals.peak.time, entry.column.scenario.until, shownUnitOf(entry.column.scenario))}`,
      ),
    ],
    [heading(msg('compare.infections', 'Infections')), each((entry) => scaled(entry.outcome.totals.infections, entry))],
    [
      t('compare.caught', 'Share caught from {others, or}', { others }),
      each(({ outcome: { totals } }) =>
        totals.spilled !== null && totals.infections
          ? formatPercent(Math.min(1, totals.spilled / totals.infections))
          : null,
      ),
    ],
    [
      'Cases by route',
      refinements.map((refinement) =>
        t('compare.routes', '{routes}', { routes: refinement?.value?.inflow?.routes ?? [] }),
      ),
    ],
    [heading(msg('compare.deaths', 'Deaths')), each((entry) => scaled(entry.outcome.totals.deaths, entry))],
    ['Counted until', each(({ column }) => atTime(column.scenario.until, shownUnitOf(column.scenario)))],
    [
      'Differs from A in',
      againstFirst(({ column }) => listDifferences(differences(first.column.scenario, column.scenario)) || 'nothing'),
    ],
    ['Infections against A', averted('infections')],
    ['Deaths against A', averted('deaths')],
  ];
  return (
    <div className={`stack${lagClass(refinements.some((refinement) => refinement?.isBehind))}`}>
      <ByColumn label="Outcomes" columns={solved.map(({ column }) => column)} lines={lines} />
    </div>
  );
}

export function StructureTable({ columns }: { columns: Column[] }) {
  const models = columns.map(({ scenario }) => modelOf(scenario.source));
  const structures = models.map(structureOf);
  const lines: Line[] = [
    [
      'Compartments',
      models.map(({ hosts }) =>
        hosts
          .map(
            ({ name, compartments }) =>
              `${name}: ${compartments.length > 12 ? compartments.length : compartments.map(plainSymbol).join(', ')}`,
          )
          .join('. '),
      ),
    ],
    [
      'Routes of infection',
      structures.map(({ routes }) =>
        t('compare.list', '{list, upper}', { list: msg('compare.items', '{routes, lower, semicolons}', { routes }) }),
      ),
    ],
    ['Controls', models.map((model) => model.controls.map((name) => namedSymbol(model, name)).join('; '))],
    ['Incidence', structures.map(({ incidence }) => formatMessage(incidence))],
    ['Immunity', structures.map(({ immunity }) => formatMessage(immunity))],
    [
      'Unit of time',
      columns
        .map(({ scenario }) => shownUnitOf(scenario))
        .map((unit) => (unit ? formatMessage(unitName(unit, 2)) : t('compare.noUnit', 'not stated'))),
    ],
  ];
  return <ByColumn label="Structure" columns={columns} lines={lines} />;
}

export function ParametersTable({ columns }: { columns: Column[] }) {
  const settings = ({ scenario }: Column, names: string[]) =>
    names.map((name) => `${plainSymbol(name)} = ${formatNumber(scenario.values[name], 4)}`).join(', ');
  const lines: Line[] = [
    ...ROLE_NAMES.map(
      (role): Line => [
        capitalise(role) + (ROLES[role].measure === 'other' ? ' *' : ''),
        columns.map((column) => settings(column, parametersWithRole(column.scenario, role))),
      ],
    ),
    [
      'With no stated role',
      columns.map((column) =>
        settings(
          column,
          modelOf(column.scenario.source)
            .parameters.filter(({ roles }) => roles.length === 0)
            .map(({ name }) => name),
        ),
      ),
    ],
  ];
  return (
    <>
      <ByColumn label="Parameters by role" columns={columns} lines={lines} />
      <p className="note">
        * Its units depend on the form of the model, so equal numbers need not mean equal things, and it has no linked
        slider.
      </p>
    </>
  );
}

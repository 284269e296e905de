import type { Dependencies } from '../dependencies';
import { sum } from '../expr';
import type { Entry } from '../flows/ledger';
import { groupBy, Polynomial } from '../flows/monomials';
import type { CompartmentRole, Flow, Infected, Model } from '../model';
import { readCompartmentRoles, readRest } from './compartmentRoles';
import { Evidence, type Label, type Stated, type WrittenFlow } from './evidence';
import { readFlows } from './flows';
import { readHosts } from './hosts';
import { defaultMeasures } from './measures';
import { otherReadings } from './otherReadings';
import { sourcesOf } from './sources';
import { spilloverIn } from './spillover';

export type Reading = Pick<
  Model,
  'compartments' | 'flows' | 'infected' | 'hosts' | 'measures' | 'spillover' | 'otherReadings'
>;

/** What the equations mean: decided once, at the text's own values, wherever the text does not say. */
export function readModel(stated: Stated, dependencies: Dependencies, atStart: (name: string) => number): Reading {
  const attempt = (lumping: boolean) => {
    const evidence = new Evidence(stated, dependencies, atStart);
    readFlows(evidence, lumping);
    const roles = readCompartmentRoles(evidence);
    readRest(evidence, roles);
    return { evidence, roles };
  };
  let { evidence, roles } = attempt(true);
  const { entries } = evidence.ledger;
  // In a linear model, transmission that is slower than recovery would otherwise pass for progress.
  if (
    entries.some(({ label }) => label.why === 'covered') &&
    !entries.some((entry) => isNew(evidence, entry.to, entry.label))
  )
    ({ evidence, roles } = attempt(false));

  const hosts = readHosts(evidence, roles);
  const flows = [...stated.flows.map((flow) => labelWritten(evidence, flow)), ...derivedFlows(evidence)].map((flow) =>
    withInfection(evidence, flow),
  );
  const infected = stated.infected.map(
    (name): Infected => ({
      name,
      newInfections:
        stated.newInfections.get(name) ??
        sum(flows.filter((flow) => flow.isInfection && flow.to === name).map(({ rate }) => rate)),
      stated: stated.newInfections.has(name),
    }),
  );
  const measures = { ...defaultMeasures(evidence, { hosts, infected, flows }), ...stated.measures };
  return {
    compartments: stated.compartments.map((compartment) => ({
      ...compartment,
      ...(roles.get(compartment.name) as CompartmentRole),
    })),
    flows,
    infected,
    hosts,
    measures,
    spillover: spilloverIn(evidence, measures.incidence, hosts),
    otherReadings: otherReadings(evidence, infected, hosts, flows),
  };
}

const isNew = (evidence: Evidence, to: string | null, { kind }: Label) =>
  evidence.isInfected(to) && kind !== 'progress';

function labelWritten(evidence: Evidence, flow: WrittenFlow): WrittenFlow & Label {
  const { from, to } = flow;
  if (from && to) return { ...flow, ...evidence.transfer(from, to, 'written') };
  if (!to) return { ...flow, kind: 'death', why: 'written' };
  const keys = new Set(evidence.expander.net(flow.rate).map(({ key }) => key));
  const booked = evidence.ledger.entries.find(
    (entry) => entry.from === null && entry.to === to && entry.monomials.some(({ key }) => keys.has(key)),
  );
  return { ...flow, ...(booked?.label ?? { kind: evidence.isInfected(to) ? 'infection' : 'birth', why: 'written' }) };
}

function derivedFlows({ ledger, written, isEquation, names }: Evidence): (WrittenFlow & Label)[] {
  const derived = ledger.entries.filter(({ from, to }) => isEquation(from ?? to));
  const place = ({ from, to }: Entry<Label>) =>
    Number(!from || !to) * names.length + names.indexOf((from ?? to) as string);
  return [...groupBy(derived, ({ from, to, label }) => `${from}>${to} ${label.kind}`).values()]
    .sort(([a], [b]) => place(a) - place(b))
    .flatMap((same) => {
      const [{ from, to, label }] = same;
      const { monomials } = new Polynomial(same.flatMap((entry) => entry.monomials));
      return monomials.length > 0 ? [{ from, to, ...label, rate: written.express(monomials, [to, from]) }] : [];
    });
}

/** Marks what counts as a new infection, and who causes it. A `new infections into` line overrules the reading. */
function withInfection(evidence: Evidence, flow: WrittenFlow & Label): Flow {
  const { stated, expander } = evidence;
  const statedRate = stated.newInfections.get(flow.to ?? '');
  let { kind, why } = flow;
  let isInfection = isNew(evidence, flow.to, flow);
  if (statedRate !== undefined) {
    const keys = new Set(expander.net(statedRate).map(({ key }) => key));
    isInfection = expander.net(flow.rate).some(({ key }) => keys.has(key));
    if (kind === 'infection' || kind === 'progress') kind = isInfection ? 'infection' : 'progress';
    why = 'stated';
  }
  const isCaused = isInfection || kind === 'shedding';
  return { ...flow, kind, why, isInfection, sources: isCaused ? sourcesOf(evidence, flow.rate) : [] };
}

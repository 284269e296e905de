import type { Remote } from 'comlink';
import { groupBy } from '../../../model/flows/monomials';
import { formatMessage } from '../../../model/message';
import type { Flow, FlowKind, Model } from '../../../model/model';
import { listOf } from '../../../model/numbers';
import { REASONS } from '../../../model/reading/reasons';
import { numberedHost } from '../../../model/reading/species';
import type { Run } from '../../../model/scenario';
import { plainSymbol } from '../../../model/symbols';
import { withFlowRecounted, withInfection, withPeople, withPlace } from '../../../model/text/restate';
import { toTex } from '../../../model/text/tex';
import { editDraft } from '../../../store/draft';
import { studyLane } from '../../../worker/lanes';
import type { StudyTasks } from '../../../worker/studyTasks';
import { Checkbox, Select } from '../../controls/Choice';
import { Disclosure } from '../../controls/Disclosure';
import { Notation, Sym } from '../../controls/Notation';
import { Table } from '../../controls/Table';
import { Tex } from '../../controls/Tex';
import { useRun } from '../../hooks/Answered';
import { useTask } from '../../hooks/useTask';
import { ReadingOfNumbers } from './ReadingOfNumbers';
import './Reading.css';

const MOST_NAMED = 12;
const MOST_FLOWS = 60;

const namesIn = (names: readonly string[]) =>
  names.length > MOST_NAMED ? `${names.length} compartments` : listOf(names.map(plainSymbol));

const STANDINGS = {
  environment: ['Environment', 'not counted among people, infections or deaths'],
  counter: ['Counter', 'left out of the equilibria'],
  total: ['Total', 'not counted a second time'],
};

function Summary({ model }: { model: Model }) {
  const sentences = [
    ...model.hosts.map(({ name, compartments, remainders, why }) => {
      const rest =
        remainders.length > 0
          ? `, with ${remainders[0].isSusceptible ? 'susceptibles' : 'others'} that have no compartment`
          : '';
      return [
        name,
        `${namesIn(compartments)}${rest}${why === 'alone' ? '' : `, because ${formatMessage(REASONS[why])}`}.`,
      ];
    }),
    ...[...groupBy(model.compartments, ({ role, why }) => `${role} ${why}`).values()].flatMap((same) => {
      const [{ role, why }] = same;
      if (role === 'host') return [];
      const [heading, effect] = STANDINGS[role];
      const names = namesIn(same.map(({ name }) => name));
      return [
        [
          heading,
          `${same.length > 1 ? `each of ${names}` : names}, because ${formatMessage(REASONS[why])}. It is ${effect}.`,
        ],
      ];
    }),
  ];
  return (
    <ul className="reading-list">
      {sentences.map(([subject, sentence], i) => (
        <li key={i}>
          <b>{subject}:</b> <Notation>{sentence}</Notation>
        </li>
      ))}
    </ul>
  );
}

function Compartments({ model }: { model: Model }) {
  const names = model.hosts.map(({ name }) => name);
  const hosts = [...names, numberedHost(names)];
  const rows = model.compartments.map(({ name, role, isSink }) => {
    const options = [
      ...hosts.map((host, h) => ({ id: String(h), label: h < model.hosts.length ? host : 'A new population' })),
      { id: 'environment', label: 'Environment' },
      ...(isSink ? [{ id: 'counter', label: 'Counter' }] : []),
    ];
    const host = model.hosts.findIndex(({ compartments }) => compartments.includes(name));
    const move = (id: string) =>
      editDraft(withPlace(model, name, id === 'environment' || id === 'counter' ? id : { host: hosts[Number(id)] }));
    return {
      key: name,
      cells: [
        <Sym key="name" name={name} />,
        <Select<string>
          key="place"
          hideLabel
          label={`What ${name} belongs to`}
          placeholder="A total"
          options={options}
          value={role === 'total' ? null : role === 'host' ? String(host) : role}
          onChange={move}
        />,
        <Checkbox
          key="infected"
          checked={model.infected.some((infected) => infected.name === name)}
          onChange={(checked) => editDraft(withInfection(model, name, checked))}
        >
          <span className="visually-hidden">{name} is infected</span>
        </Checkbox>,
      ],
    };
  });
  return (
    <>
      <Table isForm label="Compartments" head={['Compartment', 'Belongs to', 'Infected']} rows={rows} />
      <div className="row">
        {model.hosts
          .filter(({ role }) => role !== 'target')
          .map((host) => (
            <button key={host.name} type="button" onClick={() => editDraft(withPeople(model, host))}>
              Count “{host.name}” as the people
            </button>
          ))}
      </div>
    </>
  );
}

const KINDS: Record<FlowKind, string> = {
  infection: 'New infection',
  progress: 'Progress',
  shedding: 'Shedding',
  birth: 'Birth',
  death: 'Death',
  count: 'Count',
};

function describeFlow({ kind, isInfection, sources, why }: Flow): string {
  const by = sources.length > 0 ? ` by ${namesIn(sources)}` : '';
  return `${KINDS[kind]}${by}${isInfection && kind !== 'infection' ? ', counted as new infections' : ''}: ${formatMessage(REASONS[why])}.`;
}

function Flows({ model }: { model: Model }) {
  const isInfected = (name: string | null) => model.infected.some((infected) => infected.name === name);
  const flows = model.flows.toSorted((a, b) => Number(isInfected(b.to)) - Number(isInfected(a.to)));
  const rows = flows.slice(0, MOST_FLOWS).map((flow, i) => ({
    key: String(i),
    cells: [
      <span key="ends" className="flow-ends">
        {flow.from && <Sym name={flow.from} />} → {flow.to && <Sym name={flow.to} />}
      </span>,
      <div key="reading" className="flow-reading">
        <Tex>{toTex(flow.rate)}</Tex>
        <Notation>{describeFlow(flow)}</Notation>
      </div>,
      isInfected(flow.to) && (
        <Checkbox key="new" checked={flow.isInfection} onChange={() => editDraft(withFlowRecounted(model, flow))}>
          <span className="visually-hidden">{`The flow from ${flow.from ?? 'outside'} to ${flow.to} is a new infection`}</span>
        </Checkbox>
      ),
    ],
  }));
  return (
    <>
      <Table isForm label="Flows" head={['Flow', 'Read as', 'New infection']} rows={rows} />
      {flows.length > MOST_FLOWS && (
        <p className="note">
          These are the first {MOST_FLOWS} of {flows.length} flows.
        </p>
      )}
    </>
  );
}

const work = (api: Remote<StudyTasks>, run: Run) => api.working(run);

/** What the text was taken to mean. A change is written into the text, so it is off while the text is not this model. */
export function Reading({ model, canChange }: { model: Model; canChange: boolean }) {
  const { answer } = useTask(studyLane, work, useRun());
  return (
    <section className="card reading" aria-label="How the text was read">
      <h2>How the text was read</h2>
      <fieldset disabled={!canChange} className="stack tight">
        <Summary model={model} />
        {answer && <ReadingOfNumbers model={answer.input.model} text={model.text} {...answer.value} />}
        <div>
          <Disclosure title="Change what a compartment is">
            <Compartments model={model} />
          </Disclosure>
          <Disclosure title="Change what a flow is">
            <Flows model={model} />
          </Disclosure>
        </div>
      </fieldset>
    </section>
  );
}

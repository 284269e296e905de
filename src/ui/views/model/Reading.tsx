import type { Remote } from 'comlink';
import { hasPeople } from '../../../model/hosts';
import { formatMessage, t } from '../../../model/message';
import type { Host, Model } from '../../../model/model';
import { numberedHost } from '../../../model/reading/species';
import type { Run } from '../../../model/scenario';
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
import { describeCompartments, describeFlow } from './describeReading';
import { ReadingOfNumbers } from './ReadingOfNumbers';
import './Reading.css';

const MOST_FLOWS = 60;

function Summary({ model }: { model: Model }) {
  return (
    <ul className="reading-list">
      {describeCompartments(model).map(([subject, sentence], i) => (
        <li key={i}>
          <b>{subject}:</b> <Notation>{formatMessage(sentence)}</Notation>
        </li>
      ))}
    </ul>
  );
}

/** Beside people, a host that the text calls an animal is not offered: its line can be renamed. */
const couldBePeople = (model: Model, { role, species, why }: Host) =>
  !hasPeople(model) || (role !== 'target' && (why !== 'stated' || species === 'unknown'));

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
          label={t('reading.belongs', 'What {name} belongs to', { name })}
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
          <span className="visually-hidden">{t('reading.isInfected', '{name} is infected', { name })}</span>
        </Checkbox>,
      ],
    };
  });
  return (
    <>
      <Table isForm label="Compartments" head={['Compartment', 'Belongs to', 'Infected']} rows={rows} />
      <div className="row">
        {model.hosts
          .filter((host) => couldBePeople(model, host))
          .map((host) => (
            <button key={host.name} type="button" onClick={() => editDraft(withPeople(model, host))}>
              {t('reading.asPeople', 'Count “{name}” as the people', { name: host.name })}
            </button>
          ))}
      </div>
    </>
  );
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
        <Notation>{formatMessage(describeFlow(flow))}</Notation>
      </div>,
      isInfected(flow.to) && (
        <Checkbox key="new" checked={flow.isInfection} onChange={() => editDraft(withFlowRecounted(model, flow))}>
          <span className="visually-hidden">
            {flow.from
              ? t('reading.flowIsNew', 'The flow from {from} to {to} is a new infection', {
                  from: flow.from,
                  to: flow.to ?? '',
                })
              : t('reading.inflowIsNew', 'The flow from outside to {to} is a new infection', { to: flow.to ?? '' })}
          </span>
        </Checkbox>
      ),
    ],
  }));
  return (
    <>
      <Table isForm label="Flows" head={['Flow', 'Read as', 'New infection']} rows={rows} />
      {flows.length > MOST_FLOWS && (
        <p className="note">
          {t('reading.firstFlows', 'These are the first {shown} of {all, plain} flows.', {
            shown: MOST_FLOWS,
            all: flows.length,
          })}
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

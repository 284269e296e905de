import { expect, test } from 'vitest';
import { parseModel } from '../../src/model/text/parseModel';
import { withFlowRecounted, withInfection, withLines, withPeople, withPlace } from '../../src/model/text/restate';
import { fixture, SIR } from '../support';

const lassa = parseModel(fixture('meaning/virus-on-surfaces.model'));

test('a line replaces the statement on its subject, even one that runs on, and keeps the comment', () => {
  const text = `${SIR}\nnew infections into I: beta*S*I/N # ours\n  + 0`;
  expect(withLines(text, ['new infections into I: 0'])).toBe(`${SIR}\nnew infections into I: 0\n# ours`);
});

test('a new line goes after the headings', () => {
  expect(withLines(SIR, ['disease-free: S = 1']).split('\n').slice(3, 5)).toEqual([
    'controls: tau',
    'disease-free: S = 1',
  ]);
});

test('every compartment can be put in every place, and is then read so', () => {
  for (const { name } of lassa.compartments)
    for (const host of ['People', 'Rodents', 'Others']) {
      const moved = parseModel(withPlace(lassa, name, { host }));
      expect(moved.hosts.find(({ compartments }) => compartments.includes(name)).name).toBe(host);
      expect(
        parseModel(withPlace(moved, name, 'environment')).compartments.find((each) => each.name === name).role,
      ).toBe('environment');
    }
});

test('every flow into the infected can be counted the other way, and back', () => {
  for (const flow of lassa.flows.filter(({ to }) => lassa.infected.some(({ name }) => name === to))) {
    const twinIn = ({ flows }) => flows.find(({ from, to }) => from === flow.from && to === flow.to);
    const changed = parseModel(withFlowRecounted(lassa, flow));
    expect(twinIn(changed).isInfection).toBe(!flow.isInfection);
    expect(twinIn(parseModel(withFlowRecounted(changed, twinIn(changed)))).isInfection).toBe(flow.isInfection);
  }
});

test('another host can be made the people', () => {
  expect(parseModel(withPeople(lassa, lassa.hosts[1])).measures.infectious).toBe('I_r');
});

test('a compartment that is no longer infected loses its line of new infections', () => {
  const stated = parseModel(withLines(lassa.text, ['new infections into V: 0']));
  expect(parseModel(withInfection(stated, 'V', false)).infected.map(({ name }) => name)).toEqual(['E_h', 'I_h', 'I_r']);
});

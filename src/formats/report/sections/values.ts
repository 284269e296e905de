import { compartmentOf, initialName, isInitialName } from '../../../model/expr';
import { seasonSliders } from '../../../model/seasons';
import { nameToTex } from '../../../model/text/tex';
import { own, startValues } from '../../../model/values';
import { paperOf, presetOf, presetScenario, runOf } from '../../../scenario/scenario';
import { figureOf, formulas, meaningOf, named, numeric, prose, say, symbol, table } from '../blocks';
import { type Block, spansOf, type Text, wordsOf } from '../document';
import { equation } from '../formula';
import type { Subject } from './subject';

const CAPTIONS = {
  paper: 'Values printed in the paper.',
  repository: 'Values in the authors’ repository, not checked against the article.',
  sourced: 'Values taken or worked out from other sources.',
  assumed: 'Assumed values.',
  text: 'Values stated in the model’s text, which gives no source.',
  changed: 'Values changed by the user.',
  derived: 'Initial values that follow from other values.',
};
type Origin = keyof typeof CAPTIONS;

function timedBlocks({ model, scenario, values }: Subject): Block[] {
  const { interventions = [], seasonal = [] } = runOf(scenario);
  return [
    ...table(
      'Timed changes made by the user. Where two overlap, the later start wins.',
      [{ head: 'Parameter', width: 5 }, numeric('Value'), numeric('From time'), numeric('Until time')],
      interventions.map(({ parameter, value, from, until }) => [
        named(model, parameter),
        figureOf(value),
        figureOf(from),
        until === null ? 'the end' : figureOf(until),
      ]),
    ),
    ...table(
      'Seasons, which Lassa Lab adds to the equations. Each parameter keeps its value as its yearly average.',
      [{ head: 'Parameter', width: 4 }, ...seasonSliders('').map(({ label }) => numeric(label))],
      seasonal.map((parameter) => [
        named(model, parameter),
        ...seasonSliders(parameter).map(({ name, mark }) => figureOf(own(values, name) ?? mark)),
      ]),
    ),
  ];
}

export function valueBlocks(subject: Subject): Block[] {
  const { scenario, model, values } = subject;
  const preset = presetOf(scenario);
  const paper = paperOf(scenario.source);
  const presetValues = presetScenario(scenario.source, scenario.preset).values;
  const [now, before] = [values, presetValues].map((each) => startValues(model, each));
  const derived = model.compartments.filter(
    ({ name, initial }) => typeof initial !== 'number' && own(values, initialName(name)) === undefined,
  );

  function originOf(name: string): { origin: Origin; note: Text } {
    if (derived.some((compartment) => initialName(compartment.name) === name)) return { origin: 'derived', note: '' };
    if (now(name) !== before(name))
      return { origin: 'changed', note: `Was ${figureOf(before(name))} in the ${paper ? 'preset' : 'model’s text'}.` };
    if (!paper) return { origin: 'text', note: '' };
    const { kind, note } = own(preset.provenance ?? {}, name) ?? preset.otherValues;
    return { origin: kind, note: prose(note) };
  }

  const entries = [
    ...model.parameters.map(({ name }) => name),
    ...model.compartments.map(({ name }) => initialName(name)),
  ].map((name) => ({
    name,
    meaning: meaningOf(model, isInitialName(name) ? compartmentOf(name) : name),
    ...originOf(name),
  }));
  const tables = Object.entries(CAPTIONS).flatMap(([origin, caption]) => {
    const rows = entries.filter((entry) => entry.origin === origin);
    const hasNotes = new Set(rows.map(({ note }) => wordsOf(note))).size > 1;
    return table(
      hasNotes ? caption : [caption, ' ', ...spansOf(rows[0]?.note ?? '')],
      [
        { head: 'Symbol', width: 1.8 },
        { head: 'Meaning', width: 4 },
        numeric('Value', 2.3),
        ...(hasNotes ? [{ head: 'Source', width: 5.5 }] : []),
      ],
      rows.map(({ name, meaning, note }) => [symbol(name), meaning, figureOf(now(name)), ...(hasNotes ? [note] : [])]),
    );
  });
  return [
    ...say(
      paper && `The preset is “${preset.label}”. ${preset.description}`,

      preset.id === 'field' &&
        'Studies are cited as the Pathogen Epidemiology Review Group’s Lassa extraction reports them (epireview, CC0; Doohan et al. 2024), unless another source is named.',
      'Values are shown to six significant digits.',
    ),
    ...tables,
    ...formulas(derived.map(({ name, initial }) => equation(nameToTex(initialName(name)), initial))),
    ...timedBlocks(subject),
  ];
}

import { Budget, NoFormula } from '../../model/algebra/budget';
import { perModel, recentCache } from '../../model/cache';
import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';
import type { Values } from '../../model/values';
import { seededRandom } from '../../solver/random';
import { checkedAt, indicesCheckedAt } from './formulaChecks';
import { derive } from './formulaDerivation';
import { conditionsOf, drawValues, generalSetting, holding, knifeEdges, type Setting } from './formulaSetting';
import type { Formulas } from './formulaTypes';
import { type Numbers, numbersAt, populationsOf } from './numbers';

export type { Formula, Formulas, PopulationFormulas } from './formulaTypes';

const STEPS = 3_000_000;
const MOST_INFECTED = 40;
const MOST_COMPARTMENTS = 80;
const [NEAR, WIDE] = [1e-3, 0.4];
const [DRAWS, MOST_TRIES] = [3, 12];

const remembered = perModel((_: Model) => recentCache<{ formulas: Formulas }>());

/** The model's formulas, each of which agrees with the numerical result at these values and at random others. */
export function formulasOf(model: Model, values: Values): Formulas {
  if (model.infected.length > MOST_INFECTED || model.compartments.length > MOST_COMPARTMENTS)
    return none(
      model,
      msg(
        'formula.tooLarge',
        'Formulas are worked out for up to {compartments} compartments, {infected} of them infected.',
        { compartments: MOST_COMPARTMENTS, infected: MOST_INFECTED },
      ),
    );
  const numbers = numbersAt(model, values);
  if (!numbers.at || (numbers.problem && numbers.each.every((number) => number === null)))
    return none(model, problemOf(numbers));
  const setting = generalSetting(model, values);
  const zeros = model.parameters.map(({ name }) => name).filter((name) => setting.free.get(name) === 0);
  const kind = JSON.stringify([zeros, [...setting.pins], numbers.at.rule, numbers.at.basis, numbers.each.map(Boolean)]);

  let isFresh = false;
  const search = () => {
    isFresh = true;
    const budget = new Budget(STEPS);
    const attempt = (held: string[]) => workOut(model, values, numbers, holding(setting, held), budget);
    const general = attempt([]);
    if (countOf(general) === numbers.each.filter((number) => number !== null).length) return general;
    const edges = knifeEdges(model, values, setting);
    const narrower = [edges, [...new Set([...edges, ...zeros])]].filter((held, i) => held.length > i * edges.length);
    return [general, ...narrower.map(attempt)].reduce((best, next) => (countOf(next) > countOf(best) ? next : best));
  };
  const kept = remembered(model)(kind, () => ({ formulas: search() }));
  if (isFresh) return kept.formulas;
  const checked = checkedAt(model, values, kept.formulas);
  if (countOf(checked) === countOf(kept.formulas)) return checked;
  kept.formulas = search();
  return kept.formulas;
}

const countOf = ({ populations }: Formulas) => populations.filter(({ Reff }) => Reff).length;

const problemOf = ({ problem }: Numbers) => problem && msg('formula.noNumber', '{problem, upper}', { problem });

function none(model: Model, problem: Message | null): Formulas {
  const nothing = { Reff: null, problem, routes: [], R0: null, sensitivity: [] };
  const populations = populationsOf(model).map(({ name, infected }) => ({ name, infected, ...nothing }));
  return { sums: [], diseaseFree: null, F: null, V: null, populations, conditions: [], problem };
}

function workOut(model: Model, values: Values, now: Numbers, setting: Setting, budget: Budget): Formulas {
  const random = seededRandom(1);
  const draws = (spread: number) => {
    const found: Values[] = [];
    for (let tries = 0; tries < MOST_TRIES && found.length < DRAWS; tries++) {
      const drawn = drawValues(model, setting, spread, random);
      if (setting.totals.some(({ rest }) => drawn[rest] <= 0)) continue;
      if (numbersAt(model, drawn).each.every((number, p) => number !== null || now.each[p] === null)) found.push(drawn);
    }
    return found;
  };
  const near = draws(NEAR);
  if (near.length < 2)
    return none(
      model,
      msg('formula.knifeEdge', 'The number exists only at these very values, so it has no general formula.'),
    );
  let derived: Formulas;
  try {
    derived = derive(model, setting, near[0], now.at?.rule === 'proportions', budget);
  } catch (error) {
    if (error instanceof NoFormula) return none(model, error.description);
    throw error;
  }
  const checkedAtAll = (points: Values[], from: Formulas) =>
    points.reduce((all, at) => checkedAt(model, at, all), from);
  const local = checkedAtAll([values, near[1]], derived);
  const wide = checkedAtAll(draws(WIDE), local);
  const isWide = countOf(wide) === countOf(local);
  const formulas = [values, near[1]].reduce((all, at) => indicesCheckedAt(model, at, all), isWide ? wide : local);
  return {
    ...formulas,
    populations: formulas.populations.map((population, p) =>
      now.each[p] === null ? { ...population, problem: problemOf(now) } : population,
    ),
    conditions: [
      ...conditionsOf(model, values, setting),
      ...(isWide
        ? []
        : [msg('formula.local', 'The formulas hold near the present values. Further off, another case applies.')]),
    ],
  };
}

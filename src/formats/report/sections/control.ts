import { type ControlForm, conditionsOf } from '../../../analysis/control/conditions';
import { effortRanges } from '../../../analysis/control/defaultCosts';
import { call } from '../../../model/expr';
import { nameToTex } from '../../../model/text/tex';
import { controlRequest } from '../../../scenario/plan/request';
import { formulas, heading, inGroupsOf, named, paragraph, say } from '../blocks';
import type { Block } from '../document';
import { equation, numberTex } from '../formula';
import type { Subject } from './subject';

const H = '\\mathcal{H}';

function formBlocks(control: ControlForm, label: ReturnType<typeof named>, min: number, max: number): Block[] {
  const [u, low, high] = [nameToTex(control.name), numberTex(min), numberTex(max)];
  const slope = `\\partial ${H} / \\partial ${u}`;
  const atEnds = [
    `{${u}}^{*} = ${low} \\text{ where } ${slope} > 0, \\quad {${u}}^{*} = ${high} \\text{ where } ${slope} < 0`,
  ];
  if (control.form === 'linear')
    return [
      paragraph(label, ': the Hamiltonian is linear in it, so the sign of its switching function sets it.'),
      ...formulas([equation(slope, control.slope), atEnds]),
      ...say('Where that function stays at 0 for a time, the control is singular and can lie between its bounds.'),
    ];
  if (control.form !== 'quadratic')
    return [
      paragraph(
        label,
        ': it makes the Hamiltonian least over its range. Where the derivative below exists, it is 0 between the bounds, at least 0 at the lower bound, and at most 0 at the upper.',
      ),
      ...formulas([equation(slope, control.slope)]),
    ];
  const { numerator, curvature } = control;
  const isConvex = typeof curvature === 'number' && curvature > 0;
  return [
    paragraph(
      label,
      isConvex
        ? ': the Hamiltonian is quadratic in it. It is the stationary point, held within its bounds.'
        : ': the Hamiltonian is quadratic in it. Where the second derivative below is positive, it is the stationary point, held within its bounds. Elsewhere it is the bound at which the Hamiltonian is less.',
    ),
    ...formulas([
      [`{${u}}^{*} = \\min\\left(${high}, \\max\\left(${low}, {${u}}^{\\circ}\\right)\\right)`],
      equation(`{${u}}^{\\circ}`, call('/', numerator, curvature)),
      ...(isConvex ? [] : [equation(`\\partial^2 ${H} / \\partial {${u}}^2`, curvature)]),
    ]),
  ];
}

export function controlBlocks({ model, scenario }: Subject): Block[] {
  if (model.minimize === null && !scenario.costs) return [];
  const { cost, ranges } = controlRequest(scenario).request;
  const bounds = effortRanges(model, ranges);
  if (bounds.length === 0)
    return say('The model states a cost, but no rate depends on a control, so there is nothing to plan.');
  const { hamiltonian, adjoints, controls } = conditionsOf(model, cost);
  const end = numberTex(scenario.until);
  return [
    ...say('The problem is to choose the controls over time, within their bounds, to make the total cost least.'),
    ...formulas([
      [`\\mathcal{J} = \\int_{0}^{${end}} \\mathcal{L} \\, dt`],
      equation('\\mathcal{L}', cost),
      ...bounds.map(({ name, min, max }) => [`${numberTex(min)} \\le ${nameToTex(name)}(t) \\le ${numberTex(max)}`]),
    ]),
    ...say(
      model.minimize === null && 'Any cost that was not typed in is illustrative, and no estimate of a real one.',
      'By Pontryagin’s principle a best plan meets the conditions below. They are necessary, and do not prove that a plan is the best.',
      (scenario.interventions.length > 0 || scenario.seasonal.length > 0) &&
        'A parameter with timed changes or seasons stands for its value at time t.',
      model.events.length > 0 &&
        'They hold between events. The adjoints can jump at an event, and those jumps are not given here.',
    ),
    heading('The Hamiltonian'),
    ...formulas([equation(H, hamiltonian)]),
    heading('The adjoint equations'),
    ...say(
      'Each compartment’s adjoint is the further cost of one more member. Its rate of change is minus the Hamiltonian’s derivative by that compartment, and it is 0 at the end.',
    ),
    ...formulas(adjoints.map(({ name, rate }) => equation(`\\dfrac{d${nameToTex(name)}}{dt}`, rate))),
    ...formulas(
      inGroupsOf(3, adjoints).map((group) => [
        `${group.map(({ name }) => `${nameToTex(name)}(${end})`).join(' = ')} = 0`,
      ]),
    ),
    heading('The optimal controls'),
    ...bounds.flatMap(({ name, min, max }) =>
      controls.filter((each) => each.name === name).flatMap((each) => formBlocks(each, named(model, name), min, max)),
    ),
  ];
}

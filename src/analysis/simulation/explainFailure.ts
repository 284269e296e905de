import { InputError } from '../../model/errors';
import { type Message, msg, sentences } from '../../model/message';
import { indicesOf } from '../../model/model';
import type { Run } from '../../model/scenario';
import type { SolverFailure } from '../../solver/failure';

/** Says in the model's own terms why a run stopped, and what to try. */
export const explainFailure = (failure: SolverFailure, run: Run): InputError =>
  new InputError(describeFailure(failure, run), 'run-failed');

function describeFailure({ code, state, time, component, steps }: SolverFailure, { model, method }: Run): Message {
  const nameOf = (index: number) => model.compartments[index].name;
  const vanished = model.hosts.find(
    ({ compartments, remainders }) =>
      remainders.length === 0 && indicesOf(model, compartments).every((i) => Math.abs(state[i]) < 1e-9),
  );
  if (vanished && time > 0)
    return msg(
      'run.extinct',
      '{host}: none are left by t = {time, 4}, and the rates cannot be followed further, as they divide by what has vanished. Try a shorter time span, or less deadly values.',
      { host: vanished.name, time },
    );
  if (code === 'not-finite')
    return msg(
      'run.notFinite',
      'At t = {time, 4} the rate of change of {name} is not a number. Its equation may divide by zero, or take the root or logarithm of a negative number: check for a population or parameter at 0.',
      { time, name: nameOf(component) },
    );
  const sizes = state.map(Math.abs);
  const largest = Math.max(...sizes);
  if (largest > (code === 'step-too-small' ? 1e12 : 1e200))
    return msg(
      'run.unbounded',
      '{name} grows without bound: it has reached {largest} at t = {time, 4}. Try a shorter time span, or lower the rate at which it grows.',
      { name: nameOf(sizes.indexOf(largest)), largest, time },
    );
  if (code === 'step-too-small')
    return msg(
      'run.abrupt',
      'The solver cannot get past t = {time, 4}, where {name} changes abruptly or its rate stops being a number. Look for a division by something that reaches 0 there, or end the run earlier.',
      { time, name: nameOf(component) },
    );
  return sentences([
    msg('run.tooManySteps', 'The solver took {steps} steps and only reached t = {time, 4}.', { steps, time }),
    method === 'rk45'
      ? msg(
          'run.stiff',
          'These values are stiff: some things change far faster than others, which forces tiny steps on RK45. Choose the automatic or Rosenbrock method.',
        )
      : msg(
          'run.tryShorter',
          'Try a shorter time span or slower rates, and look for a rate that switches back and forth.',
        ),
  ]);
}

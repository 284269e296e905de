import { type Message, msg, sentences } from '../../model/message';
import type { Values } from '../../model/values';

interface Threshold {
  direction: 'forward' | 'backward';
  lowerThreshold: number | null;
  scaled: Values;
}

/** `population` is the one that reaches the threshold first, where there are several. */
export function summaryOf({ direction, lowerThreshold, scaled }: Threshold, population: string | null): Message {
  const names = Object.keys(scaled);
  const finding =
    direction === 'forward'
      ? forward(population)
      : backward(
          population,
          lowerThreshold === null
            ? msg('bifurcation.belowOne', 'there are endemic states below R_eff = 1, and no lower threshold was found')
            : msg(
                'bifurcation.downTo',
                'there are endemic states below R_eff = 1, down to a lower threshold of {lowerThreshold, 4}',
                { lowerThreshold },
              ),
        );
  return sentences([
    names.length === 0
      ? msg('bifurcation.byTransmission', 'As transmission is scaled, {finding}.', { finding })
      : msg(
          'bifurcation.byParameters',
          { one: 'As {names, symbol} is scaled, {finding}.', other: 'As {names, symbol} are scaled, {finding}.' },
          { names, count: names.length, finding },
        ),
    direction === 'forward' &&
      lowerThreshold !== null &&
      msg(
        'bifurcation.turnsBack',
        'Further on the branch turns back to below 1, down to a lower threshold of {lowerThreshold, 4}.',
        { lowerThreshold },
      ),
  ]);
}

const forward = (population: string | null) =>
  population === null
    ? msg('bifurcation.forward', 'the bifurcation is forward: the endemic level grows from zero as R_eff passes 1')
    : msg(
        'bifurcation.forwardIn',
        'the bifurcation in {population} is forward: the endemic level grows from zero as R_eff passes 1',
        { population },
      );

const backward = (population: string | null, states: Message) =>
  population === null
    ? msg('bifurcation.backward', 'the bifurcation is backward: {states}', { states })
    : msg('bifurcation.backwardIn', 'the bifurcation in {population} is backward: {states}', { population, states });

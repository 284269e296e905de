import { type Message, msg } from '../../model/message';
import type { Model } from '../../model/model';

export const whyNoNumbers = ({ infected }: Model): Message | null =>
  infected.length > 0
    ? null
    : msg(
        'numbers.noInfected',
        'the model does not say which compartments are infected. Add a line such as “infected: E, I”.',
      );

export const hasNumbers = (model: Model): boolean => whyNoNumbers(model) === null;

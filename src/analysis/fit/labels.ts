import { type Message, msg, verbatim } from '../../model/message';
import { type Model, namedSymbol } from '../../model/model';
import { seasonAspect } from '../../model/seasons';
import { DEATH_REPORTING, REPORTING } from './problem';

/** A season's parameters have labels that say it all; their names are only for scripts. */
export const fittedLabel = (model: Model, name: string): string =>
  (seasonAspect(name) && model.parameters.find((parameter) => parameter.name === name)?.label) ||
  namedSymbol(model, name);

/** Of a value of the model's, or of a share that is reported. */
export function estimateLabel(model: Model, name: string): Message {
  if (name === REPORTING) return msg('fit.reporting', 'Reporting fraction');
  if (name === DEATH_REPORTING) return msg('fit.deathReporting', 'Death reporting fraction');
  return verbatim(fittedLabel(model, name));
}

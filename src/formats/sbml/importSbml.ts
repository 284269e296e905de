import { InputError, ModelError } from '../../model/errors';
import { msg } from '../../model/message';
import { parseModel } from '../../model/text/parseModel';
import { idOf } from './attributes';
import { keepAmounts } from './keepAmounts';
import { readEvents, simplifyEvents } from './readEvents';
import { MathReader } from './readMath';
import { readQuantities } from './readQuantities';
import { requireSubset } from './subset';
import { writeModelText } from './writeModelText';
import { listed, parseXml } from './xml';

/** Model text for an SBML file. A species is what its symbol means in SBML: a concentration, unless it has only substance units. */
export function importSbml(xml: string): string {
  const model = requireSubset(parseXml(xml));
  const math = new MathReader(
    new Map(listed(model, 'listOfFunctionDefinitions').map((element) => [idOf(element), element])),
  );
  const quantities = readQuantities(model, math);
  const events = keepAmounts(readEvents(model, quantities, math), quantities, math);
  const text = writeModelText(model, quantities, simplifyEvents(events, quantities, math), math);
  try {
    parseModel(text);
  } catch (error) {
    throw error instanceof ModelError
      ? new InputError(
          msg('sbml.cannotRun', 'This model cannot be run: {reason}', { reason: error.reason }),
          'invalid-model',
        )
      : error;
  }
  return text;
}

import { InputError } from '../../model/errors';
import { msg, verbatim } from '../../model/message';
import { child, children, type Element, isTrue, listed, nameOf, unsupported } from './xml';

/** Packages that say how to draw or group a model, and never change what it does. */
const HARMLESS_PACKAGES = ['layout', 'render', 'groups'];
const KNOWN_PARTS = [
  'notes',
  'annotation',
  ...[
    'FunctionDefinitions',
    'UnitDefinitions',
    'CompartmentTypes',
    'SpeciesTypes',
    'Compartments',
    'Species',
    'Parameters',
    'InitialAssignments',
    'Rules',
    'Reactions',
    'Constraints',
    'Events',
    'Layouts',
    'Groups',
  ].map((part) => `listOf${part}`),
];

/** Returns the <model>, having refused by name whatever lies outside the supported subset. */
export function requireSubset(root: Element): Element {
  if (nameOf(root) !== 'sbml')
    throw new InputError(
      msg('sbml.otherXml', 'This is XML, but not SBML: it starts with <{element}>.', {
        element: nameOf(root).slice(0, 40),
      }),
      'invalid-model',
    );
  const level = root.getAttribute('level') ?? '';
  if (level !== '2' && level !== '3')
    throw unsupported(
      level
        ? msg('sbml.level', 'SBML level {level}', { level: level.slice(0, 10) })
        : msg('sbml.noLevel', 'SBML level (unstated)'),
    );
  for (const { value } of Array.from(root.attributes)) {
    const extension = /^http:\/\/www\.sbml\.org\/sbml\/level3\/version\d+\/(\w+)\/version\d+$/.exec(value)?.[1];
    if (extension && !HARMLESS_PACKAGES.includes(extension))
      throw unsupported(msg('sbml.package', 'the SBML package “{extension}”', { extension }));
  }
  const model = child(root, 'model');
  if (!model) throw new InputError(msg('sbml.noModel', 'This SBML file holds no model.'), 'invalid-model');
  const unknownPart = children(model).find((part) => !KNOWN_PARTS.includes(nameOf(part)));
  if (unknownPart) throw unsupported(verbatim(`<${nameOf(unknownPart)}>`));
  if (listed(model, 'listOfConstraints').length > 0) throw unsupported(msg('sbml.constraints', 'constraints'));
  const otherRule = listed(model, 'listOfRules')
    .map(nameOf)
    .find((name) => name !== 'assignmentRule' && name !== 'rateRule');
  if (otherRule)
    throw unsupported(
      otherRule === 'algebraicRule' ? msg('sbml.algebraicRules', 'algebraic rules') : verbatim(`<${otherRule}>`),
    );
  if (listed(model, 'listOfReactions').some((reaction) => isTrue(reaction, 'fast')))
    throw unsupported(msg('sbml.fastReactions', 'fast reactions'));
  if ([model, ...listed(model, 'listOfSpecies')].some((element) => element.hasAttribute('conversionFactor')))
    throw unsupported(msg('sbml.conversionFactors', 'conversion factors'));
  return model;
}

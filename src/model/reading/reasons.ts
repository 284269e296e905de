import { msg } from '../message';

/** Why something was read as it was. Each is a complete statement that may follow “because”. */
export const REASONS = {
  stated: msg('why.stated', 'the text says so'),
  written: msg('why.written', 'it is written as a flow'),
  matched: msg('why.matched', 'what one loses, the other gains'),
  covered: msg('why.covered', 'the outflow of the first, claimed by nothing else, covers the gain'),
  remainder: msg('why.remainder', 'it is in proportion to susceptibles that have no compartment of their own'),
  unmatchedGain: msg('why.unmatchedGain', 'no compartment loses it'),
  unmatchedLoss: msg('why.unmatchedLoss', 'no compartment gains it'),
  bornInfected: msg('why.bornInfected', 'it is in proportion to the infected, and no one leaves them for it'),
  shed: msg('why.shed', 'the infected give rise to it without leaving'),
  joined: msg('why.joined', 'flows join them'),
  sharedTotal: msg('why.sharedTotal', 'they are counted in one total'),
  sharedRate: msg('why.sharedRate', 'the infection runs at one rate in all of them'),
  manyGroups: msg('why.manyGroups', 'so many separate groups are taken for ages or places of one host'),
  alone: msg('why.alone', 'no flow joins it to another'),
  fed: msg('why.fed', 'the infected feed it without leaving'),
  unused: msg('why.unused', 'no rate depends on it, and it takes no one from another compartment'),
  size: msg('why.size', 'it stands for the size of a population'),
};

export type Reason = keyof typeof REASONS;

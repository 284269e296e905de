import blank from './blank.model?raw';
import hostVector from './hostVector.model?raw';
import seir from './seir.model?raw';
import sir from './sir.model?raw';

/** Starting points for a user's own model. Their values are illustrative. */
export const TEMPLATES = [
  { id: 'sir', label: 'SIR', note: 'Susceptible, infectious, recovered', text: sir },
  { id: 'seir', label: 'SEIR', note: 'With incubation, births and deaths', text: seir },
  { id: 'host-vector', label: 'Host and vector', note: 'Two populations, written as flows', text: hostVector },
  { id: 'blank', label: 'Blank', note: 'Only an outline, to paste into', text: blank },
];

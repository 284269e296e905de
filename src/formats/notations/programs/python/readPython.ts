import type { Reader } from '../../draft';
import { readsDriver } from '../common/exported';
import { entries, gamma, logistic } from '../common/library';
import type { Builtin, Dialect } from '../common/machine';
import { plainSource, readProgram } from '../common/readProgram';
import { NOTHING, scalar, text, type Value } from '../common/values';
import { BUILTINS, callMethod } from './builtins';
import { NUMPY } from './numpy';
import { parsePython } from './parsePython';
import { odeint, solveIvp } from './solvers';
import { block } from './statements';

/** A fragment may lack its imports, and `import *` leaves the names bare. */
const PREFIXES = ['numpy.', 'np.', 'math.', 'scipy.', 'pylab.', 'matplotlib.pylab.', 'jax.numpy.', ''];
const SOLVER_PREFIXES = ['scipy.integrate.', 'integrate.', 'spi.', ''];
const LEAVES_ALONE =
  /^(numpy|np|math|scipy|pandas|pd|matplotlib|plt|pylab|seaborn|sns|plotly|bokeh|streamlit|lmfit|sklearn|json|csv|time|os|sys|logging|IPython|ipywidgets|tqdm)\b|^(print|display|str|repr|format|type|isinstance|hasattr|getattr|sorted|set|any|all|round|open|plot|legend|zip|enumerate|dict|int|float)$/;
const WRITES = /\.(shuffle|copyto|put\w*|place|fill_diagonal|at|nan_to_num)$/;

const under = <T>(prefixes: string[], named: Iterable<[string, T]>) =>
  [...named].flatMap(([name, value]) => prefixes.map((prefix): [string, T] => [prefix + name, value]));

const PYTHON: Dialect = {
  language: 'python',
  library: new Map<string, Builtin>([
    ...under(PREFIXES, NUMPY),
    ...BUILTINS,
    ...under(SOLVER_PREFIXES, [
      ['odeint', odeint],
      ['solve_ivp', solveIvp],
    ]),
    ...entries('math.gamma scipy.special.gamma', gamma),
    ['scipy.special.expit', logistic],
  ]),
  constants: new Map<string, Value>([
    ...under(PREFIXES.slice(0, -1), [
      ['pi', scalar(Math.PI)],
      ['e', scalar(Math.E)],
      ['inf', scalar(Infinity)],
      ['newaxis', NOTHING],
    ]),
    ['__name__', text('__main__')],
  ]),
  method: callMethod,
  mayModify: (name) => !LEAVES_ALONE.test(name) || WRITES.test(name),
  intercepts: readsDriver,
};

export const readPython: Reader = (source, ask) => {
  const { script, comments, isPython2 } = parsePython(plainSource(source));
  const floorsIntegers = isPython2 && !/^from __future__ import .*\bdivision\b/m.test(source);
  return readProgram({ body: block(script).body, comments }, { ...PYTHON, floorsIntegers }, ask);
};

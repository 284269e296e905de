import type { Reader } from '../../draft';
import { invalidateVariables } from '../common/externals';
import type { Dialect, Machine } from '../common/machine';
import { plainSource, readProgram } from '../common/readProgram';
import { type LexicalScope, scalar, truth } from '../common/values';
import { BUILTINS } from './builtins';
import { parseMatlab } from './parseMatlab';
import { SOLVERS } from './solvers';

const HARMLESS =
  /^(clc|clf|cla|close|figure|hold|grid|box|axis|legend|colorbar|drawnow|shg|pause|tic|toc|format|beep|nexttile|gcf|gca|warning|more|who|whos|home|echo|diary|keyboard|snapnow|zoom|rng)$/;

/** A name alone on a line may be another script, and `load` alone fills in variables. */
function runsScript(machine: Machine, name: string, argumentCount: number, scope: LexicalScope): void {
  if (
    name === 'load' ||
    (argumentCount === 0 && !HARMLESS.test(name) && !MATLAB.library.has(name) && !MATLAB.constants.has(name))
  )
    invalidateVariables(machine, scope, name);
}

const MATLAB: Dialect = {
  language: 'matlab',
  library: new Map([...BUILTINS, ...SOLVERS]),
  constants: new Map(
    Object.entries({
      pi: scalar(Math.PI),
      eps: scalar(Number.EPSILON),
      Inf: scalar(Infinity),
      inf: scalar(Infinity),
      true: truth(true),
      false: truth(false),
    }),
  ),
  onCommand: runsScript,
};

export const readMatlab: Reader = (source, ask) => readProgram(parseMatlab(plainSource(source)), MATLAB, ask);

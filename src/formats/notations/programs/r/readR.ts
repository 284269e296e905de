import type { Reader } from '../../draft';
import { readsDriver } from '../common/exported';
import type { Dialect } from '../common/machine';
import { plainSource, readProgram } from '../common/readProgram';
import { scalar, truth } from '../common/values';
import { BASE } from './base';
import { SOLVERS } from './deSolve';
import { ENVIRONMENTS, FORMS } from './environments';
import { MATRICES } from './matrices';
import { odinModels, readOdin } from './odin';
import { parseR } from './parseR';
import { chunksOf } from './tokens';
import { VECTORS } from './vectors';

const R: Dialect = {
  language: 'r',
  library: new Map([...BASE, ...VECTORS, ...MATRICES, ...ENVIRONMENTS, ...SOLVERS]),
  constants: new Map(Object.entries({ pi: scalar(Math.PI), Inf: scalar(Infinity), T: truth(true), F: truth(false) })),
  forms: FORMS,
  intercepts: readsDriver,
};

export const readR: Reader = (source, ask) => {
  const program = parseR(chunksOf(plainSource(source)));
  const models = odinModels(program.body);
  return models.length > 0 ? readOdin(program.body, models, program.comments, ask) : readProgram(program, R, ask);
};

import type { MathJsInstance } from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';

/** The parser alone, through its factory: the whole library is several times the size. */
export const { parse } = create({ parseDependencies }) as Pick<MathJsInstance, 'parse'>;

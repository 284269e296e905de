import { expect, test } from 'vitest';
import { solve } from '../../src/analysis/simulation/trajectory';
import { call } from '../../src/model/expr';
import { deriveModel, keyOfText, mapExpressions } from '../../src/model/variants';
import { expectClose, inline, SIR } from '../support';

test('texts that differ in one character have different keys', () => {
  const texts = [...SIR].flatMap((_, i) => [...'ÿ€'].map((other) => SIR.slice(0, i) + other + SIR.slice(i + 1)));
  expect(new Set([SIR, ...texts].map(keyOfText)).size).toBe(texts.length + 1);
});

test('a variant keeps its text, and does not share the compiled code of its original', () => {
  const model = inline("time: 1; x(0) = 1; x' = -x");
  const faster = deriveModel(
    model,
    'twice as fast',
    mapExpressions(model, (expr) => call('*', 2, expr)),
  );
  const atEnd = (each) => solve({ model: each, values: {} }).sample(['x'], [1])[0][0];
  expectClose(atEnd(model), Math.exp(-1), 1e-5);
  expectClose(atEnd(faster), Math.exp(-2), 1e-5);
  expect(faster.text).toBe(model.text);
});

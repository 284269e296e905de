import { expose, wrap } from 'comlink';
import { expect, onTestFinished, test } from 'vitest';
import { InputError } from '../../src/model/errors';
import { parseTypedNumber } from '../../src/model/typedNumber';
import '../../src/worker/errors';

test('an error leaves a worker with its code and its description', async () => {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  expose({ parseTypedNumber, parseJson: JSON.parse }, port1);
  const api = wrap(port2);

  const error = await api.parseTypedNumber('1,000').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ code: 'ambiguous', description: { code: 'number.comma', values: { text: '1,000' } } });
  await expect(api.parseJson('{')).rejects.toMatchObject({ name: 'SyntaxError' });
});

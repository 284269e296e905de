import { expect, it } from 'vitest';
import { readCopied } from '../../../src/formats/notations/papers/copied/readCopied';
import { remarksOn } from '../../../src/formats/notations/remarks';
import { transcribe } from '../../../src/formats/notations/transcribe';
import { formatMessage } from '../../../src/model/message';

it('gives a fault as a message, with its code and its line', () => {
  const { fault } = transcribe(readCopied, `${'\n'.repeat(1200)}dS/dt = -k S(t - 1)`);
  expect(fault).toMatchObject({ code: 'invalid-model', line: 1201 });
  expect(formatMessage(fault.message)).toBe(
    'Stopped at line 1201: This has a delay, which Lassa Lab does not solve: it runs ordinary differential equations.',
  );
});

it('says where each note applies, and that no span was given', () => {
  const { draft } = transcribe(readCopied, 'dS/dt = -k S\n\nk = 0.1 to 0.5');
  expect(remarksOn(draft).map((remark) => formatMessage(remark))).toEqual([
    'On line 3: What is given for k, 0.1, is a range, so its value is asked for.',
    'It gives no time span, so the span is 100 until you choose another.',
  ]);
});

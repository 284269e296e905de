import { transfer } from 'comlink';

/** A real request may have to wait for one guess, so nothing is guessed while the work is slower than this. */
const SLOWEST_GUESS_MS = 50;

export interface Batch<Output> {
  /** In the order of the inputs, but cut short if the work is slow. Null for a failure, which is told only if it is really asked for. */
  answers: (Output | null)[];
  bytes: number;
}

/** Resolves once the messages that are waiting have been served. A timer would idle for 4 ms. */
const takeTurns = ({ port1, port2 }: MessageChannel) =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** A worker's task in two forms: for an input that is wanted `now`, and for several that may be wanted `soon`. */
export function batchable<Input, Output extends object>(
  compute: (input: Input) => Output,
  arraysOf: (output: Output) => Float64Array[],
) {
  // One slow run may only be a busy device.
  let slowInARow = 0;
  function timed(input: Input): Output {
    const start = performance.now();
    try {
      return compute(input);
    } finally {
      slowInARow = performance.now() - start > SLOWEST_GUESS_MS ? slowInARow + 1 : 0;
    }
  }
  const buffersOf = (outputs: Output[]) => [
    ...new Set(outputs.flatMap(arraysOf).map(({ buffer }) => buffer as ArrayBuffer)),
  ];
  return {
    now(input: Input): Output {
      const output = timed(input);
      return transfer(output, buffersOf([output]));
    },
    async soon(inputs: Input[]): Promise<Batch<Output>> {
      const channel = new MessageChannel();
      const answers: (Output | null)[] = [];
      for (const input of inputs) {
        await takeTurns(channel);
        if (slowInARow > 1) break;
        try {
          answers.push(timed(input));
        } catch {
          answers.push(null);
        }
      }
      channel.port1.close();
      const buffers = buffersOf(answers.filter((answer) => answer !== null));
      return transfer({ answers, bytes: buffers.reduce((sum, { byteLength }) => sum + byteLength, 0) }, buffers);
    },
  };
}

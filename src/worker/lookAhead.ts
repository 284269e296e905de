import type { Remote } from 'comlink';
import { SLIDER_STEPS } from '../model/sliders';
import type { Batch } from './batch';
import type { Lane } from './lane';

const BATCH_SIZE = 12;
const MOST_BYTES = 32e6;
/** Longer jumps mean a flick or a slow device. Guesses would only compete with those, so they wait for a rest. */
const LONGEST_JUMP = 8;
const REST_MS = 150;
/** A batch is aimed at where the thumb will be after this many more moves. */
const LEAD = 4;

export interface Thumb<Input> {
  step: number;
  inputAt(step: number): Input;
}

/** What is known of one slider, while every other value stays as it is. */
interface Sweep<Output> {
  ends: string;
  untried: Set<number>;
  answers: Map<string, Output>;
  bytes: number;
  isAsking: boolean;
}

/**
 * Solves every step of the slider under the pointer, nearest first. A move arrives as a frame begins, so an answer
 * that is asked for only then is always a frame late.
 */
export class LookAhead<Api, Input, Output> {
  private thumb: Thumb<Input> | null = null;
  private jump = 0;
  private sweep: Sweep<Output> | null = null;
  private pause: ReturnType<typeof setTimeout> | undefined;

  /** Answers are found by key alone, so a key must hold everything that decides the answer. */
  constructor(
    private readonly lane: Lane<Api>,
    private readonly solve: (api: Remote<Api>, inputs: Input[]) => Promise<Batch<Output>>,
    private readonly keyOf: (input: Input) => string,
  ) {}

  readonly answerTo = (input: Input): Output | undefined => this.sweep?.answers.get(this.keyOf(input));

  /** With null it stops, but keeps its answers. */
  follow(thumb: Thumb<Input> | null): void {
    this.jump = thumb && this.thumb ? thumb.step - this.thumb.step : 0;
    this.thumb = thumb;
    clearTimeout(this.pause);
    this.pause = Math.abs(this.jump) > LONGEST_JUMP ? setTimeout(() => this.follow(thumb), REST_MS) : undefined;
    void this.ask();
  }

  forget(): void {
    this.follow(null);
    this.sweep = null;
  }

  private sweepOf({ inputAt }: Thumb<Input>): Sweep<Output> {
    const ends = this.keyOf(inputAt(0)) + this.keyOf(inputAt(SLIDER_STEPS));
    if (this.sweep?.ends !== ends) {
      const untried = new Set(Array(SLIDER_STEPS + 1).keys());
      this.sweep = { ends, untried, answers: new Map(), bytes: 0, isAsking: false };
    }
    return this.sweep;
  }

  private async ask(): Promise<void> {
    const { thumb } = this;
    if (!thumb || this.pause !== undefined) return;
    const sweep = this.sweepOf(thumb);
    if (sweep.isAsking || sweep.untried.size === 0 || sweep.bytes > MOST_BYTES) return;
    const aim = thumb.step + LEAD * this.jump;
    const steps = [...sweep.untried].sort((a, b) => Math.abs(a - aim) - Math.abs(b - aim)).slice(0, BATCH_SIZE);
    const inputs = steps.map(thumb.inputAt);
    sweep.isAsking = true;
    // If the worker fails, this sweep asks for no more. The moves are then solved, and any fault told, as they come.
    const batch = await this.lane.guess((api) => this.solve(api, inputs)).catch(() => null);
    if (!batch) return;
    const { answers, bytes } = batch;
    sweep.isAsking = false;
    sweep.bytes += bytes;
    answers.forEach((answer, i) => {
      sweep.untried.delete(steps[i]);
      if (answer !== null) sweep.answers.set(this.keyOf(inputs[i]), answer);
    });
    if (answers.length > 0) void this.ask();
  }
}

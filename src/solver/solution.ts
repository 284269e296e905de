const TERMS = 5;

/**
 * The solution as a function of time. For each step and component it holds [y₀, y₁, a, b, c], which at the fraction θ
 * of the step stand for (1 − θ) y₀ + θ (y₁ + (1 − θ)(a + θ (b + (1 − θ) c))).
 */
export class Solution {
  steps = 0;
  rejectedSteps = 0;
  /** When the Rosenbrock method took over, if it did. */
  stiffFrom: number | null = null;
  interpolant: Float64Array;
  private readonly ends: number[] = [0];
  private lastUsed = 0;

  constructor(readonly size: number) {
    this.interpolant = new Float64Array(64 * TERMS * size);
  }

  /** The start, then the end of every step. */
  get stepTimes(): readonly number[] {
    return this.ends;
  }

  /** Makes room for a step that ends at `end`, and returns where its interpolant goes. */
  addStep(end: number): number {
    const offset = this.steps++ * TERMS * this.size;
    if (offset === this.interpolant.length) {
      const larger = new Float64Array(3 * offset);
      larger.set(this.interpolant);
      this.interpolant = larger;
    }
    this.ends.push(end);
    return offset;
  }

  at(t: number, out: Float64Array = new Float64Array(this.size)): Float64Array {
    const { ends, interpolant, size } = this;
    const step = this.stepHolding(t);
    const done = (t - ends[step]) / (ends[step + 1] - ends[step]);
    const left = 1 - done;
    for (let i = 0, at = step * TERMS * size; i < size; i++, at += TERMS) {
      const from = interpolant[at];
      const to = interpolant[at + 1];
      const bend = interpolant[at + 2] + done * (interpolant[at + 3] + left * interpolant[at + 4]);
      const value = left * from + done * (to + left * bend);
      out[i] = value < 0 && from >= 0 && to >= 0 ? 0 : value;
    }
    return out;
  }

  /** Walks from the step last asked for, since callers go through time in order. */
  private stepHolding(t: number): number {
    let step = this.lastUsed;
    while (step > 0 && t < this.ends[step]) step--;
    while (step < this.steps - 1 && t > this.ends[step + 1]) step++;
    this.lastUsed = step;
    return step;
  }
}

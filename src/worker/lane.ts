import { type Remote, wrap } from 'comlink';
import { messageOf } from '../model/errors';
import { t } from '../model/message';
import './errors';

export type Settled<T> = { value: T } | { error: string };

interface Job<Api> {
  start(api: Remote<Api>): Promise<unknown>;
  settle(result: Settled<unknown>): void;
  retried?: boolean;
}

export interface Patience {
  /** A job that runs longer than this is taken to be stuck. */
  stuckAfterMs: number;
  /** A job whose answer is no longer wanted may hold up the others for this long. */
  supersededAfterMs: number;
}

/**
 * One worker, one job at a time. Each client has at most one job waiting, and a newer one takes its place, so the
 * latest input wins and answers come in order.
 */
export class Lane<Api> {
  private readonly waiting = new Map<object, Job<Api>>();
  private running: {
    client: object;
    job: Job<Api>;
    timers: ReturnType<typeof setTimeout>[];
    superseded: boolean;
  } | null = null;
  private idleCallbacks: (() => void)[] = [];
  private connection: { worker: Worker; api: Remote<Api> } | null = null;

  constructor(
    private readonly spawn: () => Worker,
    private readonly patience: Patience,
  ) {}

  submit<T>(client: object, start: (api: Remote<Api>) => Promise<T>, settle: (result: Settled<T>) => void): void {
    // It goes to the back, so that answers come in the order in which their inputs were given.
    this.waiting.delete(client);
    this.waiting.set(client, { start, settle: settle as Job<Api>['settle'] });
    this.supersede(client);
    this.startNext();
  }

  /** A single job that nothing supersedes. */
  ask<T>(start: (api: Remote<Api>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) =>
      this.submit({}, start, (result) => ('value' in result ? resolve(result.value) : reject(new Error(result.error)))),
    );
  }

  /** Calls back as soon as no job is running, which may be at once. */
  whenIdle(callback: () => void): void {
    if (this.running) this.idleCallbacks.push(callback);
    else callback();
  }

  withdraw(client: object): void {
    this.waiting.delete(client);
    this.supersede(client);
  }

  private connect(): Remote<Api> {
    if (!this.connection) {
      const worker = this.spawn();
      worker.addEventListener('error', () => this.connection?.worker === worker && this.recoverFromCrash());
      this.connection = { worker, api: wrap<Api>(worker) };
    }
    return this.connection.api;
  }

  private supersede(client: object): void {
    if (this.running?.client !== client || this.running.superseded) return;
    this.running.superseded = true;
    this.running.timers.push(setTimeout(() => this.abandon(null), this.patience.supersededAfterMs));
  }

  private startNext(): void {
    const [next] = this.waiting;
    if (this.running || !next) return;
    const [client, job] = next;
    this.waiting.delete(client);
    const seconds = this.patience.stuckAfterMs / 1000;
    const giveUp = () =>
      this.abandon({
        error: t(
          'lane.stuck',
          'This took more than {seconds} seconds, so it was stopped. Try a shorter time span or less extreme values.',
          { seconds },
        ),
      });
    const running = { client, job, superseded: false, timers: [setTimeout(giveUp, this.patience.stuckAfterMs)] };
    this.running = running;
    const finish = (result: Settled<unknown>) => this.running === running && this.finish(result);
    (async () => job.start(this.connect()))().then(
      (value) => finish({ value }),
      (error) => finish({ error: messageOf(error) }),
    );
  }

  private finish(result: Settled<unknown> | null): void {
    const { running } = this;
    this.running = null;
    for (const timer of running?.timers ?? []) clearTimeout(timer);
    // The next job goes first, so that the worker computes while the page draws.
    this.startNext();
    if (!this.running) for (const callback of this.idleCallbacks.splice(0)) callback();
    if (result) running?.job.settle(result);
  }

  private abandon(result: Settled<unknown> | null): void {
    this.connection?.worker.terminate();
    this.connection = null;
    this.finish(result);
  }

  private recoverFromCrash(): void {
    const { running } = this;
    const retry = running && !running.job.retried && !running.superseded;
    if (retry) this.waiting.set(running.client, { ...running.job, retried: true });
    this.abandon(
      retry || running?.superseded
        ? null
        : {
            error: t('lane.crashed', 'The calculation crashed twice. Change a value to try again, or reload the page.'),
          },
    );
  }
}

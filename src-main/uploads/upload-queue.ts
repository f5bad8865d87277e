import { inputError, type MirrorResult, type Progress, type Screen, type SendResult } from '@vfd-studio/api';
import { getDriver } from '@vfd-studio/design/modules';
import { erasedBy } from '@vfd-studio/design/output';
import { msg, stepsMs, type FramePlanner, type LinkCost, type Step } from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';
import { whileAwake } from '../system/awake.ts';
import { createTurns } from '../system/in-turn.ts';
import { exchange } from './exchange.ts';
import { guardedUpload } from './guarded-upload.ts';
import { PowerRule } from './power-rule.ts';
import type { UnfinishedNote } from './unfinished.ts';
import { upload } from './upload.ts';

/** One channel's work, a job at a time. */
export class UploadQueue {
  readonly #channel: Channel;
  readonly #cost: LinkCost;
  readonly #powerRule: PowerRule;
  readonly #unfinished?: UnfinishedNote;
  readonly #inTurn = createTurns();
  #cancelSends = new AbortController();
  readonly #cancelMirrors = new AbortController();
  /** Knows what is on the glass. Absent whenever that is in doubt. */
  #planner?: FramePlanner;
  /** The last screen that came as steps, if nothing was sent since. */
  #lastSteps?: readonly Step[];
  #waiting?: { screen: Screen; readonly result: Promise<MirrorResult> };

  constructor(channel: Channel, cost: LinkCost, unfinished?: UnfinishedNote) {
    this.#cost = cost;
    this.#unfinished = unfinished;
    this.#channel = channel;
    this.#powerRule = new PowerRule(channel);
  }

  send(steps: readonly Step[], progress: (progress: Progress) => void): Promise<SendResult> {
    // A clock command on its own may hold a time that the user chose.
    const setsClock = steps.some((step) => step.confirm);
    return this.#job(async (cancel) => {
      const options = { cancel, progress, setsClock, unfinished: this.#unfinished };
      const waiting = (remainingMs: number): void =>
        progress({ label: msg`Waiting to switch the power`, sentBytes: 0, totalBytes: 1, remainingMs });
      const run = (): Promise<SendResult> =>
        this.#powerRule.keep(steps, () => guardedUpload(this.#channel, steps, options), { cancel, waiting });
      const { bytes, confirmed } = await (this.#channel.link.virtual ? run() : whileAwake(run));
      return { bytes, confirmed };
    });
  }

  exchange(steps: readonly Step[]): Promise<Uint8Array> {
    return this.#job((cancel) =>
      this.#powerRule.keep(steps, () => exchange(this.#channel, steps, cancel), { cancel }),
    );
  }

  powerCycle(): Promise<void> {
    return this.#job(async () => {
      const { virtual, label } = this.#channel.link;
      if (!virtual) {
        throw inputError(msg`The power of ${label} cannot be switched from here.`, msg`Switch it by hand.`);
      }
      virtual.powerCycle();
    });
  }

  #job<T>(run: (cancel: AbortSignal) => Promise<T>): Promise<T> {
    const cancel = this.#cancelSends.signal;
    // A later screen must not take the place of one that is ahead of this job.
    this.#waiting = undefined;
    return this.#inTurn(() => {
      this.#planner = this.#lastSteps = undefined;
      return run(cancel);
    });
  }

  /** The latest screen wins: one that has not started yet is replaced, and shares its successor's result. */
  mirror(screen: Screen): Promise<MirrorResult> {
    if (this.#waiting) {
      this.#waiting.screen = screen;
      return this.#waiting.result;
    }
    const waiting = {
      screen,
      result: this.#inTurn((): Promise<MirrorResult> => {
        if (this.#waiting === waiting) this.#waiting = undefined;
        return this.#show(waiting.screen);
      }),
    };
    this.#waiting = waiting;
    return waiting.result;
  }

  cancelSends(): void {
    this.#cancelSends.abort();
    this.#cancelSends = new AbortController();
  }

  /** Cancels every job, and resolves when the command under way is whole. */
  async stop(): Promise<void> {
    this.#cancelSends.abort();
    this.#cancelMirrors.abort();
    await this.#inTurn(() => Promise.resolve());
  }

  async #show(screen: Screen): Promise<MirrorResult> {
    const [known, last] = [this.#planner, this.#lastSteps];
    this.#planner = this.#lastSteps = undefined;
    if ('steps' in screen) {
      const erased = erasedBy(screen.steps);
      if (erased.length > 0) {
        throw inputError(
          msg`Live mode does not erase flash (${erased.reduce((all, next) => msg`${all}; ${next}`)}).`,
          msg`Use Send.`,
        );
      }
      const { withoutRepeats } = getDriver(this.#channel.module.spec.id);
      const result = await this.#update(withoutRepeats?.(screen.steps, last) ?? screen.steps);
      this.#lastSteps = screen.steps;
      return result;
    }
    const planner = known ?? this.#channel.module.createPlanner(this.#cost, { ownsUserCharacters: true });
    const result = await this.#update(planner.next(screen.still));
    this.#planner = planner;
    return result;
  }

  async #update(steps: readonly Step[]): Promise<MirrorResult> {
    const cancel = this.#cancelMirrors.signal;
    const result = await this.#powerRule.keep(steps, () => upload(this.#channel, steps, { cancel }), {
      cancel,
    });
    // Stale screens would otherwise queue up in an adapter's buffer.
    await this.#channel.idle(0, cancel);
    return { ...result, linkMs: stepsMs(this.#channel.module, this.#cost, steps) };
  }
}

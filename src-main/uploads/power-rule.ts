import { getDriver } from '@vfd-studio/design/modules';
import type { Step } from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';

/** Keeps the least time between two switchings of a module's VFD power, over all the jobs of one connection. */
export class PowerRule {
  readonly #channel: Channel;
  /** A module starts with its power on, and cannot be asked. */
  #on = true;
  #freeAt = 0;

  constructor(channel: Channel) {
    this.#channel = channel;
  }

  /** Runs `send` as soon as its steps may leave. A cancel ends the wait, and is left for `send` to report. */
  async keep<T>(
    steps: readonly Step[],
    send: () => Promise<T>,
    { cancel, waiting }: { cancel?: AbortSignal; waiting?: (ms: number) => void },
  ): Promise<T> {
    const { module, link } = this.#channel;
    const { power } = getDriver(module.spec.id).hardware.controls;
    const states = steps.flatMap(({ command }) => power?.after(command) ?? []);
    if (!power || link.virtual || states.every((on) => on === this.#on)) return send();

    const leftMs = this.#freeAt - performance.now();
    if (leftMs > 0) {
      waiting?.(leftMs);
      await this.#channel.pause(leftMs, cancel);
      if (cancel?.aborted) return send();
    }
    try {
      return await send();
    } finally {
      this.#on = states.at(-1) ?? this.#on;
      this.#freeAt = performance.now() + power.intervalMs;
    }
  }
}

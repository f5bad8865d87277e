import { setImmediate as nextTurn } from 'node:timers/promises';
import { nameCharacters } from '@vfd-studio/design/compile';
import { missingCharacters, type Field, type Project, type Value } from '@vfd-studio/design/model';
import {
  createHostPlayer,
  type GlassCare,
  type HostPlayer,
  type HostUpdate,
  type LiveValues,
} from '@vfd-studio/design/output';
import {
  getModule,
  msg,
  VfdError,
  type DisplayModule,
  type Emulator,
  type LinkCost,
  type Picture,
  type Step,
  type Words,
} from '@vfd-studio/protocol';
import type { Channel } from '../devices/channel.ts';
import { owedMs, upload } from '../uploads/upload.ts';
import type { QuietNotes } from './quiet-notes.ts';
import type { ValueSink } from './source.ts';
import { endStrayCommand, hasRestarted } from './stay-connected.ts';

export const DEFAULT_REDRAW_MS = 60_000;
/** How often a module that can reply is asked. It is also the longest sleep, so a clock that was set shows this soon. */
const LOOK_MS = 2000;

export interface SignOptions {
  readonly values: LiveValues;
  readonly link: LinkCost;
  readonly notes: QuietNotes;
  readonly care?: GlassCare;
  /** How often the whole screen is written again, for a module that restarted unseen. */
  readonly redrawMs?: number;
  /** Time stands still at this time of day. */
  readonly frozenAt?: Date;
  /** Told after each update that sent something. */
  readonly shown?: (glass: Emulator) => void;
}

/** A project that follows live values. It holds only the newest, so nothing queues behind a slow link. */
export class Sign implements ValueSink {
  readonly sent = { frameCount: 0, bytes: 0 };
  readonly #project: Project;
  /** The fields whose characters have been looked for in the fonts. */
  readonly #spelled = new WeakSet<Field>();
  readonly #options: SignOptions;
  readonly #module: DisplayModule;
  readonly #player: HostPlayer;
  /** It is given all that the module is sent. */
  readonly #glass: Emulator;
  readonly #startedAt = performance.now();
  #hasNews = false;
  #isFinishing = false;
  #wake?: () => void;
  /** While a module is driven: those who wait to see the values that have been set. */
  #viewers?: (() => void)[];
  #isSending = false;

  constructor(project: Project, options: SignOptions) {
    this.#project = project;
    this.#options = options;
    this.#module = getModule(project.module);
    this.#player = createHostPlayer(project, options.link, options);
    this.#glass = this.#module.createEmulator();
  }

  get fields(): readonly Field[] {
    return this.#options.values.fieldsAt(this.#ms);
  }

  set(values: Readonly<Record<string, unknown>>): void {
    this.#options.values.set(values, this.#ms);
    this.#hasNews = true;
    this.wake();
  }

  values(): Record<string, Value> {
    return this.#options.values.values;
  }

  async picture(): Promise<Picture> {
    const viewers = this.#viewers;
    if (viewers && (this.#hasNews || this.#isSending)) {
      await new Promise<void>((resolve) => {
        viewers.push(resolve);
        this.wake();
      });
    }
    return this.#glass.picture();
  }

  note(words: Words): void {
    this.#options.notes.note(words);
  }

  /** Ends the loop's sleep. Call it when the link is lost, or the loop is to stop. */
  wake(): void {
    this.#wake?.();
  }

  /** Makes `drive` return once the last values have reached the module. */
  finish(): void {
    this.#isFinishing = true;
    this.wake();
  }

  /** The steps to the newest values. They must be sent. */
  update(): HostUpdate {
    const { notes, frozenAt } = this.#options;
    this.#hasNews = false;
    this.#warnOfCharacters();
    try {
      const update = this.#player.at(this.#ms, frozenAt ?? new Date());
      if (update.warning) notes.once(msg`Warning: ${update.warning}`);
      return update;
    } catch (error) {
      if (!(error instanceof VfdError)) throw error;
      notes.once(msg`The display keeps what it shows. ${error.words.message} ${error.words.remedy}`);
      this.#player.redraw();
      return { steps: [] };
    }
  }

  /** Draws everything, then keeps the module up to date until `stop` or `finish`. A fault of the link is thrown. */
  async drive(channel: Channel, stop: AbortSignal): Promise<void> {
    const { redrawMs = DEFAULT_REDRAW_MS } = this.#options;
    const viewers: (() => void)[] = (this.#viewers = []);
    let [lookAt, redrawAt] = [this.#ms + LOOK_MS, this.#ms + redrawMs];
    this.#player.redraw();
    channel.takeUnasked();
    try {
      while (!stop.aborted) {
        if (this.#ms >= lookAt) {
          // The design's own raw commands may have asked for the ID.
          const wasAsked = this.#glass.takeReplies().length > 0;
          if ((await hasRestarted(channel)) && !wasAsked) this.#player.redraw();
          lookAt = this.#ms + LOOK_MS;
        }
        const isRedrawDue = this.#ms >= redrawAt;
        if (isRedrawDue) {
          await endStrayCommand(channel);
          this.#player.refresh();
        }
        const [isLast, waiting] = [this.#isFinishing, viewers.length];
        const { steps, nextMs = Infinity } = this.update();
        if (steps.length > 0) await this.#send(channel, steps, stop);
        for (const show of viewers.splice(0, waiting)) show();
        if (isRedrawDue) redrawAt = this.#ms + redrawMs;
        if (isLast) return void (await upload(channel, []));
        channel.throwIfEnded();
        await this.#sleep(Math.min(nextMs, lookAt, redrawAt), stop);
        channel.throwIfEnded();
      }
    } finally {
      this.#viewers = undefined;
      this.#isSending = false;
      for (const show of viewers) show();
    }
  }

  get #ms(): number {
    return this.#options.frozenAt ? 0 : performance.now() - this.#startedAt;
  }

  #warnOfCharacters(): void {
    for (const field of this.fields) {
      if (this.#spelled.has(field)) continue;
      this.#spelled.add(field);
      for (const character of missingCharacters(this.#project, field)) {
        const name = nameCharacters([character]);
        this.#options.notes.once(msg`Warning: the font lacks ${name}, so a mark stands in its place.`);
      }
    }
  }

  /** Resolves when the link is free again. */
  async #send(channel: Channel, steps: readonly Step[], cancel: AbortSignal): Promise<void> {
    const glass = this.#glass;
    this.#isSending = true;
    const { bytes } = await upload(channel, steps, { cancel, closingRequest: false });
    this.sent.bytes += bytes;
    this.sent.frameCount++;
    glass.advanceTo(Math.max(glass.nowMs, this.#ms));
    for (const step of steps) {
      glass.apply(step.command);
      glass.advanceTo(glass.nowMs + owedMs(this.#module, step));
    }
    glass.takeWarnings();
    this.#isSending = false;
    this.#options.shown?.(glass);
    await channel.idle(0, cancel);
  }

  async #sleep(untilMs: number, stop: AbortSignal): Promise<void> {
    if (!this.#hasNews && !this.#isFinishing && !this.#viewers?.length && !stop.aborted) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          clearTimeout(timer);
          stop.removeEventListener('abort', wake);
          this.#wake = undefined;
          resolve();
        };
        const timer = setTimeout(wake, Math.ceil(untilMs - this.#ms));
        stop.addEventListener('abort', wake);
        this.#wake = wake;
      });
    }
    // Values that came together make one update.
    await nextTurn();
  }
}

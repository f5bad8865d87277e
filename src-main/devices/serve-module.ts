import {
  getWire,
  picturesEqual,
  VirtualModule,
  type Decoded,
  type DisplayModule,
  type Emulator,
  type Picture,
  type VfdError,
} from '@vfd-studio/protocol';
import { nativeDrivers } from './drivers.ts';
import type { LinkListener } from './link.ts';
import { lostError } from './port-errors.ts';
import { startReceptionClock } from './reception-clock.ts';
import { openSerialLink } from './serial-link.ts';
import { serialByteMs, type SerialSettings } from './serial-settings.ts';
import { ADAPTER_DELAY_MS, waitUntil } from './wait.ts';

export interface Onlooker {
  listening(): void;
  /** Replies wait for this, so a host that got its answer can rely on what was saved. */
  glassChanged?(emulator: Emulator): Promise<void>;
  crossed?(from: 'host' | 'module', bytes: Uint8Array): void;
  acted(decoded: readonly Decoded[], emulator: Emulator): void;
}

const FRAME_MS = 40;
const LAST_REPLY_MS = 1000;

/** Plays a module on a serial port, in real time, until `stop` is aborted or the port is lost. */
export async function serveModule(
  module: DisplayModule,
  path: string,
  settings: SerialSettings,
  stop: AbortSignal,
  onlooker: Onlooker,
): Promise<void> {
  const virtual = new VirtualModule(module, getWire(module, settings.bridge));
  const { emulator } = virtual;
  const startedAt = performance.now();
  const byteMs = serialByteMs(settings);
  const advance = (agoMs = 0): void =>
    emulator.advanceTo(Math.max(emulator.nowMs, performance.now() - startedAt - agoMs));
  const state: { lost?: VfdError; news: boolean; wake?: () => void } = { news: false };
  const wake = (): void => {
    state.news = true;
    state.wake?.();
  };
  let clock: ReturnType<typeof startReceptionClock> | undefined;
  const listener: LinkListener = {
    received(bytes) {
      const reception = clock?.read();
      onlooker.crossed?.('host', bytes);
      // The system hands bytes over in bursts, but a module gets them at the line's speed.
      advance(bytes.length * byteMs);
      const decoded = [...bytes].flatMap((byte) => {
        emulator.advanceTo(emulator.nowMs + byteMs);
        return virtual.write(Uint8Array.of(byte), reception);
      });
      onlooker.acted(decoded, emulator);
      wake();
    },
    lost(error) {
      state.lost = error;
      wake();
    },
  };

  let shown: { picture: Picture; brightness: number } | undefined;
  async function showGlass(): Promise<void> {
    if (!onlooker.glassChanged) return;
    const now = { picture: emulator.picture(), brightness: emulator.brightness };
    if (shown?.brightness === now.brightness && picturesEqual(shown.picture, now.picture)) return;
    shown = now;
    await onlooker.glassChanged(emulator);
  }

  const link = await openSerialLink(path, settings, listener, nativeDrivers);
  stop.addEventListener('abort', wake);
  let wireFreeAt = 0;
  try {
    await showGlass();
    if (emulator.checksArrivals) clock = startReceptionClock(byteMs);
    onlooker.listening();
    for (;;) {
      const ending = stop.aborted || state.lost !== undefined;
      state.news = false;
      advance();
      onlooker.acted([], emulator);
      const { animating } = emulator;
      const replies = emulator.takeReplies();
      await showGlass();
      if (ending) break;
      if (replies.length > 0) {
        onlooker.crossed?.('module', replies);
        wireFreeAt = Math.max(wireFreeAt, performance.now()) + replies.length * byteMs;
        // Not awaited: a host that never reads must not stop the display.
        link.write(replies).catch((cause) => listener.lost(lostError(path, cause)));
      }
      if (state.news) continue;
      await new Promise<void>((resolve) => {
        state.wake = resolve;
        if (animating) setTimeout(resolve, FRAME_MS);
      });
    }
    if (state.lost && !stop.aborted) throw state.lost;
  } finally {
    clock?.stop();
    // The last reply may still be in the adapter. A host that asks without end must not hold up the stop.
    const closesAt = Math.min(wireFreeAt + ADAPTER_DELAY_MS, performance.now() + LAST_REPLY_MS);
    if (!state.lost) await waitUntil(closesAt, { coarse: true });
    await link.close();
  }
}

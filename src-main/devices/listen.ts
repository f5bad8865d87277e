import type { Connection, SerialTarget } from '@vfd-studio/api';
import { getWire, type DisplayModule, VfdError } from '@vfd-studio/protocol';
import { lostError } from './port-errors.ts';
import { serialSettings } from './serial-settings.ts';
import { serveModule } from './serve-module.ts';
import type { TrafficTap } from './traffic-tap.ts';

export interface Listening {
  readonly connection: Connection;
  /** Resolves once the port is free. */
  stop(): Promise<void>;
}

/** Makes the application a module on a serial port. Resolves once the port is open. */
export function listenAsModule(
  module: DisplayModule,
  target: SerialTarget,
  tap: TrafficTap,
  lost: (error: VfdError) => void,
): Promise<Listening> {
  const settings = serialSettings(module, target);
  const ids = { moduleId: module.spec.id, wireId: getWire(module, settings.bridge).id };
  const stopping = new AbortController();
  return new Promise((resolve, reject) => {
    let fail: (error: VfdError) => void = reject;
    const served = serveModule(module, target.path, settings, stopping.signal, {
      listening() {
        fail = lost;
        resolve({ connection: { ...ids, target, label: target.path }, stop });
      },
      crossed: (from, bytes) =>
        tap.record({ ...ids, direction: from === 'host' ? 'received' : 'sent', from, bytes }),
      // The window replays the traffic itself, so these would only pile up.
      acted: (_, emulator) => void emulator.takeWarnings(),
    }).catch((cause: unknown) => fail(cause instanceof VfdError ? cause : lostError(target.path, cause)));

    async function stop(): Promise<void> {
      stopping.abort();
      await served;
    }
  });
}

import { msg, VirtualModule, type DisplayModule, type Wire } from '@vfd-studio/protocol';
import type { Link, LinkListener } from './link.ts';

/** Only a parallel bus carries every command of a module that has one. */
export const virtualWire = ({ wires }: DisplayModule): Wire =>
  wires.find(({ id }) => id === 'bus') ?? wires[0];

/** An emulator in this process. Its clock follows the real one, and waits move it further and take no time. */
export function openVirtualLink(module: DisplayModule, listener: LinkListener): Link {
  const wire = virtualWire(module);
  const virtual = new VirtualModule(module, wire);
  const { emulator } = virtual;
  const passReplies = (): void => listener.received(emulator.takeReplies());
  let caughtUpAt = performance.now();
  function catchUp(): void {
    const now = performance.now();
    emulator.advanceTo(emulator.nowMs + now - caughtUpAt);
    caughtUpAt = now;
    // The ID that a macro sends as it ends may be old, and must not pass for the answer to the next request.
    emulator.takeReplies();
  }
  return {
    label: msg`Virtual display`,
    wireId: wire.id,
    sliceBytes: Infinity,
    silenceRemedy: msg`Connect to it again, which switches it off and on.`,
    virtual: {
      look() {
        catchUp();
        const { brightness, showsStandIns } = emulator;
        return { picture: emulator.picture(), brightness, showsStandIns };
      },
      powerCycle() {
        catchUp();
        virtual.powerCycle();
      },
    },
    write(bytes) {
      catchUp();
      virtual.write(bytes);
      // Nobody reads these here, and a day of Live mode would pile them up.
      emulator.takeWarnings();
      passReplies();
      return Promise.resolve();
    },
    drain: () => Promise.resolve(),
    skipTime(ms) {
      emulator.advanceTo(emulator.nowMs + ms);
      passReplies();
    },
    close: () => Promise.resolve(),
  };
}

import { VirtualModule, type DisplayModule } from '@vfd-studio/protocol';
import type { Link, LinkListener } from './link.ts';

/** An emulator in this process. Waits move its clock and take no time. */
export function openVirtualLink(module: DisplayModule, listener: LinkListener): Link {
  // Only a parallel bus carries every command of a module that has one.
  const wire = module.wires.find(({ id }) => id === 'bus') ?? module.wires[0];
  const virtual = new VirtualModule(module, wire);
  const { emulator } = virtual;
  const passReplies = (): void => listener.received(emulator.takeReplies());
  return {
    label: 'Virtual display',
    wireId: wire.id,
    sliceBytes: Infinity,
    silenceRemedy: 'Connect to it again, which switches it off and on.',
    write(bytes) {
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

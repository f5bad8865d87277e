import { VirtualModule, type DisplayModule, type Emulator, type Step } from '@vfd-studio/protocol';

/** A module that was powered on and then sent the steps, as encoded bytes. */
export function emulate(module: DisplayModule, steps: readonly Step[]): Emulator {
  const virtual = new VirtualModule(module);
  virtual.run(steps);
  return virtual.emulator;
}

import { inputError, DEFAULT_FLASH_WAIT_MS, type Target } from '@vfd-studio/api';
import {
  boardProblems,
  createBusDriver,
  FIRMATA_BUS_LABELS,
  Message,
  msg,
  type ModuleSpec,
  type Words,
} from '@vfd-studio/protocol';
import type { Patience } from '../channel.ts';
import type { Drivers } from '../drivers.ts';
import type { Link, LinkListener } from '../link.ts';
import { openSerialLink } from '../serial-link.ts';
import { Board } from './board.ts';

const STANDARD_FIRMATA = { baud: 57600, parity: 'none', rtsCts: false } as const;

/** A module behind an Arduino. A write resolves only when its last edge has reached the module. */
export async function openFirmataLink(
  spec: ModuleSpec,
  target: Extract<Target, { kind: 'firmata' }>,
  listener: LinkListener,
  drivers: Drivers,
  patience: Patience,
): Promise<Link> {
  const { path, bus, flashWaitMs = DEFAULT_FLASH_WAIT_MS } = target;
  const driver = createBusDriver(spec, target);
  const board = new Board(path, listener, patience);
  try {
    const modes = await board.open((port) => openSerialLink(path, STANDARD_FIRMATA, port, drivers));
    const problems = boardProblems(spec, target, modes).map(
      (problem): Words => problem.words ?? problem.message,
    );
    if (problems.length > 0) {
      throw inputError(
        msg`The board on ${path} cannot be wired that way. ${problems.reduce((all, next) => msg`${all} ${next}`)}`,
        bus === 'i2c' ? msg`Upload StandardFirmata to it.` : msg`Correct the pin map.`,
      );
    }
    await board.run(driver.start());
  } catch (error) {
    await board.close();
    throw error;
  }
  return {
    label: msg`${path} (Arduino, ${new Message(FIRMATA_BUS_LABELS[bus])})`,
    wireId: driver.wireId,
    sliceBytes: driver.sliceBytes,
    flashWaitMs,
    write: async (bytes) => board.run(driver.carry(bytes)),
    drain: () => Promise.resolve(),
    close: () => board.close(),
  };
}

import type { Target } from '@vfd-studio/api';
import { createPicture, type DisplayModule, type Picture } from '@vfd-studio/protocol';
import { SerialPort } from 'serialport';
import { onTestFinished, vi } from 'vitest';
import { PATIENCE, type Patience } from '../src-main/devices/channel.ts';
import { connect } from '../src-main/uploads/connect.ts';
import { nativeDrivers } from '../src-main/devices/drivers.ts';
import { SimulatedUno } from './firmata-board.ts';
import type { Peripheral } from './firmata-buses.ts';
import { openPtyPair } from './pty.ts';

type Wiring = Omit<Extract<Target, { kind: 'firmata' }>, 'kind' | 'path'>;

/** A simulated Uno on a pseudo-terminal with a module wired to it, until the test ends. */
export async function openRig(module: DisplayModule, peripheral: Peripheral) {
  const pty = await openPtyPair();
  const uno = await SimulatedUno.open(pty.module, peripheral);
  onTestFinished(() => uno.close().then(() => pty.close()));
  const lost = vi.fn();
  // A pseudo-terminal has no DTR line to restart the board with.
  class RestartingPort extends SerialPort {
    override open(opened?: (error: Error | null) => void): void {
      this.once('open', () => uno.portOpened());
      super.open(opened);
    }
  }
  const drivers = { ...nativeDrivers, serial: async () => RestartingPort as typeof SerialPort };
  async function plugIn(wiring: Wiring, patience: Partial<Patience> = {}) {
    const target = { kind: 'firmata', path: pty.host, ...wiring } as const;
    const { channel } = await connect(module, target, {
      lost,
      drivers,
      patience: { ...PATIENCE, ...patience },
    });
    onTestFinished(() => channel.close());
    return channel;
  }
  return { pty, uno, lost, plugIn };
}

/** An uneven pattern in the top left corner, or all over. */
export function patternFor({ spec }: DisplayModule, width = spec.width, height = spec.height): Picture {
  const picture = createPicture(spec.width, spec.height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      picture.dots[y * spec.width + x] = (x * x + 3 * y + x * y) % 7 < 3 ? 255 : 0;
  }
  return picture;
}

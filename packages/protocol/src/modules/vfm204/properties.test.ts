import fc from 'fast-check';
import { anyCommand } from '../../../../../test-support/module-arbitraries.ts';
import { describeModuleProperties } from '../../../../../test-support/module-properties.ts';
import { vfm204 } from './index.ts';

const FOUR_BIT_WIRES = ['los-panel', 'vdr-lcd', 'bus4'];

const shape = fc.array(fc.constantFrom(0, 255), { minLength: 40, maxLength: 40 });

/** Eight shapes, blank and full, in any cells. */
const picture = fc
  .tuple(
    fc.array(shape, { minLength: 8, maxLength: 8 }),
    fc.array(fc.nat(9), { minLength: 80, maxLength: 80 }),
  )
  .map(([shapes, cells]) => {
    const all = [Array(40).fill(0), Array(40).fill(255), ...shapes];
    const dots = Uint8Array.from({ length: 100 * 32 }, (_, at) => {
      const [x, y] = [at % 100, Math.floor(at / 100)];
      return all[cells[(y >> 3) * 20 + Math.floor(x / 5)]][(y % 8) * 5 + (x % 5)];
    });
    return { width: 100, height: 32, dots };
  });

function commands({ id }) {
  const busWidth = FOUR_BIT_WIRES.includes(id) ? 4 : 8;
  const command = anyCommand(vfm204).map((one) => (one.name === 'setFunction' ? { ...one, busWidth } : one));
  return fc.array(command, { maxLength: 30, size: 'max' });
}

describeModuleProperties(vfm204, { commands, picture, runs: 30 });

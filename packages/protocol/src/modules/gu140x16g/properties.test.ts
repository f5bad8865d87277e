import fc from 'fast-check';
import { anyCommand } from '../../../../../test-support/module-arbitraries.ts';
import { describeModuleProperties } from '../../../../../test-support/module-properties.ts';
import { bridges } from '../../links/bridges.ts';
import { imageLength } from './image.ts';
import { gu140x16g } from './index.ts';

const sorted = (most) => fc.tuple(fc.nat(most), fc.nat(most)).map((pair) => pair.sort((a, b) => a - b));

function anyImage(mostByte) {
  return fc
    .tuple(sorted(139), sorted(15), fc.constantFrom(...'HVhv'))
    .chain(([[x1, x2], [y1, y2], order]) => {
      const image = { name: 'writeImage', x1, y1, x2, y2, order };
      const length = imageLength(image);
      return fc
        .uint8Array({ minLength: length, maxLength: length, max: mostByte })
        .map((data) => ({ ...image, data }));
    });
}

describeModuleProperties(gu140x16g, {
  runs: 25,
  commands(wire) {
    const bridge = bridges.find(({ id }) => id === wire.id);
    const width = bridge?.busWidth ?? (wire.id === 'bus4' ? 4 : 8);
    const luminance = fc.tuple(fc.nat(15), fc.constantFrom(25, 50, 75, 100)).map(([ignored, percent]) => [
      { name: 'selectInterface', width, ignored },
      { name: 'setLuminance', percent },
    ]);
    const others = anyCommand(gu140x16g, ['selectInterface', 'setLuminance', 'writeImage']);
    // A bridge carries an image with FDH or FEH as several commands.
    const one = fc.oneof({ arbitrary: others, weight: 6 }, anyImage(bridge ? 0xfc : 0xff));
    const group = fc.oneof({ arbitrary: one.map((command) => [command]), weight: 9 }, luminance);
    return fc.array(group, { maxLength: 30, size: 'max' }).map((groups) => groups.flat());
  },
});

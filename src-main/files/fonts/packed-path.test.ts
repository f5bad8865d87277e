import { outlines } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { packPath, unpackPath } from './packed-path.ts';

test.each([
  [1, 4],
  [1 / 3, 8],
])('a path scaled by %d keeps its outline exactly, in %d bytes a number', (scale, bytes) => {
  const steps: [string, number[]][] = [
    ['moveTo', [0, -5]],
    ['lineTo', [10, 0]],
    ['quadraticCurveTo', [20, 10, 10, 20]],
    ['closePath', []],
    ['moveTo', [2, 2]],
    ['bezierCurveTo', [4, 1, 7, 5, 2, 8]],
  ];
  const path = {
    commands: steps.map(([command, args]) => ({ command, args: args.map((one) => one * scale) })),
  };
  const packed = packPath(path);
  expect(packed.BYTES_PER_ELEMENT).toBe(bytes);
  expect(outlines.flatten(unpackPath(packed), 1000)).toEqual(outlines.flatten(path, 1000));
});

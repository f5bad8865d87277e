import {
  LEVEL_VALUES,
  VfdError,
  type Command,
  type DisplayModule,
  type FieldInfo,
  type FieldValue,
  type ModuleSpec,
  type Picture,
  type Wire,
} from '@vfd-studio/protocol';
import fc from 'fast-check';

/** Enough to span several HID reports, and little enough to keep the suites quick. */
const MOST_EXTRA_BYTES = 150;

function anyValue(field: FieldInfo): fc.Arbitrary<FieldValue> {
  switch (field.kind) {
    case 'number': {
      // Low values satisfy the limits that join several fields most often.
      const { min, max } = field;
      return fc.oneof(fc.integer({ min, max }), fc.integer({ min, max: Math.min(max, min + 94) }));
    }
    case 'choice':
      return fc.constantFrom(...field.choices);
    case 'flag':
      return fc.boolean();
    case 'bytes': {
      const { minLength } = field;
      const maxLength = Math.min(field.maxLength, minLength + MOST_EXTRA_BYTES);
      return fc.uint8Array({ minLength, maxLength, size: 'max' });
    }
  }
}

/** False where the encoder refuses the command as it should, with a `VfdError`. */
export function canCarry<C extends Command>(wire: Wire<C>, command: C): boolean {
  try {
    wire.encode(command);
    return true;
  } catch (error) {
    if (error instanceof VfdError) return false;
    throw error;
  }
}

/** Commands with each field in its declared range. One may still break a limit that joins several fields. */
export function anyCommand<C extends Command>(
  module: DisplayModule<C>,
  except: readonly string[] = [],
): fc.Arbitrary<C> {
  const each = module.commands
    .filter(({ name }) => !except.includes(name))
    .map(({ name, fields }) =>
      fc
        .record(Object.fromEntries(fields.map((field) => [field.name, anyValue(field)])))
        .map((values) => ({ name, ...values }) as C),
    );
  return fc.oneof(...each);
}

/** Rectangles of one level or of noise on dark or lit, in the levels that the module has. */
export function anyPicture({ width, height, levels }: ModuleSpec): fc.Arbitrary<Picture> {
  const level = fc.constantFrom<number>(...(levels === 5 ? LEVEL_VALUES : [0, 255]));
  const span = (size: number) => fc.tuple(fc.nat(size - 1), fc.nat(size - 1));
  const patch = fc.tuple(span(width), span(height), fc.array(level, { minLength: 1, maxLength: 37 }));
  return fc.tuple(level, fc.array(patch, { maxLength: 4 })).map(([background, patches]) => {
    const dots = new Uint8Array(width * height).fill(background);
    for (const [xs, ys, pattern] of patches) {
      for (let y = Math.min(...ys); y <= Math.max(...ys); y++) {
        for (let x = Math.min(...xs); x <= Math.max(...xs); x++) {
          dots[y * width + x] = pattern[(x + y * y + ((x * y) >> 2)) % pattern.length] ?? 0;
        }
      }
    }
    return { width, height, dots };
  });
}

/** Lengths of the pieces in which a stream arrives, to be repeated. */
export const anySplit = fc.array(fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 200 })), {
  minLength: 1,
});

export function split(bytes: Uint8Array, lengths: readonly number[]): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;) {
    const length = lengths[pieces.length % lengths.length] ?? 1;
    pieces.push(bytes.subarray(at, (at += length)));
  }
  return pieces;
}

// A glyph's path as one row of numbers, in a small part of the memory that fontkit's objects take. Each step is the
// count of its coordinates, negative if it starts a contour, and then those.

interface Path {
  readonly commands: readonly { readonly command: string; readonly args: readonly number[] }[];
}

export type PackedPath = Float32Array | Float64Array;

export function packPath({ commands }: Path): PackedPath {
  const numbers: number[] = [];
  for (const { command, args } of commands) {
    numbers.push(command === 'moveTo' ? -args.length : args.length);
    for (const coordinate of args) numbers.push(coordinate);
  }
  return numbers.every((one) => Math.fround(one) === one)
    ? new Float32Array(numbers)
    : new Float64Array(numbers);
}

/** Only `moveTo` keeps its name: the count of coordinates tells the other steps apart. */
export function unpackPath(packed: PackedPath): Path {
  const commands = [];
  for (let at = 0; at < packed.length;) {
    const count = packed[at++] ?? 0;
    const args = new Array<number>(Math.abs(count));
    for (let i = 0; i < args.length; i++) args[i] = packed[at++] ?? 0;
    commands.push({ command: count < 0 ? 'moveTo' : '', args });
  }
  return { commands };
}

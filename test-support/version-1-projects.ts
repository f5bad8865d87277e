// Seeded project files of format version 1. `recorded-glass.json` holds what each shows, so this file must not change.
const MODULES = {
  gp1212a02a: { width: 256, height: 64, fonts: ['6x8', '8x16'], stepX: 1, cell: [6, 8], userSize: '6x8' },
  tgp1118ba4: {
    width: 128,
    height: 64,
    fonts: ['6x8', '12x16'],
    stepX: 1,
    cell: [6, 8],
    userSize: undefined,
  },
  gu140x16g: {
    width: 140,
    height: 16,
    fonts: ['5x7', '5x7', '10x14'],
    stepX: 1,
    cell: [6, 8],
    userSize: undefined,
  },
  vfm204: { width: 100, height: 32, fonts: ['5x8'], stepX: 5, cell: [5, 8], userSize: '5x8' },
};

export function version1Project(seed: number): object {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const between = (min: number, max: number) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return min + ((state >>> 0) % (max - min + 1));
  };
  const oneOf = <T>(...choices: T[]) => choices[between(0, choices.length - 1)]!;
  const rarely = () => between(0, 5) === 0;
  const some = <T>(min: number, max: number, make: (at: number) => T) =>
    Array.from({ length: between(min, max) }, (_, at) => make(at));

  const module = (['gp1212a02a', 'tgp1118ba4', 'gp1212a02a', 'gu140x16g', 'vfm204'] as const)[seed % 5]!;
  const { width, height, fonts, stepX, cell, userSize } = MODULES[module];
  // Eight user characters are soon used up, so a character module gets small dots that keep to its cells.
  const isCells = module === 'vfm204';
  const isFree = () => !isCells && rarely();
  let ids = 0;
  const placed = () => ({
    id: `i${++ids}`,
    name: `Item ${ids}`,
    x: isFree() ? between(-6, width) : stepX * between(0, (width - 40) / stepX),
    y: isFree() ? between(-4, height) : 8 * between(0, height / 8 - 1),
  });
  const size = () =>
    isCells
      ? { width: 5, height: 8 }
      : { width: between(3, 60), height: isFree() ? between(1, 20) : 8 * between(1, 2) };
  const dots = (area: { width: number; height: number }, inks: string) =>
    some(area.height, area.height, () => some(area.width, area.width, () => oneOf(...inks)).join(''));
  const text = () =>
    oneOf('OPEN', 'Tea 2.50', 'No. {serial}', 'AB\nBA', 'ｱｲｳ ok', 'a {{b}}', 'Back at 14:00');
  const lettered = () =>
    rarely() ? { font: 'own', text: oneOf('AB', 'BA B\nA') } : { font: oneOf(...fonts), text: text() };
  const blend = () => (isCells || !rarely() ? 'normal' : oneOf('add', 'erase', 'invert', 'mask'));

  const layer = (frames: number) => {
    const common = { ...placed(), visible: !rarely(), locked: rarely(), blend: blend() };
    if (between(0, 1))
      return {
        kind: 'text',
        ...common,
        ...lettered(),
        sendAs: isCells ? 'rom' : oneOf('rom', 'pixels'),
        reverse: isFree(),
      };
    const [area, count] = [size(), oneOf(1, frames)];
    const inks = module === 'tgp1118ba4' || isFree() ? '..0123#' : '..0##';
    return { kind: oneOf('drawing', 'image'), ...common, cels: some(count, count, () => dots(area, inks)) };
  };

  const element = () => {
    const common = { ...placed(), sendAs: isFree() ? 'pixels' : 'module' };
    const style = isCells ? oneOf('normal', 'blink') : oneOf('normal', 'normal', 'reverse', 'blink');
    const level = isCells ? 4 : oneOf(4, 4, 1, 2, 3);
    const [pictureId, source] = [oneOf('logo', 'sprite'), isCells ? 'text' : oneOf('text', 'data', 'flash')];
    return oneOf<() => object>(
      () => ({
        kind: 'textBox',
        ...common,
        ...lettered(),
        columns: between(3, 14),
        lines: between(1, 2),
        align: oneOf('left', 'centre', 'right'),
        size: isFree() ? oneOf('wide', 'double') : 'normal',
        style,
        level,
      }),
      () => ({ kind: 'bitmapBox', ...common, ...size(), pictureId, style }),
      () => ({
        kind: 'scroll',
        ...common,
        ...size(),
        width: stepX * between(4, 40 / stepX),
        ...(isCells ? { font: fonts[0], text: text() } : lettered()),
        source,
        pictureId,
        msPerDot: isFree() ? between(5, 70) : oneOf(20, 40, 60),
        passes: between(0, 2),
        gapMs: 100 * between(0, 4),
      }),
      () => ({ kind: 'clock', ...common, font: oneOf(...fonts), format: oneOf('24h', '12h', '24h-day') }),
      () => ({
        kind: 'shape',
        ...common,
        ...size(),
        shape: oneOf('outline', 'fill', 'invert', 'clear'),
        level,
      }),
    )();
  };

  const framesOf = (count: number) => some(count, count, () => ({ durationMs: oneOf(100, 200, 130, 400) }));
  const screen = (at: number) => {
    const frames = framesOf(oneOf(1, 1, 2, 3));
    const cue = () => ({
      id: `i${++ids}`,
      kind: 'brightness',
      atMs: 100 * between(0, 9),
      percent: between(0, 100),
    });
    return {
      id: `scene${at}`,
      name: `Scene ${at + 1}`,
      width: isFree() ? width + oneOf(-30, 30) : width,
      height,
      durationMs: rarely() ? undefined : 100 * between(5, 25),
      brightness: rarely() ? between(10, 99) : 100,
      blinkMs: oneOf(1000, 500, 700),
      transition: oneOf('cut', 'cut', 'cut', 'fade', 'wipe', 'slide'),
      cues: rarely() ? some(1, 2, cue) : [],
      frames,
      layers: some(0, 3, () => layer(frames.length)),
      elements: between(0, 2) ? some(1, isCells ? 2 : 4, element) : [],
    };
  };
  const picture = (id: string, frames: number) => {
    const area = size();
    const cels = some(frames, frames, () => dots(area, '0#'));
    const drawing = { kind: 'image', ...placed(), x: 0, y: 0, cels };
    return { id, name: id, ...area, role: 'picture', frames: framesOf(frames), layers: [drawing] };
  };

  const glyph = (inks: string) => dots({ width: cell[0]!, height: cell[1]! }, inks);
  const glyphs = { A: glyph('.#'), B: glyph('.#'), ' ': glyph('.'), '0': glyph('.#') };
  const code = isCells ? 1 : 0x7b;
  return {
    format: 'vfd-studio-project',
    version: 1,
    name: `Seed ${seed}`,
    module,
    playback: oneOf('still', 'once', 'loop', 'loop'),
    pins: module === 'gp1212a02a' && rarely() ? [{ pictureId: 'logo', memory: 'sector2', address: 64 }] : [],
    fields: [{ name: 'serial', sample: '0042' }],
    scenes: [...some(1, 3, screen), picture('logo', 1), picture('sprite', 2)],
    fonts: [{ id: 'own', name: 'Own', width: cell[0], height: 8, baseline: 7, glyphs }],
    userCharacters: {
      assigned: userSize && rarely() ? [{ size: userSize, code, font: 'own', character: 'A' }] : [],
    },
  };
}

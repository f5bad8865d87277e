import {
  asScene,
  centredDrawing,
  createCanvas,
  createItem,
  createProject,
  firstScene,
  snapItem,
  type Canvas,
  type Item,
  type Project,
  type Scene,
} from '@vfd-studio/design/model';
import { getModule, type ModuleSpec } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { anyShape, between, mostly, showing } from './item-arbitraries.ts';

/** A project of one scene with these items, and the pictures that they show. */
export function projectWith(
  moduleId: string,
  items: Item[],
  more: Partial<Scene> = {},
  pictures: Canvas[] = [],
): Project {
  const project = createProject(moduleId);
  return { ...project, scenes: [{ ...firstScene(project), items, ...more }], pictures };
}

const oneOf = fc.constantFrom;

function item(spec: ModuleSpec): fc.Arbitrary<Item> {
  // Few shapes fit a character module's eight user characters, so it gets mostly text.
  const isCells = spec.glass.cell !== undefined;
  const corner = {
    ...showing,
    sendAs: isCells ? oneOf('auto', 'module') : oneOf('auto', 'auto', 'module', 'pixels'),
    name: oneOf('Item'),
    x: between(-4, spec.width - 20),
    y: between(-2, spec.height - 8),
  };
  const size = { width: between(1, 60), height: between(1, 16) };
  const font = oneOf(...spec.romFonts.map(({ id }) => id));
  const text = oneOf('OPEN', 'Back at 14:00', 'Tea 2.50\nCake 3', 'ｱｲｳ ok', 'Grüße');
  const style = isCells ? oneOf('normal', 'blink') : oneOf('normal', 'reverse', 'blink');
  const level = between(1, 4);
  const pictureId = oneOf('sprite');
  const kinds: fc.Arbitrary<Item>[] = [
    fc
      .record({
        ...corner,
        text,
        font,
        style,
        level,
        box: fc.option(fc.record({ columns: between(2, 14), lines: between(1, 2) }), {
          nil: undefined,
          freq: 3,
        }),
        opaque: fc.boolean(),
        align: oneOf('left', 'centre', 'right'),
        size: isCells ? oneOf('normal') : oneOf('normal', 'normal', 'wide', 'double'),
      })
      .map((fields) => createItem('text', fields)),
    fc.record({ ...corner, ...size, pictureId, style }).map((fields) => createItem('picture', fields)),
    fc
      .record({
        ...corner,
        ...size,
        text,
        font,
        pictureId,
        source: oneOf('text', 'text', 'data'),
        msPerDot: between(5, 60),
        passes: between(0, 2),
        gapMs: between(0, 500),
      })
      .map((fields) =>
        createItem('scroll', fields.passes > 0 ? fields : { ...fields, x: 0, width: spec.width }),
      ),
    fc
      .record({ ...corner, font, format: oneOf('24h', '12h-day') })
      .map((fields) => createItem('clock', fields)),
    anyShape(fc.record({ ...corner, ...size })),
  ];
  return fc.oneof(...kinds).map((placed) => snapItem(placed, spec));
}

/** Two frames in one cell of 5x8. */
function animated(name: string, spec: ModuleSpec): Canvas {
  const cels = [
    ['#2..#', '.#3#.', '1.#..'],
    ['..#..', '#####'],
  ];
  return {
    ...createCanvas(name, spec),
    frames: [{ durationMs: 130 }, { durationMs: 70 }],
    items: [{ ...centredDrawing(name, cels, spec), x: 5, y: 0 }],
  };
}

/** Timelines of overlapping items of every kind, some over the screen's edge. */
export function drawnProject(moduleId: string): fc.Arbitrary<Project> {
  const { spec } = getModule(moduleId);
  const timed = { id: fc.uuid(), atMs: between(1, 3000) };
  const cue = fc.oneof(
    fc.record({ ...timed, kind: oneOf('brightness'), percent: between(0, 100) }),
    fc.record({ ...timed, kind: oneOf('power'), on: fc.boolean() }),
  );
  const scene = fc
    .record({
      items: fc.array(item(spec), { minLength: 1, maxLength: spec.glass.cell ? 3 : 6 }),
      drawingAt: mostly(oneOf(0), between(1, 6)),
      durationMs: between(300, 5000),
      brightness: between(10, 100),
      blinkMs: between(100, 1500),
      transition: oneOf('cut', 'fade', 'wipe', 'slide'),
      cues: fc.array(cue, { maxLength: 1 }),
    })
    .map(({ items, drawingAt, ...timing }): Scene => {
      const drawn = asScene(animated('Screen', spec));
      return {
        ...drawn,
        ...timing,
        items: [...items.slice(0, drawingAt), ...drawn.items, ...items.slice(drawingAt)],
      };
    });
  const sprite: Canvas = { ...animated('Sprite', spec), id: 'sprite', width: 10, height: 8 };
  return fc
    .record({ scenes: fc.array(scene, { minLength: 1, maxLength: 3 }), playback: oneOf('once', 'loop') })
    .map(({ scenes, playback }) => ({ ...createProject(moduleId), playback, scenes, pictures: [sprite] }));
}

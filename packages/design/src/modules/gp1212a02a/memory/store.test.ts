import {
  createPicture,
  encodeSteps,
  gp1212a02a,
  packColumns,
  unpackColumns,
  VirtualModule,
} from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyRecipe } from '../../../edit/history.ts';
import { centredDrawing, createProject, createScene } from '../../../model/create.ts';
import { parseAddress } from '../../../output/memory-map.ts';
import { createPictureStore } from './store.ts';

const OWNER = { label: 'Picture' };
const projectWith = (fields = {}) => ({ ...createProject('gp1212a02a'), playback: 'loop', ...fields });
const stepsOf = (commands) => commands.map((command) => ({ command }));
const bytesOf = (commands) => encodeSteps(gp1212a02a.wires[0], stepsOf(commands));
const memoryOf = ({ emulator }, id) => emulator.memories().find((memory) => memory.id === id).bytes;
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const WAIT = { name: 'macroWait', tenths: 1 };

function noise(width, rows, seed) {
  let state = seed * 2 + 1;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 24;
  return unpackColumns(new Uint8Array(width * rows).map(next), width, rows * 8);
}

function pasted(screen, part, left, top) {
  const dots = screen.dots.slice();
  for (let y = 0; y < part.height && top + y < 64; y++)
    dots.set(
      part.dots.subarray(y * part.width, y * part.width + Math.min(part.width, 256 - left)),
      (top + y) * 256 + left,
    );
  return { ...screen, dots };
}

function sceneOf(name, { width, height, dots }) {
  const rows = Array.from({ length: height }, (_, y) =>
    Array.from(dots.subarray(y * width, (y + 1) * width), (dot) => (dot ? '#' : '0')).join(''),
  );
  const size = { width, height };
  return { ...createScene(name, size), items: [centredDrawing(name, [rows], size)] };
}

function flashed(store, commands = []) {
  const virtual = new VirtualModule(gp1212a02a);
  virtual.run([...store.flashSteps(), ...stepsOf([...store.loadCommands(), ...commands])]);
  return virtual;
}

/** The offsets that a picture takes: flash is linear, and data memory has a stride of 8 (3-2-1). */
function offsets(inFlash, address, width, rows, stride = inFlash ? rows : 8) {
  return Array.from(
    { length: width * rows },
    (_, at) => address + Math.floor(at / rows) * stride + (at % rows),
  );
}

const anyPicture = (most) =>
  fc
    .tuple(fc.integer({ min: 1, max: most }), fc.integer({ min: 1, max: 8 }), fc.nat(3))
    .map((args) => noise(...args));

describe('placing pictures', () => {
  it('keeps pins and reserved sectors, overlaps nothing, and reads back each picture', () => {
    const pin = fc.record({
      picture: anyPicture(40),
      memory: fc.constantFrom('sector1', 'sector3', 'data'),
      address: fc.nat(1500),
    });
    const request = fc.record({ picture: anyPicture(300), inFlash: fc.boolean() });
    const anyReserved = fc.subarray([1, 2, 3]);
    const property = (pins, requests, reservedSectors, standalone) => {
      const scenes = pins.map(({ picture }, at) => sceneOf(`Pin ${at}`, picture));
      const project = projectWith({
        scenes,
        reservedSectors,
        pins: pins.map(({ memory, address }, at) => ({ pictureId: scenes[at].id, memory, address })),
      });
      const store = createPictureStore(project, { standalone });
      const places = requests.map(({ picture, inFlash }) => {
        if (!inFlash) return { picture, memory: 'data', address: store.inData(picture, OWNER) };
        const { sector, address, imageRows } = store.inFlash(picture, OWNER);
        return { picture, memory: `sector${sector}`, address, imageRows };
      });
      const refused = store.problems().map(({ sceneId }) => sceneId);
      expect(store.problems().filter(({ code }) => !code.startsWith('pin-'))).toEqual([]);
      const virtual = flashed(store);
      const wanted = [...places, ...pins.filter((_, at) => !refused.includes(scenes[at].id))];
      for (const { picture, memory, address, imageRows } of wanted) {
        const bytes = memoryOf(virtual, memory);
        const taken = offsets(memory !== 'data', address, picture.width, picture.height / 8, imageRows);
        expect(hex(taken.map((at) => bytes[at]))).toBe(hex(packColumns(picture)));
      }
      for (const { sector, pictures, used } of store.map()) {
        const taken = pictures.flatMap(({ address, image }) =>
          offsets(!!sector, address, image.width, image.rows),
        );
        expect([new Set(taken).size, taken.length]).toEqual([used, used]);
        const touched = store.flashSteps().some(({ command }) => command.sector === sector);
        expect(touched).toBe(!!sector && used > 0);
        if (reservedSectors.includes(sector)) expect(used).toBe(0);
      }
      expect(virtual.emulator.takeWarnings()).toEqual([]);
    };
    const lists = [fc.array(pin, { maxLength: 4 }), fc.array(request, { maxLength: 6 })];
    fc.assert(fc.property(...lists, anyReserved, fc.boolean(), property), { numRuns: 50 });
  });

  it('stores equal pictures once, and uses a pinned one where it lies', () => {
    const logo = sceneOf('Logo', noise(16, 2, 1));
    const pins = [{ pictureId: logo.id, memory: 'sector2', address: 0x100 }];
    const store = createPictureStore(projectWith({ scenes: [logo], pins }));
    // 4-3-6: sector "2", address 0100H, YS 2.
    expect(hex(bytesOf([store.fillBox(noise(16, 2, 1), OWNER)]))).toBe('1b5c4632000102');
    expect(store.inFlash(noise(8, 8, 2), OWNER)).toEqual(store.inFlash(noise(8, 8, 2), OWNER));
    expect(store.map().map(({ used }) => used)).toEqual([0, 32 + 64, 0, 0, 0]);
  });

  it('leaves flash alone for a still', () => {
    const store = createPictureStore(projectWith({ playback: 'still' }));
    store.fillBox(noise(64, 8, 1), OWNER);
    store.inData(noise(300, 2, 1), OWNER);
    store.change(undefined, noise(256, 8, 1), OWNER);
    expect(store.flashSteps()).toEqual([]);
  });

  it('says by how much flash and data memory are over', () => {
    const project = projectWith({ reservedSectors: [1, 2, 3] });
    const store = createPictureStore(project);
    for (let seed = 0; seed < 34; seed++) store.inFlash(noise(256, 8, seed), OWNER);
    for (let seed = 0; seed < 11; seed++) store.inData(noise(256, 8, seed), OWNER);
    const [flash, data] = store.problems();
    expect(flash.message.text).toContain('4,096 bytes over');
    expect(data.message.text).toContain('2,048 bytes over');
    expect(applyRecipe(project, flash.fix.apply).reservedSectors).toEqual([2, 3]);
  });

  it.each([
    ['sector1', 0xfff0, 'pin-past-end', '16 bytes over'],
    ['data', 7, 'pin-past-end', '16 bytes over'],
    ['sector4', 0, 'pin-reserved', 'reserved'],
    ['sector2', 31, 'pin-overlap', '"First"'],
    ['window', 0, 'pin-no-memory', '"window"'],
  ])('names a pin in %s at %i, and its fix mends that', (memory, address, code, words) => {
    const scenes = [sceneOf('First', noise(16, 2, 1)), sceneOf('Second', noise(16, 2, 2))];
    const pins = [
      { pictureId: scenes[0].id, memory: 'sector2', address: 0 },
      { pictureId: scenes[1].id, memory, address },
    ];
    const project = projectWith({ scenes, pins, reservedSectors: [4] });
    const problems = createPictureStore(project).problems();
    expect(problems).toMatchObject([
      { code, severity: 'error', message: { text: expect.stringContaining(words) } },
    ]);
    expect(createPictureStore(applyRecipe(project, problems[0].fix.apply)).problems()).toEqual([]);
  });

  it('reads an address in hex', () => {
    const [bank] = createPictureStore(projectWith()).map();
    expect(['800', '0x800', ' 0800H', '８００'].map((typed) => parseAddress(typed, bank))).toEqual(
      Array(4).fill(2048),
    );
    for (const typed of ['', '10000', '-1', '8 0', 'g'])
      expect(() => parseAddress(typed, bank)).toThrow('not an address');
  });
});

describe('changes', () => {
  const BOXES = [1, 2, 3].map((box) => ({
    name: 'defineBitmapBox',
    box,
    address: box * 400 + 2,
    width: 20,
    rows: 2,
  }));

  it('turns each frame into the next, and leaves kept areas and all three boxes as they were', () => {
    const patch = fc.tuple(anyPicture(256), fc.nat(255), fc.nat(63));
    const frames = fc.array(fc.array(patch, { maxLength: 3 }), { minLength: 1, maxLength: 4 });
    const property = (edits, boxes, standalone) => {
      const keep = boxes.map(({ box }) => ({ x: box * 50, y: 16, width: 20, height: 16 }));
      const cover = (screen, part) => keep.reduce((all, { x, y }) => pasted(all, part, x, y), screen);
      const store = createPictureStore(projectWith(), { standalone });
      const fill = (seed) =>
        boxes.flatMap(({ box }) => [
          { name: 'selectBitmapBox', box },
          { name: 'writeBitmapBox', data: packColumns(noise(20, 2, seed)) },
          { name: 'selectBitmapBox', box: 0 },
        ]);
      let screen;
      const shown = edits.map((patches) => {
        const before = screen;
        const drawn = patches.reduce((all, args) => pasted(all, ...args), before ?? createPicture(256, 64));
        screen = cover(drawn, createPicture(20, 16));
        return { screen, commands: store.change(before, screen, OWNER, { boxes, keep }) };
      });
      const dirt = {
        name: 'writeBitmap',
        memory: 'window',
        address: 0,
        direction: 'y',
        data: packColumns(noise(256, 8, 9)),
      };
      const virtual = flashed(store, [dirt, ...boxes, ...fill(0)]);
      shown.forEach(({ screen, commands }, at) => {
        virtual.run(stepsOf(commands));
        expect(hex(memoryOf(virtual, 'window'))).toBe(hex(packColumns(cover(screen, noise(20, 2, at)))));
        virtual.run(stepsOf(fill(at + 1)));
      });
      expect(virtual.emulator.takeWarnings()).toEqual([]);
    };
    const anyBoxes = fc.oneof(fc.constant(BOXES), fc.subarray(BOXES));
    fc.assert(fc.property(frames, anyBoxes, fc.boolean(), property), { numRuns: 60 });
  });

  it('sends nothing for no change, a dot inline, and a patch from flash', () => {
    const store = createPictureStore(projectWith());
    const dark = createPicture(256, 64);
    const dot = { width: 1, height: 1, dots: Uint8Array.of(255) };
    expect(store.change(dark, dark, OWNER)).toEqual([]);
    expect(store.change(dark, pasted(dark, dot, 2, 8), OWNER)).toMatchObject([
      { address: 17, data: Uint8Array.of(0x80) },
    ]);
    expect(store.flashSteps()).toEqual([]);
    store.change(dark, pasted(dark, noise(40, 3, 1), 10, 8), OWNER);
    expect(store.map()[0].pictures).toMatchObject([{ kind: 'change', image: { width: 40, rows: 3 } }]);
  });

  const [ground, sprite] = [noise(256, 8, 5), noise(16, 2, 6)];
  it.each([
    ['120 unrelated frames', 120, (at) => noise(256, 8, at)],
    ['150 unrelated frames, the last of them in the macro', 150, (at) => noise(256, 8, at)],
    ['1,000 frames of a sprite', 1000, (at) => pasted(ground, sprite, (at * 3) % 241, (at * 2) % 49)],
  ])(
    'holds %s',
    (_, count, frameAt) => {
      const store = createPictureStore(projectWith());
      const frames = Array.from({ length: count }, (_, at) => frameAt(at));
      const data = bytesOf(
        frames.flatMap((frame, at) => [
          ...store.change(frames[at - 1], frame, OWNER, { boxes: BOXES }),
          WAIT,
        ]),
      );
      expect(store.problems()).toEqual([]);
      expect(data.length).toBeLessThanOrEqual(0xffff);
      const { emulator } = flashed(store, [
        { name: 'defineMacro', loopFromReset: true, data },
        { name: 'controlMacro', action: 'start' },
      ]);
      const startMs = emulator.nowMs;
      frames.forEach((frame, at) => {
        emulator.advanceTo(startMs + at * 100 + 50);
        expect(Buffer.compare(memoryOf({ emulator }, 'window'), packColumns(frame))).toBe(0);
      });
    },
    30_000,
  );
});

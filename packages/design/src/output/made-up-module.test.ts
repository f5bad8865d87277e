import { createPicture, encodeSteps, modules, toHex } from '@vfd-studio/protocol';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { createDimmer } from '../compile/brightness.ts';
import { drawnStill } from '../compile/drawn-still.ts';
import { createDrawing, createProject } from '../model/create.ts';
import { parseProject, serializeProject } from '../model/file.ts';
import { DRIVERS } from '../modules/drivers.ts';
import { rasterToPicture } from '../raster/raster.ts';
import { compileProject, compileScene } from './compile.ts';
import { exportProject } from './export/export-project.ts';
import { getExporter } from './export/registry.ts';
import { createJob } from './job/create.ts';
import { jobSteps } from './job/steps.ts';
import { createHostPlayer } from './player/host-player.ts';
import { storageSteps } from './user-character-storage.ts';

/** Eight dots in a row. `D n` shows the bits of n, the highest on the left. `B n` dims to n per cent. */
const spec = {
  id: 'bar8',
  maker: 'Nobody',
  model: 'BAR-8',
  width: 8,
  height: 1,
  levels: 2,
  pictureBytes: { direction: 'horizontal', scan: 'rows', firstBit: 'high' },
  brightness: [50, 100],
  glass: { dotWidth: 1, dotHeight: 1, pitchX: 2, pitchY: 2, phosphor: [0, 255, 0] },
  links: { serial: { bauds: [9600], defaultBaud: 9600, parities: ['none'], rtsCts: false } },
  romFonts: [],
  layout: {
    textBox: { stepX: 1, stepY: 1, styles: ['normal'], sizes: ['normal'] },
    bitmapBox: { stepX: 1, stepY: 1, styles: ['normal'] },
    scroll: { stepX: 1, stepY: 1, sources: ['text'] },
    clock: { stepX: 1, stepY: 1, own: false },
    shape: { stepX: 1, stepY: 1, own: false },
    blinkMs: [],
  },
};

function createEmulator() {
  const state = { D: 0, B: 100 };
  return {
    nowMs: 0,
    advanceTo() {},
    apply: ({ name, value }) => (state[name] = value),
    picture: () => ({
      ...createPicture(8, 1),
      dots: Uint8Array.from({ length: 8 }, (_, x) => (state.D & (0x80 >> x) ? 255 : 0)),
    }),
  };
}

const dotsStep = ({ dots }) => ({
  command: { name: 'D', value: dots.reduce((bits, dot) => 2 * bits + (dot ? 1 : 0), 0) },
});
const dim = createDimmer(spec, (value) => [{ name: 'B', value }]);

const bar8 = {
  spec,
  wires: [{ id: 'serial', encode: ({ name, value }) => Uint8Array.of(name.charCodeAt(0), value) }],
  busyMs: () => 0,
  createEmulator,
  createPlanner: () => ({ next: (picture) => [...dim(100), dotsStep(picture)] }),
};

const driver = {
  compileStill: drawnStill(dim, (_, screen) => ({
    steps: bar8.createPlanner().next(rasterToPicture(screen, 2)),
    problems: [],
    memory: [],
  })),
  dim,
  hardware: { controls: {}, fonts: [], writeLines: () => [], checks: [], unchecked: {} },
};

beforeAll(() => {
  modules.push(bar8);
  DRIVERS.bar8 = driver;
});

afterAll(() => {
  modules.pop();
  delete DRIVERS.bar8;
});

const hex = (steps) => toHex(encodeSteps(bar8.wires[0], steps));

/** Two frames at half brightness: F0H for 100 ms, then 81H for 200 ms. It has been through a file. */
function blinker() {
  const project = createProject('bar8');
  const drawing = { ...createDrawing('Dots'), cels: [['####....'], ['#......#']] };
  const frames = [{ durationMs: 100 }, { durationMs: 200 }];
  const scenes = [{ ...project.scenes[0], items: [drawing], frames, brightness: 50 }];
  return parseProject(Buffer.from(serializeProject({ ...project, playback: 'loop', scenes })), 'bar.vfdproj');
}

it('has a driver under the id of each module', () => {
  expect(Object.keys(DRIVERS).sort()).toEqual(modules.map((module) => module.spec.id).sort());
});

it('compiles a project for a module that only the two tables know', () => {
  const { steps, problems } = compileProject(blinker());
  expect(hex(steps)).toBe('42 32 44 F0');
  expect(problems.map(({ code }) => code)).toEqual(['timeline-needs-host']);
});

it('says that each visible item goes as pixels', () => {
  const project = blinker();
  const [scene] = project.scenes;
  scene.items = [...scene.items, { ...createDrawing('Hidden', 2), visible: false }];
  expect([...compileScene(project, scene).sending]).toMatchObject([
    [scene.items[0].id, { as: 'pixels', why: { text: expect.stringContaining('BAR-8 cannot draw it') } }],
  ]);
});

it('plays it from the computer', () => {
  const player = createHostPlayer(blinker());
  const updates = [0, 100, 300].map((ms) => player.at(ms));
  expect(updates.map(({ steps }) => hex(steps))).toEqual(['42 32 44 F0', '42 32 44 81', '42 32 44 F0']);
  expect(updates.map(({ nextMs }) => nextMs)).toEqual([100, 300, 400]);
});

it('exports it as dots, as a program and as a job', () => {
  const exported = (id) => exportProject(blinker(), getExporter(id));
  expect(toHex(exported('bin').bytes)).toBe('F0 81');
  expect(exported('arduino').text).toMatch(/0x42, 0x32, 0x44, 0xF0[^]*0x42, 0x32, 0x44, 0x81/i);
  const job = createJob(blinker());
  expect(hex(jobSteps(job))).toBe('42 32 44 F0');
  expect([...job.preview.dots]).toEqual([255, 255, 255, 255, 0, 0, 0, 0]);
});

it('refuses what the driver leaves out', () => {
  expect(() => exportProject(blinker(), getExporter('c-addresses'))).toThrow('BAR-8 has no flash');
  expect(() => storageSteps(blinker(), 'store')).toThrow('BAR-8 cannot store user characters');
});

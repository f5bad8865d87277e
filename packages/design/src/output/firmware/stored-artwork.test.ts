import { readFileSync } from 'node:fs';
import { getModule, VirtualModule } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { hasGcc, playHost, playLibrary, type Turn } from '../../../../../test-support/firmware-rig.ts';
import { artworkProject, artworkTurns } from '../../../../../test-support/random-artwork.ts';
import { createProject } from '../../model/create.ts';
import { firstScene } from '../../model/find.ts';
import { createItem } from '../../model/items/kinds.ts';
import { projectSchema, type Project } from '../../model/schema.ts';
import { compileProject } from '../compile.ts';
import { parseJob, serializeJob } from '../job/file.ts';
import { jobSteps } from '../job/steps.ts';
import { writeLibrary, type Library } from './library.ts';

const boot = projectSchema.parse(JSON.parse(readFileSync('assets/examples/boot-animation.vfdproj', 'utf8')));

const libraryOf = (project: Project): Library =>
  writeLibrary(project, { wireId: 'serial', picturesInModule: true });

/** A module that held a looping macro, was flashed with the job's file, and has just been switched on. */
function flashed({ job }: Library): VirtualModule {
  if (!job) throw new Error('The library has no job.');
  const virtual = new VirtualModule(getModule(job.module));
  virtual.run(compileProject(boot).steps);
  virtual.run(jobSteps(parseJob(Buffer.from(serializeJob(job)), 'pictures.vfdjob')));
  expect(virtual.emulator.takeWarnings()).toEqual([]);
  virtual.powerCycle();
  return virtual;
}

function expectSameGlass(project: Project, turns: readonly Turn[]): Library {
  const library = libraryOf(project);
  const played = playLibrary(library, turns, flashed(library));
  expect(played.warnings).toEqual([]);
  expect(played.glass).toEqual(playHost(project, turns).glass);
  return library;
}

test.skipIf(!hasGcc)(
  'the boot animation plays from the module, and the library holds none of it',
  () => {
    const turns = Array.from({ length: 90 }, (_, at) => ({ ms: at * 110 }));
    const { source, header, job, program } = expectSameGlass(boot, turns);
    expect(source).not.toMatch(/bitmap_(trace|emblem|wordmark|progress)/);
    expect(header).toContain(job?.checksum);
    expect(program.notes).toEqual([]);
  },
  60_000,
);

test.skipIf(!hasGcc).each([4, 5])(
  'seeded artwork shows as on the computer, through every transition (%i)',
  { timeout: 60_000 },
  (seed) => {
    const { source } = expectSameGlass(artworkProject('gp1212a02a', seed, 14, 4), artworkTurns(seed));
    expect(source).toMatch(/paint_stored\(to, \d/);
    expect(source).toContain('paint_cel(to');
  },
);

test('the job leaves no macro that starts at power-up', () => {
  const { emulator } = flashed(libraryOf(boot));
  emulator.advanceTo(emulator.nowMs + 3000);
  expect(emulator.picture().dots.some(Boolean)).toBe(false);
});

function backdrop(): Project {
  const project = createProject('gp1212a02a', 'Meter');
  const cel = Array.from({ length: 64 }, (_, y) => (y % 2 ? '#.' : '.#').repeat(128));
  firstScene(project).items = [createItem('drawing', { name: 'Backdrop', x: 0, y: 0, cels: [cel] })];
  return project;
}

test('only the bytes under a changing item stay in the library, and a note names the artwork', () => {
  const project = backdrop();
  project.fields = projectSchema.shape.fields.parse([{ name: 'level', type: 'number', sample: 5 }]);
  firstScene(project).items.push(
    createItem('bar', { name: 'Level', x: 10, y: 18, width: 40, height: 9, field: 'level' }),
  );
  const { source, program } = libraryOf(project);
  expect(source.match(/bitmap_backdrop\w* IN_FLASH = \{\{.*?\}/g)).toEqual([
    'bitmap_backdrop IN_FLASH = {{10, 16, 40, 16}',
  ]);
  expect(program.notes.map(({ text }) => text)).toEqual([expect.stringContaining('"Backdrop"')]);
});

test('pins keep their addresses, and reserved sectors are left alone', () => {
  const project = backdrop();
  const dot = createItem('drawing', { name: 'Dot', x: 0, y: 0, cels: [['#']] });
  project.pictures = [
    { id: 'p', name: 'Pinned', width: 1, height: 8, frames: [{ durationMs: 100 }], items: [dot] },
  ];
  project.pins = [{ pictureId: 'p', memory: 'sector3', address: 0 }];
  project.reservedSectors = [1];
  const { job, source } = libraryOf(project);
  const commands = job?.steps
    .map(({ command }) => command)
    .filter(({ name }) => /^(erase|write)Flash/.test(name));
  expect(commands).toEqual([
    { name: 'eraseFlash', sector: 3 },
    {
      name: 'writeFlash',
      sector: 3,
      data: Uint8Array.from([0x80, ...Array.from({ length: 2048 }, (_, at) => (at & 8 ? 0xaa : 0x55))]),
    },
  ]);
  expect(source).toContain('{3,8,1}');
});

test('what cannot be kept is refused by name, and a design with no artwork has no job', () => {
  expect(() => libraryOf({ ...backdrop(), reservedSectors: [1, 2, 3, 4] })).toThrow(/no room for "Backdrop"/);
  expect(() => libraryOf(createProject('gu140x16g', 'Meter'))).toThrow(/no memory for pictures/);
  const empty = libraryOf(createProject('gp1212a02a', 'Meter'));
  expect([empty.job, empty.program.notes.length]).toEqual([undefined, 1]);
});

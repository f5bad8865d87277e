import { getModule, getWire, modules, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import {
  AWKWARD_NAMES,
  compileAndRun,
  hasTool,
  needsTool,
  runPython,
} from '../../../../../test-support/exports/programs.ts';
import { projectOfCels } from '../../../../../test-support/exports/projects.ts';
import {
  logLines,
  parallelBytes,
  serialBytes,
  synchronousBytes,
} from '../../../../../test-support/exports/wire-log.ts';
import { createItem } from '../../model/items/kinds.ts';
import { exportProject, exportSettings } from './export-project.ts';
import { getExporter } from './registry.ts';

const DURATIONS_MS = [20_000, 70_000, 30_000];
const LAP_SECONDS = 120;
const VALUES = { '0': 0, '1': 64, '2': 128, '3': 191, '#': 255 };

/** Three frames at the screen's size. The pattern repeats every 5x8 dots, so a character module can show it. */
function animation(moduleId) {
  const { width, height, levels } = getModule(moduleId).spec;
  const inks = levels === 5 ? '0123#' : '0#0##';
  const cels = [0, 1, 2].map((frame) =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) =>
        x < 20 * (frame + 1) ? inks[(x + (y % 8) * 2 + frame) % 5] : '0',
      ).join(''),
    ),
  );
  const project = projectOfCels(moduleId, cels, DURATIONS_MS);
  project.name = AWKWARD_NAMES.join('');
  project.scenes[0].name = AWKWARD_NAMES.toReversed().join('');
  return { project, pictures: cels.map((rows) => [...rows.join('')].map((ink) => VALUES[ink]).join()) };
}

/** Feeds a module the bytes at their times. A pause of ten seconds or more is a frame on show. */
function receive(moduleId, link, log) {
  const module = getModule(moduleId);
  const bytes = ({ parallel: parallelBytes, synchronous: synchronousBytes }[link] ?? serialBytes)(log);
  const wire = getWire(module, { parallel: 'bus4', synchronous: 'bus' }[link] ?? link);
  const filler = link === 'serial' ? (module.recovery?.filler.length ?? 0) : 0;
  const virtual = new VirtualModule(module, wire);
  const pauseFaults = (offset, command) =>
    (wire.pauses?.(command) ?? [])
      .filter(
        ({ after, ms }) => bytes[offset + after].start - bytes[offset + after - 1].end < ms * 1000 - 0.01,
      )
      .map(() => `No pause in ${command.name}`);
  const [faults, pictures, texts, starts] = [[], [], [], [bytes[0].start]];
  bytes.forEach(({ end, value }, index) => {
    const next = bytes[index + 1]?.start ?? Infinity;
    virtual.emulator.advanceTo(end / 1000);
    for (const { command, skip, offset } of virtual.write(Uint8Array.of(value))) {
      if (index < filler) continue;
      if (command) faults.push(...pauseFaults(offset, command));
      if (skip) faults.push(skip.message);
      else if (next - end < module.busyMs(command) * 1000 - 0.01)
        faults.push(`Too soon after ${command.name}`);
    }
    if (next - end < 10e6) return;
    pictures.push(virtual.emulator.picture().dots.join());
    texts.push(virtual.emulator.text().join('\n'));
    starts.push(next);
  });
  faults.push(...virtual.emulator.takeWarnings().map(({ message }) => message));
  return { faults: [...new Set(faults)], pictures, texts, starts };
}

function expectTwoLaps(moduleId, link, log, pictures) {
  const received = receive(moduleId, link, log);
  expect(received.faults).toEqual([]);
  expect(received.pictures.map((picture) => pictures.indexOf(picture))).toEqual([0, 1, 2, 0, 1, 2]);
  // TGP1118BA4, 1.82 s after power-up.
  expect(received.starts[0]).toBeGreaterThan(1_820_000);
  for (const frame of [1, 2, 3, 4]) {
    const ms = (received.starts[frame + 1] - received.starts[frame]) / 1000;
    expect(Math.abs(ms - DURATIONS_MS[frame % 3])).toBeLessThan(2);
  }
}

const everyLink = (format) =>
  modules.flatMap(({ spec }) =>
    exportSettings(projectOfCels(spec.id, [['#']]), getExporter(format), {})
      .find(({ option }) => option.id === 'link')
      .field.choices.map(({ value }) => [spec.id, value]),
  );

const sketchLog = (project, values) =>
  compileAndRun('g++', { 'sketch.ino': exportProject(project, getExporter('arduino'), values).bytes });

describe.skipIf(!hasTool('g++'))(needsTool('g++', 'an Arduino sketch'), () => {
  it.each(everyLink('arduino'))('plays the frames on %s by %s, with the waits kept', (moduleId, link) => {
    const { project, pictures } = animation(moduleId);
    expectTwoLaps(moduleId, link, sketchLog(project, { link }), pictures);
  });

  it("waits 500 µs after a GU140x16G image's command letter", () => {
    const bytes = serialBytes(sketchLog(animation('gu140x16g').project, { baud: '38400' }));
    const letter = bytes.findIndex(({ value }, at) => value === 0x56 && bytes[at - 5]?.value === 0xf1);
    expect(bytes[letter + 1].start - bytes[letter].end).toBeGreaterThanOrEqual(500);
  });

  it('looks at RTS before each byte, at the chosen speed', () => {
    const log = sketchLog(animation('gp1212a02a').project, { baud: '38400' });
    expect(logLines(log, 'open')[0][0]).toBe(38400);
    expect(logLines(log, 'reads')[0][0]).toBeGreaterThan(serialBytes(log).length);
  });

  it.each(modules.map(({ spec }) => spec))('sends ROM text once to $id', ({ id, romFonts, links }) => {
    const project = projectOfCels(id, [Array(16).fill('0'.repeat(100))]);
    const text = createItem('text', { name: 'Text', text: 'Hello', font: romFonts[0].id, x: 0, y: 0 });
    project.scenes[0].items.push({ ...text, opaque: true });
    const { faults, texts } = receive(id, links.serial ? 'serial' : 'parallel', sketchLog(project, {}));
    expect(faults).toEqual([]);
    expect(texts).toEqual([expect.stringContaining('Hello')]);
  });
});

describe.skipIf(!hasTool('python3'))(needsTool('python3', 'a Python script'), () => {
  it.each(everyLink('python'))('plays the frames on %s by %s, with the waits kept', (moduleId, link) => {
    const { project, pictures } = animation(moduleId);
    const log = runPython(exportProject(project, getExporter('python'), { link }).bytes, 2 * LAP_SECONDS);
    expectTwoLaps(moduleId, link, log, pictures);
    expect(logLines(log, 'open')[0][1]).toBe(Number(moduleId === 'gp1212a02a'));
  });

  it('stops after one lap with --once', () => {
    const { bytes } = exportProject(animation('gu140x16g').project, getExporter('python'));
    const log = runPython(bytes, 2 * LAP_SECONDS, ['--once'], 0);
    expect(receive('gu140x16g', 'serial', log).pictures).toHaveLength(3);
  });
});

it.each(['arduino', 'python'])('%s refuses a scene that has an error', (format) => {
  const project = projectOfCels('gp1212a02a', [['#']]);
  project.scenes[0].items.push(createItem('text', { name: 'Text', text: '🦊', font: '6x8', x: 0, y: 0 }));
  expect(() => exportProject(project, getExporter(format))).toThrow(/cannot be sent.*🦊/);
});

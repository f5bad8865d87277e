import { getModule, VirtualModule } from '@vfd-studio/protocol';
import { expect, it } from 'vitest';
import {
  AWKWARD_NAMES,
  compileAndRun,
  hasTool,
  needsTool,
} from '../../../../../test-support/exports/programs.ts';
import { projectOfCels } from '../../../../../test-support/exports/projects.ts';
import { compileProject } from '../compile.ts';
import { createProject } from '../../model/create.ts';
import { exportProject } from './export-project.ts';
import { getExporter } from './registry.ts';

const headerOf = (project) => exportProject(project, getExporter('c-addresses')).text;
const [LOGO] = projectOfCels('gp1212a02a', [
  ['#0', '0#'],
  ['##', '00'],
]).scenes;

function pinned(names, fields = {}) {
  const base = createProject('gp1212a02a', 'Demo');
  const pictures = names.map((name, at) => ({ ...LOGO, id: `p${at}`, name }));
  const pins = pictures.map(({ id }, at) => ({ pictureId: id, memory: 'sector2', address: 0x100 + at * 4 }));
  return { ...base, pictures, pins, ...fields };
}

it.each(['still', 'loop'])(
  'a pinned picture that no scene shows is where the header says (%s)',
  (playback) => {
    const project = pinned(['Logo'], { playback });
    const lines = ['SECTOR 2', 'ADDRESS 0x0100u', 'WIDTH 2', 'ROWS 1', 'FRAMES 2', 'STRIDE 0x0002u'];
    expect(headerOf(project)).toContain(lines.map((line) => `#define VFD_DEMO_LOGO_${line}\n`).join(''));
    const virtual = new VirtualModule(getModule(project.module));
    virtual.run(compileProject(project).steps);
    const { bytes } = virtual.emulator.memories().find(({ id }) => id === 'sector2');
    expect([...bytes.subarray(0xff, 0x105)]).toEqual([0xff, 0x80, 0x40, 0x80, 0x80, 0xff]);
  },
);

it.skipIf(!hasTool('gcc'))(needsTool('gcc', 'the header compiles whatever the names'), () => {
  const names = [...AWKWARD_NAMES, 'a', 'A', 'a 2', 'a address', 'addresses h'];
  const header = headerOf(pinned(names, { name: AWKWARD_NAMES.join('') }));
  const body = header.match(/VFD_\w+_ADDRESS(?= 0x)/g).map((name) => `printf("%u ", ${name});`);
  const main = `#include "a.h"\n#include "a.h"\n#include <stdio.h>\nint main(void) {\n${body.join('\n')}\nreturn 0;\n}\n`;
  expect(compileAndRun('gcc', { 'main.c': main, 'a.h': header })).toBe(
    names.map((_, at) => `${0x100 + at * 4} `).join(''),
  );
});

it('refuses addresses that would not hold', () => {
  expect(() => headerOf(pinned(['Logo'], { reservedSectors: [2] }))).toThrow('reserved');
  expect(() => headerOf(pinned([]))).toThrow('stores no picture');
  expect(() => headerOf(createProject('vfm204'))).toThrow('no flash');
});

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getModule, getWire } from '@vfd-studio/protocol';
import { describe, expect, onTestFinished, test } from 'vitest';
import { firmwareCase, firstDifference } from '../../../../../test-support/firmware-cases.ts';
import { hasGcc, playBoth } from '../../../../../test-support/firmware-rig.ts';
import { createProject, createScene } from '../../model/create.ts';
import { createItem } from '../../model/items/kinds.ts';
import type { Project } from '../../model/schema.ts';
import { writeLibrary } from './library.ts';

const MODULE_IDS = ['gp1212a02a', 'tgp1118ba4', 'gu140x16g', 'vfm204'];
const STRICT = ['-pedantic', '-Wall', '-Wextra', '-Werror'];

/** Builds the libraries and a `main` into one program, and gives what that prints. */
function runTogether(compiler: string[], projects: readonly Project[], main: string): string {
  const cwd = mkdtempSync(join(tmpdir(), 'vfd-firmware-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const prefixes = projects.map((project) => {
    const { program, header, source } = writeLibrary(project, {
      wireId: getWire(getModule(project.module)).id,
    });
    writeFileSync(join(cwd, `${program.prefix}.h`), header);
    writeFileSync(join(cwd, `${program.prefix}.c`), source);
    return program.prefix;
  });
  writeFileSync(
    join(cwd, 'main.c'),
    `#include <stdio.h>
${prefixes.map((prefix) => `#include "${prefix}.h"`).join('\n')}
static void add(void *sum, const uint8_t *bytes, size_t count) { while (count--) *(unsigned *)sum = *(unsigned *)sum * 31 + *bytes++; }
static void rest(void *sum, uint32_t us) { (void)sum, (void)us; }
int main(void) {
  unsigned sums[4] = {0};
  const vfd_port ports[] = {{add, rest, sums}, {add, rest, sums + 1}, {add, rest, sums + 2}, {add, rest, sums + 3}};
  ${main}
  printf("%u %u %u %u", sums[0], sums[1], sums[2], sums[3]);
}\n`,
  );
  const [command = '', ...flags] = compiler;
  execFileSync(
    command,
    [...flags, ...STRICT, 'main.c', ...prefixes.map((prefix) => `${prefix}.c`), '-o', 'run'],
    { cwd },
  );
  return execFileSync(join(cwd, 'run'), { encoding: 'utf8' });
}

describe.skipIf(!hasGcc)('a library', { timeout: 120_000 }, () => {
  const cases = MODULE_IDS.flatMap((id, at) => [1, 2, 3, 4].map((seed) => [id, 4 * at + seed] as const));

  test.each(cases)('for the %s shows what the computer would after each update, with seed %i', (id, seed) => {
    const { project, turns } = firmwareCase(id, seed);
    const played = playBoth(project, turns);
    expect(played.library.warnings).toEqual([]);
    expect(firstDifference(played)).toBeUndefined();
  });

  test('links with those of other designs, and is the same as C and as C++', () => {
    const projects = MODULE_IDS.map((id, at) => ({ ...firmwareCase(id, at + 1).project, name: id }));
    const main = MODULE_IDS.map(
      (id, at) => `vfd_${id} ${id}; vfd_${id}_begin(&${id}, ports + ${at});
  for (uint32_t ms = 0; ms < 3000; ms += 150) vfd_${id}_update(&${id}, ms);`,
    ).join('\n  ');
    const sums = runTogether(['gcc', '-std=c99'], projects, main);
    expect(sums.split(' ')).not.toContain('0');
    expect(runTogether(['g++', '-std=c++11'], projects, main)).toBe(sums);
  });

  test("may be named after one of the library's own types", () => {
    const projects = ['Display', 'Port', 'View', 'Place'].map((name) => createProject('vfm204', name));
    const main = ['display', 'port_2', 'view_2', 'place_2'].map(
      (word, at) => `vfd_${word} one${at}; vfd_${word}_begin(&one${at}, ports + ${at});`,
    );
    expect(runTogether(['gcc', '-std=c99'], projects, main.join(' '))).toMatch(/^([1-9]\d*) \1 \1 \1$/);
  });

  test('keeps two displays apart, and gives names that collide or are not ASCII their own identifiers', () => {
    const project = createProject('gu140x16g', '表示');
    const { spec } = getModule(project.module);
    const names = ['温度', '湿度', 'Café', 'cafe', 'int'];
    project.fields = names.map((name) => ({ name, sample: 'a', staleMs: 500 }));
    project.scenes = names.map((name) => ({
      ...createScene(name, spec),
      items: [
        createItem('text', {
          name: `*/ ${name}`,
          x: 0,
          y: 0,
          font: spec.romFonts[0]?.id ?? '',
          text: `{${name}}`,
          // Equal dots then mean equal bytes. ROM text is cleared and written again when its scene changes.
          sendAs: 'pixels',
        }),
      ],
    }));
    const main = `vfd_project displays[4];
  for (int at = 0; at < 4; at++) vfd_project_begin(displays + at, ports + at);
  vfd_project_set_field(displays + 1, "b");
  vfd_project_set_field_2(displays + 2, "b");
  vfd_project_set_cafe_2(displays + 3, "b");
  vfd_project_show(displays + 3, VFD_PROJECT_SCENE_CAFE_2);
  for (int at = 0; at < 4; at++) vfd_project_update(displays + at, 0);`;
    const [untouched, changed, changedElsewhere, shown] = runTogether(
      ['gcc', '-std=c99'],
      [project],
      main,
    ).split(' ');
    expect(changed).not.toBe(untouched);
    expect(changedElsewhere).toBe(untouched);
    expect(shown).toBe(changed);
  });
});

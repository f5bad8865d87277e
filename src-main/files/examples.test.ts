import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { drawScene, schedule } from '@vfd-studio/design/draw';
import { parseProject, serializeProject, withValue } from '@vfd-studio/design/model';
import { compileProject, compileScene } from '@vfd-studio/design/output';
import { rasterToPicture } from '@vfd-studio/design/raster';
import { getModule, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { readProjectFile } from './project-files.ts';

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

describe('the examples', () => {
  it.each(readdirSync(inProject('assets/examples')))(
    '%s opens, saves unchanged and compiles',
    async (name) => {
      const path = inProject(`assets/examples/${name}`);
      const project = await readProjectFile(path);
      expect(serializeProject(project)).toBe(readFileSync(path, 'utf8'));
      // 4-1-10: no loop can bring a clock back after power-off, and the sign says so.
      const unavoidable = name === 'shop-sign.vfdproj' ? ['clock-lost-at-power-off'] : [];
      expect(compileProject(project).problems.map(({ code }) => code)).toEqual(unavoidable);
    },
  );

  it.each(readdirSync(inProject('assets/examples')))('%s shows each screen as designed', async (name) => {
    const project = await readProjectFile(inProject(`assets/examples/${name}`));
    const module = getModule(project.module);
    const now = new Date(2024, 0, 3, 12, 34);
    for (const { scene } of schedule(project)) {
      const virtual = new VirtualModule(module);
      virtual.run(compileScene(project, scene, 0, { now }).steps);
      const designed = rasterToPicture(drawScene(project, scene, { clock: now }), module.spec.levels).dots;
      const wrong = virtual.emulator.picture().dots.filter((dot, at) => dot !== designed[at]);
      expect(wrong.length, scene.name).toBe(0);
    }
  });

  it.each(['dashboard', 'departures', 'now-playing', 'system-monitor', 'thermostat-menu'])(
    '%s needs no values, and has no problem at either end of its ranges',
    async (name) => {
      const project = await readProjectFile(inProject(`assets/examples/${name}.vfdproj`));
      expect(new Set(project.fields.map(({ optional }) => optional))).toEqual(new Set([true]));
      for (const end of ['min', 'max'] as const) {
        const fields = project.fields.map((field) => {
          if (field.type === 'switch') return withValue(field, end === 'max');
          if (field.type === 'series')
            return withValue(
              field,
              field.sample.map(() => field[end]),
            );
          return field.type === 'number' ? withValue(field, field[end]) : field;
        });
        for (const scene of project.scenes)
          expect(compileScene({ ...project, fields }, scene).problems, `${scene.name}, ${end}`).toEqual([]);
      }
    },
  );

  it('the project in docs/file-formats.md opens and compiles', () => {
    const [, json] = /```json\n(.*?)```/s.exec(readFileSync(inProject('docs/file-formats.md'), 'utf8'));
    expect(compileProject(parseProject(Buffer.from(json), 'example')).problems).toEqual([]);
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compileProject, parseProject, serializeProject } from '@vfd-studio/design';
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
      expect(compileProject(project).problems).toEqual([]);
    },
  );

  it('the project in docs/file-formats.md opens and compiles', () => {
    const [, json] = /```json\n(.*?)```/s.exec(readFileSync(inProject('docs/file-formats.md'), 'utf8'));
    expect(compileProject(parseProject(Buffer.from(json), 'example')).problems).toEqual([]);
  });
});

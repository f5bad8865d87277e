import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createItem, createProject, parseProject, serializeProject } from '@vfd-studio/design/model';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';

const PROGRAM = fileURLToPath(new URL('../../test-support/oversized.ts', import.meta.url));

it('refuses every oversized input by its limit, in a heap of 256 MB', async () => {
  const options = ['--max-old-space-size=256', '--import', 'tsx'];
  const { stdout } = await promisify(execFile)(process.execPath, [...options, PROGRAM, scratchFolder()]);
  const { outcomes, peakMegabytes } = JSON.parse(stdout);
  expect(outcomes.length).toBeGreaterThan(0);
  for (const { refusal, said } of outcomes) expect.soft(said).toContain(refusal);
  // Buffers lie outside the heap.
  expect(peakMegabytes).toBeLessThan(1024);
});

it('takes no bracket or quotation mark in a text for nesting', () => {
  const project = createProject('gp1212a02a', '\\');
  project.scenes[0].items.push(
    createItem('text', { name: '\\"', text: '"['.repeat(100), font: '6x8', x: 0, y: 0 }),
  );
  expect(parseProject(Buffer.from(serializeProject(project)), 'a.vfdproj')).toEqual(project);
});

it('saves the longest animation of a screen, and nothing that it would not open', () => {
  const project = createProject('gp1212a02a');
  project.scenes[0].frames = Array(10_000).fill({ durationMs: 10 });
  expect(parseProject(Buffer.from(serializeProject(project)), 'a.vfdproj')).toEqual(project);
  project.scenes[0].width = 8192;
  expect(() => serializeProject(project)).toThrow('The project is too large');
});

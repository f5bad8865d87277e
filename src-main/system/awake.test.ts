import { existsSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test-support/cli-files.ts';
import { inhibitSleepWith, isUploading, whileAwake } from './awake.ts';
import { systemInhibitor } from './system-inhibitor.ts';

it('holds off sleep from the first upload to the end of the last, even one that fails', async () => {
  const allow = vi.fn();
  const inhibit = vi.fn(() => allow);
  inhibitSleepWith(inhibit);
  await whileAwake(async () => {
    await expect(whileAwake(() => Promise.reject(new Error('lost')))).rejects.toThrow('lost');
    expect([isUploading(), allow.mock.calls.length]).toEqual([true, 0]);
  });
  expect([isUploading(), inhibit.mock.calls.length, allow.mock.calls.length]).toEqual([false, 1, 1]);
});

it("ends the system's inhibitor by closing its input, and does without a missing one", async () => {
  const ended = scratchFolder().path('ended');
  const script = `process.stdin.resume().on('end', () => require('fs').writeFileSync(process.argv[1], ''))`;
  systemInhibitor([`${ended}-missing`])()();
  systemInhibitor([process.execPath, '-e', script, ended])()();
  await expect.poll(() => existsSync(ended), { timeout: 20_000 }).toBe(true);
});

import { getModule, gp1212a02a } from '@vfd-studio/protocol';
import { expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../test-support/cli-files.ts';
import { deliver } from './deliver.ts';

const steps = [{ command: { name: 'eraseFlash', sector: 2 }, erases: 'flash sector 2', confirm: true }];

it('opens no port for steps that erase flash until the user agrees', async () => {
  const target = { kind: 'serial', path: scratchFolder().path('no-port') } as const;
  await expect(deliver(gp1212a02a, steps, target, {})).rejects.toMatchObject({
    kind: 'input',
    message: expect.stringContaining('flash sector 2'),
  });
  await expect(deliver(gp1212a02a, steps, target, { yes: true })).rejects.toThrow('no serial port');
});

it('needs no agreement for a file', async () => {
  const files = scratchFolder();
  const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => stdout.mockRestore());
  await deliver(gp1212a02a, steps, { kind: 'file', path: files.path('out.bin') }, {});
  expect([...files.read('out.bin')]).toEqual([0x1b, 0x6a, 0x41, 0x32]);
});

it('names the bridge that a file was framed for, and gives a short time in milliseconds', async () => {
  const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => stdout.mockRestore());
  await deliver(getModule('vfm204'), [], { kind: 'file', path: scratchFolder().path('out.bin') }, {});
  expect(stdout.mock.calls.join('')).toMatch(/through the los-panel bridge, they take at least \d+ ms\./);
});

import { expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../test-support/cli-files.ts';
import { listSystemPaths } from './new-ports.ts';

it("lists only an adapter's own kind of port, however the system spells its ids", async () => {
  const { path, write } = scratchFolder();
  const ports = [
    { path: 'fixture', vendorId: '1A86', productId: '7523' },
    { path: 'printer', vendorId: '1a86', productId: '7584' },
    { path: 'unknown' },
  ];
  write('ports.json', JSON.stringify(ports));
  vi.stubEnv('VFD_STUDIO_DEVICES', path('ports.json'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const adapter = { vendorId: '1a86', productId: '7523' };
  expect(await listSystemPaths('serial', 'gp1212a02a', adapter)).toEqual(['fixture']);
  expect(await listSystemPaths('serial', 'gp1212a02a')).toHaveLength(3);
});

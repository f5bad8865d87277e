import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { needsInstall, sourceFingerprint } from './freshness.js';

let root;
beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'vfd-clone-'))));
afterEach(() => rmSync(root, { recursive: true }));

function write(path, content) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), JSON.stringify(content));
}

const vue = { 'node_modules/vue': { version: '3.5.0' } };

test.each([
  ['nothing changed', { '': { version: '1.0.0' }, ...vue }, false],
  ["another system's package is absent", { ...vue, 'node_modules/fsevents': { optional: true } }, false],
  ['a version changed', { 'node_modules/vue': { version: '3.5.1' } }, true],
  ['a package was added', { ...vue, 'node_modules/ws': { version: '8.0.0' } }, true],
])('installing when %s', (_case, packages, expected) => {
  write('package-lock.json', { packages });
  write('node_modules/.package-lock.json', { packages: vue });
  expect(needsInstall(root)).toBe(expected);
});

test('installs in a fresh clone, but never through a link', () => {
  expect(needsInstall(root)).toBe(true);
  mkdirSync(join(root, 'elsewhere'));
  symlinkSync(join(root, 'elsewhere'), join(root, 'node_modules'), 'junction');
  expect(needsInstall(root)).toBe(false);
});

test('the fingerprint follows sources and the manual, and not tests or build output', () => {
  write('packages/protocol/src/a.ts', 1);
  const before = sourceFingerprint(root);
  for (const name of ['src/a.test.ts', 'src/a.generated.ts', 'dist/a.js'])
    write(`packages/protocol/${name}`, 1);
  write('e2e/a.spec.ts', 1);
  expect(sourceFingerprint(root)).toBe(before);
  write('packages/protocol/src/a.ts', 22);
  const edited = sourceFingerprint(root);
  expect(edited).not.toBe(before);
  write('docs/tour.md', 1);
  expect(sourceFingerprint(root)).not.toBe(edited);
});

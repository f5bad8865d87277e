import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import configuration from '../../electron.config.ts';
import { buildIfNeeded } from '../../scripts/prepare.js';
import { APPLICATION_ROOT } from '../../src-main/system/locations.ts';
import { expectWorkingStudio, shell, test, WELCOME } from './outside.ts';

const require = createRequire(import.meta.url);
const asar = createRequire(require.resolve('app-builder-lib'))('@electron/asar');

/** Has electron-builder pack the application around an empty file in Electron's place, and returns the archive. */
function stage(folder: string) {
  const electronDist = join(folder, 'no-electron');
  mkdirSync(electronDist);
  writeFileSync(join(electronDist, 'electron'), '');
  const directories = { ...configuration.directories, output: join(folder, 'release') };
  const settings = join(folder, 'staging.json');
  writeFileSync(
    settings,
    JSON.stringify({ ...configuration, directories, electronDist, electronFuses: null }),
  );
  buildIfNeeded();
  shell(`npm exec --no -- electron-builder --linux --x64 --dir --config "${settings}"`, APPLICATION_ROOT);
  return join(directories.output, 'linux-unpacked', 'resources', 'app.asar');
}

test('the folder that electron-builder stages holds all that the application loads', async ({
  page,
  folder,
}) => {
  const archive = stage(folder);
  const staged = join(folder, 'app');
  asar.extractAll(archive, staged);

  const binaries = readdirSync(staged, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.(node|dll|dylib|so[.\d]*)$/.test(path),
  );
  expect(binaries.filter((path) => !existsSync(join(`${archive}.unpacked`, path)))).toEqual([]);

  const { main } = JSON.parse(readFileSync(join(staged, 'package.json'), 'utf8'));
  expect(existsSync(join(staged, main))).toBe(true);
  const bundle = join(staged, 'dist', 'main');
  const imports = readdirSync(bundle)
    .filter((name) => name.endsWith('.js'))
    .flatMap((name) => readFileSync(join(bundle, name), 'utf8').split('\n'))
    // Comments name imports too, as types.
    .filter((line) => !/^\s*\/?\*/.test(line))
    .flatMap((line) => [...line.matchAll(/(?:^import (?:.* from )?|\bimport\()"([^"]+)"/g)])
    .map(([, name]) => name)
    // i2c-bus is optional, and exists only where npm could compile it.
    .filter((name) => !isBuiltin(name) && !['electron', 'i2c-bus'].includes(name));
  expect(imports).toEqual(expect.arrayContaining(['serialport', 'node-hid', 'sharp']));
  const libraries = [...new Set(imports)].filter((name) => !name.startsWith('.'));
  expect(imports.filter((name) => name.startsWith('.') && !existsSync(join(bundle, name)))).toEqual([]);
  // node-hid loads its binary only when it is first asked something.
  const loads = libraries.map((name) => `await import('${name}');`).join('\n');
  writeFileSync(join(bundle, 'load.js'), `${loads}\n(await import('node-hid')).getHidapiVersion();`);
  shell('node load.js', bundle);

  // The page starts its workers only on demand, so opening it would not miss one.
  const pageFiles = readdirSync(join(APPLICATION_ROOT, 'dist', 'renderer', 'assets'));
  const workers = pageFiles.filter((name) => /^worker-.*\.js$/.test(name));
  expect(workers).not.toEqual([]);
  expect(readdirSync(join(staged, 'dist', 'renderer', 'assets'))).toEqual(expect.arrayContaining(workers));

  // A sandboxed preload can load Electron and nothing of ours.
  const preload = readFileSync(join(bundle, 'preload.cjs'), 'utf8');
  expect(preload.match(/require\(.*?\)/g)).toEqual(['require("electron")']);

  cpSync(join(APPLICATION_ROOT, WELCOME), join(folder, 'welcome.vfdproj'));
  await expectWorkingStudio(page, folder, join(bundle, 'cli.js'), join(folder, 'welcome.vfdproj'));
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { APPLICATION_ROOT } from '../../src-main/system/locations.ts';
import { expectWorkingStudio, install, pack, shell, test, WELCOME } from './outside.ts';

const SOURCES = {
  'the packed file': (folder: string) => `./${pack(folder)}`,
  // This takes the last commit, not the working tree.
  'a git URL': () => `git+${pathToFileURL(APPLICATION_ROOT).href}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`vfd from ${name} opens the application and flashes an example`, async ({ page, folder }) => {
    install(folder, source(folder));
    expect(shell('npm exec --no -- vfd --help', folder)).toContain('flash');
    const installed = join(folder, 'node_modules', 'vfd-studio');
    await expectWorkingStudio(page, folder, join(installed, 'bin', 'vfd.js'), join(installed, WELCOME));
  });
}

test("the protocol package alone runs its README's example, and types it", ({ folder }) => {
  install(folder, `./${pack(folder, 'packages/protocol')}`);
  const readme = readFileSync(join(folder, 'node_modules/@vfd-studio/protocol/README.md'), 'utf8');
  const [, example, printed] = /```js\n(.*?)```.*?```text\n(.*?)```/s.exec(readme)!;
  writeFileSync(join(folder, 'example.js'), example);
  expect(shell('node example.js', folder)).toBe(printed);

  const misuse = "// @ts-expect-error\nwire.encode({ name: 'setPower', on: 'yes' });\n";
  writeFileSync(join(folder, 'typed.ts'), example + misuse);
  const tsc = join(APPLICATION_ROOT, 'node_modules/typescript/bin/tsc');
  expect(shell(`node "${tsc}" --noEmit --strict --module nodenext typed.ts`, folder)).toBe('');
});

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** Puts the files of `firmware/` into a module, since the package runs in the page too and reads no disk. */
const folder = new URL('../firmware/', import.meta.url);
const output = new URL('../src/output/firmware/sources.generated.ts', import.meta.url);

const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.\w+$/.test(path))
  .sort()
  .map((path) => [path, readFileSync(new URL(path, folder), 'utf8').replaceAll('\r\n', '\n')]);
const json = JSON.stringify(Object.fromEntries(files), null, 2);
const text = `export const FIRMWARE_SOURCES: Readonly<Record<string, string>> = ${json};\n`;
if (!existsSync(output) || readFileSync(output, 'utf8') !== text) writeFileSync(output, text);

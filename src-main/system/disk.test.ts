import { execFile, execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { refusalOf, scratchFolder } from '../../test-support/files.ts';
import { readFailure, writeFailure } from './disk-errors.ts';
import { MAX_INPUT_BYTES, readInputFile, writeAtomically } from './disk.ts';

const onLinux = it.runIf(process.platform === 'linux');
const systemError = (code) => Object.assign(new Error(code), { code });

/** Runs `writeAtomically(path, 'x' * length)` in a process of its own, after the shell's `prelude`. */
function writeInChild(path, length, prelude = ':') {
  const script = `import { writeAtomically } from ${JSON.stringify(new URL('disk.ts', import.meta.url).href)};
    process.on('SIGXFSZ', () => {});
    await writeAtomically(process.argv[1], 'x'.repeat(${length})).catch((e) => console.log(e.message));`;
  const node = [process.execPath, '--import', 'tsx', '--input-type=module', '-e', script, path];
  const tsconfig = fileURLToPath(new URL('../../tsconfig.base.json', import.meta.url));
  const env = { ...process.env, TSX_TSCONFIG_PATH: tsconfig, TSX_DISABLE_CACHE: '1' };
  return promisify(execFile)('sh', ['-c', `${prelude}; exec "$@"`, 'sh', ...node], { env });
}

describe('readInputFile', () => {
  it('reads the bytes', async () => {
    const path = join(scratchFolder(), 'ロゴ 1.bin');
    fs.writeFileSync(path, Uint8Array.of(0, 255, 10));
    expect(await readInputFile(path)).toEqual(Uint8Array.of(0, 255, 10));
  });

  it('names a missing file, a folder and a file that is too large', async () => {
    const folder = scratchFolder();
    const path = join(folder, 'film.png');
    expect(await refusalOf(readInputFile(path))).toBe(`Cannot read ${path}: there is no such file.`);
    expect(await refusalOf(readInputFile(folder))).toContain('it is a folder');
    fs.writeFileSync(path, '');
    fs.truncateSync(path, MAX_INPUT_BYTES + 1);
    expect(await refusalOf(readInputFile(path))).toContain('film.png: it is larger than 256 MB');
  });

  it('names a forbidden file', () => {
    expect(readFailure('a.png', systemError('EACCES')).message).toMatch(/a\.png.*no permission/);
  });
});

describe('writeAtomically', () => {
  it('replaces a file and leaves nothing beside it', async () => {
    const folder = scratchFolder();
    await writeAtomically(join(folder, '画面'), 'a longer first version');
    await writeAtomically(join(folder, '画面'), '二');
    expect(fs.readFileSync(join(folder, '画面'), 'utf8')).toBe('二');
    expect(fs.readdirSync(folder)).toEqual(['画面']);
  });

  it('names a missing folder, and a folder in the place of the file', async () => {
    const folder = scratchFolder();
    const missing = join(folder, 'gone');
    expect(await refusalOf(writeAtomically(join(missing, 'a'), ''))).toContain(`no folder ${missing}`);
    expect(await refusalOf(writeAtomically(folder, ''))).toContain('it is a folder');
  });

  it.each([
    ['ENOSPC', 'the disk is full'],
    ['EROFS', 'the drive is read-only'],
    ['EACCES', 'the file or its folder is read-only'],
  ])('explains %s', (code, cause) => {
    expect(writeFailure('a', systemError(code)).message).toBe(`Cannot write a: ${cause}.`);
  });

  it.skipIf(process.getuid?.() === 0)('leaves a read-only file alone (not as root)', async () => {
    const path = join(scratchFolder(), 'a');
    fs.writeFileSync(path, 'old', { mode: 0o444 });
    expect(await refusalOf(writeAtomically(path, 'new'))).toContain('read-only');
    expect(fs.readFileSync(path, 'utf8')).toBe('old');
  });

  it.skipIf(!process.getuid?.())(
    'keeps the old file in a read-only folder (not as root or on Windows)',
    async () => {
      const folder = scratchFolder();
      fs.writeFileSync(join(folder, 'a'), 'old');
      fs.chmodSync(folder, 0o555);
      const message = await refusalOf(writeAtomically(join(folder, 'a'), 'new')).finally(() =>
        fs.chmodSync(folder, 0o755),
      );
      expect(message).toContain('read-only');
      expect(fs.readFileSync(join(folder, 'a'), 'utf8')).toBe('old');
    },
  );

  onLinux('keeps the old file when room runs out half way', async () => {
    const folder = scratchFolder();
    fs.writeFileSync(join(folder, 'a'), 'old');
    const { stdout } = await writeInChild(join(folder, 'a'), 4_000_000, 'ulimit -f 1024');
    expect(stdout).toContain('Cannot write');
    expect(fs.readFileSync(join(folder, 'a'), 'utf8')).toBe('old');
    expect(fs.readdirSync(folder)).toEqual(['a']);
  });

  onLinux('writes through a link and keeps the permissions', async () => {
    const folder = scratchFolder();
    fs.writeFileSync(join(folder, 'a'), 'old', { mode: 0o600 });
    fs.symlinkSync('a', join(folder, 'link'));
    await writeAtomically(join(folder, 'link'), 'new');
    expect(fs.readFileSync(join(folder, 'a'), 'utf8')).toBe('new');
    expect(fs.statSync(join(folder, 'a')).mode & 0o777).toBe(0o600);
  });

  onLinux('writes into a pipe without replacing it', async () => {
    const pipe = join(scratchFolder(), 'pipe');
    execFileSync('mkfifo', [pipe]);
    const [bytes] = await Promise.all([readInputFile(pipe), writeAtomically(pipe, Uint8Array.of(1, 2))]);
    expect(bytes).toEqual(Uint8Array.of(1, 2));
    expect(fs.statSync(pipe).isFIFO()).toBe(true);
  });

  onLinux('writes to standard output', async () => {
    expect((await writeInChild('/dev/stdout', 200_000)).stdout).toBe('x'.repeat(200_000));
  });
});

import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCapture } from '@vfd-studio/design/output';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';
import { runVfd } from '../../test-support/vfd.ts';

const has = (program) => spawnSync(program, ['-V']).status === 0;
const SENT = Buffer.from('\x1bJCD01 Hello, ab cd\n\x00\x01\xff and more than a line', 'latin1');
const bytesOf = (log) => Buffer.from(readCapture(log).bytes);

/** Decodes a line at 9600 baud, ten samples a bit. A number is a byte, and `{ ms }` a pause. */
function sigrok(parts, ...options) {
  const bits = (byte) => [0, ...Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1), 1];
  const samples = [{ ms: 1 }, ...parts, { ms: 1 }].flatMap((part) =>
    part.ms ? Array(part.ms * 96).fill(1) : bits(part).flatMap((level) => Array(10).fill(level)),
  );
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'line.bin'), Uint8Array.from(samples));
  return execFileSync(
    'sigrok-cli',
    ['-i', 'line.bin', '-I', 'binary:numchannels=1:samplerate=96000', '-P', ...options],
    { cwd },
  );
}

describe.skipIf(!has('sigrok-cli'))('what sigrok-cli decodes (skipped where it is absent)', () => {
  const UART = 'uart:rx=0:baudrate=9600';

  it.each([
    [UART],
    [UART, '-A', 'uart=rx-data'],
    [`${UART}:format=ascii`],
    [`${UART}:format=dec`, '--protocol-decoder-samplenum'],
  ])('is read from %s', (...options) => expect(bytesOf(sigrok([...SENT], ...options))).toEqual(SENT));

  it('shows a character within the 27 ms of a reset, and none after them', async () => {
    const stdin = String(
      sigrok([0, { ms: 9 }, 0x41, 0, { ms: 27 }, 0x42], UART, '--protocol-decoder-samplenum'),
    );
    const { stdout } = await runVfd(['decode', '-m', 'tgp1118ba4', '-', '--json', '--sample-rate', '96000'], {
      stdin,
    });
    expect(JSON.parse(stdout)).toMatchObject([
      { atMs: 0, warnings: [] },
      { atMs: expect.closeTo(10.04, 1), warnings: [expect.stringContaining('too early')] },
      { warnings: [] },
      { warnings: [] },
    ]);
  });
});

it.skipIf(!has('socat')).each([['-x'], ['-x', '-v']])(
  'reads what socat %s writes (skipped where it is absent)',
  (...flags) => {
    const { stderr } = spawnSync('socat', [...flags, '-b', '20', '-u', 'STDIN', 'STDOUT'], { input: SENT });
    expect(bytesOf(stderr)).toEqual(SENT);
  },
);

it('warns of a text in no known form, and names the flag', async () => {
  const { stdout, stderr } = await runVfd(['render', '-m', 'gp1212a02a', '-', '--text'], { stdin: 'Hello' });
  expect(stdout).toContain('Hello');
  expect(stderr).toMatch(/no known form.*--input binary/);
});

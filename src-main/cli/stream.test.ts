import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCapture } from '@vfd-studio/design/output';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';
import { runVfd, startVfd } from '../../test-support/vfd.ts';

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

describe('a long capture under a small heap', () => {
  const COUNT = 100_000;
  const env = { NODE_OPTIONS: '--max-old-space-size=24' };
  const run = (command, stdin, ...flags) =>
    runVfd([command, '-m', 'gp1212a02a', '-', ...flags], { stdin, env });
  const lines = (line) => Array.from({ length: COUNT }, (_, at) => `${line(at)}\n`).join('');

  it('is listed whole', async () => {
    const { stdout } = await run('decode', 'Z'.repeat(COUNT), '--json');
    const entries = JSON.parse(stdout);
    expect(entries.length).toBe(COUNT);
    expect(stdout === `${JSON.stringify(entries, null, 2)}\n`).toBe(true);
    const plain = await run('decode', 'Z'.repeat(COUNT));
    expect(plain.stdout.split('\n').at(-2)).toMatch(/^ +99999 \+1/);
  });

  it('has all its warnings counted and listed', async () => {
    const noise = new Uint8Array(COUNT).fill(1);
    expect((await run('render', noise, '--text')).stderr).toContain(`--json lists ${COUNT - 10} more.`);
    const { warnings } = JSON.parse((await run('render', noise, '--json')).stdout);
    expect([warnings.length, warnings.at(-1)]).toEqual([COUNT, 'At byte 99999: 01 is not a command.']);
  });

  it.each([
    ['hex', () => '5a'.repeat(9).concat('\n').repeat(COUNT)],
    ['a Saleae table', () => `Time [s],Value\n${lines((at) => `${at},0x5A`)}`],
    ["sigrok-cli's list", () => lines(() => 'uart-1: 5A\nuart-1: 5A')],
  ])('is drawn from %s', async (_, text) => {
    expect((await run('render', text(), '--text')).stdout).toContain('ZZZZ');
  });

  it('ends quietly when the reader leaves', async () => {
    const vfd = startVfd(['decode', '-m', 'gp1212a02a', '-'], {
      stdin: new Uint8Array(90 * COUNT).fill(1),
      env,
    });
    await vfd.printed(/Skipped/);
    vfd.child.stdout.destroy();
    expect(await vfd.result).toMatchObject({ code: 0, stderr: '' });
  });
});

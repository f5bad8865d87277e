import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { alias } from '../../aliases.ts';
import { scratchFolder } from '../../test-support/files.ts';
import { readLog } from './flash-log.ts';

const RACER = fileURLToPath(new URL('../../test-support/log-racer.ts', import.meta.url));

/** Bundled once, which is much quicker than for each process to compile the sources. */
async function bundleRacer(outDir) {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    resolve: { alias },
    ssr: { noExternal: true },
    build: { ssr: RACER, outDir, rolldownOptions: { output: { entryFileNames: 'racer.mjs' } } },
  });
  return join(outDir, 'racer.mjs');
}

it('eight processes that race, retry and are killed give no value to two units', async () => {
  const folder = scratchFolder();
  const [log, wire] = [join(folder, 'log.jsonl'), join(folder, 'wire.jsonl')];
  const script = await bundleRacer(folder);
  const racers = Array.from({ length: 8 }, () =>
    spawn(process.execPath, [script, log, wire], {
      stdio: ['pipe', 'pipe', 'inherit'],
    }),
  );
  onTestFinished(() => racers.forEach((racer) => racer.kill('SIGKILL')));
  const ends = racers.map((racer) => once(racer, 'close'));
  await Promise.all(racers.map(({ stdout }) => once(stdout, 'data')));
  racers.forEach((racer, index) => {
    let units = 0;
    // Each dies after another count of units, mostly in the middle of one.
    racer.stdout.on('data', () => ++units === 15 + 4 * index && racer.kill('SIGKILL'));
    racer.stdin.write('go');
  });
  expect(await Promise.all(ends)).toEqual(racers.map(() => [null, 'SIGKILL']));

  const sent = readFileSync(wire, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const [unitOfValue, attemptOfUnit] = [new Map(), new Map()];
  for (const { step, id, attempt, serial } of sent) {
    expect(unitOfValue.get(serial) ?? id, `the unit with ${serial}`).toBe(id);
    // Two attempts at one unit never overlap.
    if (step === 'first byte') expect(attempt).toBeGreaterThan(attemptOfUnit.get(id) ?? 0);
    else expect(attempt).toBe(attemptOfUnit.get(id));
    unitOfValue.set(serial, id);
    attemptOfUnit.set(id, attempt);
  }
  expect(Math.max(...attemptOfUnit.values())).toBeGreaterThan(1);
  expect(readFileSync(log, 'utf8')).toContain('"withdraw"');
  const entries = await readLog(log);
  expect(entries.map(({ result }) => result)).toContain('interrupted');
  const logged = new Set(entries.map(({ unit, attempt, fields }) => `${unit} ${attempt} ${fields.serial}`));
  expect(sent.filter(({ id, attempt, serial }) => !logged.has(`${id} ${attempt} ${serial}`))).toEqual([]);
}, 120_000);

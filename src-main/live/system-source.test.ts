import { hostname } from 'node:os';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { recordingSink } from '../../test-support/value-sink.ts';
import { clockFigures, loadFigures } from './system-figures.ts';
import { openSystemSource } from './system-source.ts';

afterEach(() => void vi.useRealTimers());

test('reads only what the project has, clamps it, and tells once of what is missing', async () => {
  vi.useFakeTimers({ now: 0 });
  const sink = recordingSink(
    { name: 'hot', type: 'number', sample: 0, max: 50 },
    { name: 'plain', sample: '' },
    { name: 'none', sample: '' },
  );
  const unused = vi.fn(() => ({}));
  const failing = vi.fn(() => Promise.reject(new Error('no sensor')));
  const source = await openSystemSource(sink, [
    { names: ['hot', 'plain'], read: () => ({ hot: 70, plain: 1.6 }) },
    { names: ['none'], read: failing },
    { names: ['unused'], read: unused },
  ]);
  await vi.advanceTimersByTimeAsync(2500);
  await source.close();
  await vi.advanceTimersByTimeAsync(5000);
  expect(sink.updates).toEqual(Array(3).fill({ hot: 50, plain: '2' }));
  expect(sink.notes).toEqual(['This computer does not give {none}.']);
  expect([unused.mock.calls.length, failing.mock.calls.length]).toEqual([0, 1]);
});

test('says so when no field matches', async () => {
  const sink = recordingSink({ name: 'title', sample: '' });
  await openSystemSource(sink);
  expect(sink.notes).toEqual([expect.stringMatching(/^No field .* cpu, cores/)]);
});

test('works out the clock and the load', () => {
  expect(clockFigures(new Date(2025, 0, 2, 3, 4, 5), 90_180)).toEqual({
    time: '03:04',
    seconds: '05',
    date: '2025-01-02',
    uptime: '1d 01:03',
  });
  const zero = { user: 0, nice: 0, sys: 0, idle: 0, irq: 0 };
  expect(
    loadFigures(
      [zero, zero],
      [
        { ...zero, user: 50, sys: 25, idle: 25 },
        { ...zero, idle: 100 },
      ],
    ),
  ).toEqual({ cpu: 37.5, cores: [75, 0] });
});

test('gives this computer’s own figures', async () => {
  const numbers = ['cpu', 'memory', 'disk', 'net_down'].map((name) => ({ name, type: 'number', sample: 0 }));
  const sink = recordingSink({ name: 'host', sample: '' }, ...numbers);
  const source = await openSystemSource(sink);
  onTestFinished(() => source.close());
  await expect
    .poll(() => Object.keys(sink.values()).sort(), { timeout: 20_000 })
    .toEqual(['cpu', 'disk', 'host', 'memory', 'net_down']);
  expect(sink.values()['host']).toBe(hostname());
  expect(sink.values()['memory']).toBeGreaterThan(0);
}, 30_000);

import { getModule, tgp1118ba4, VfdError } from '@vfd-studio/protocol';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { driven } from '../../test-support/driven-clock.ts';
import { pretendPlatform } from '../../test-support/platform.ts';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { flashUnit } from '../uploads/flash-unit.ts';
import { Channel } from './channel.ts';
import { connect } from '../uploads/connect.ts';
import { TrafficTap } from './traffic-tap.ts';

const BYTE_MS = 10_000 / 9600;
const target = { kind: 'serial', path: 'line', baud: 9600 } as const;
const page = { command: { name: 'writePage', data: new Uint8Array(1024) } };
const fakeTime = () => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
const inVirtualTime = (work) => driven(work, vi.advanceTimersToNextTimer);

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** An adapter that calls its bytes sent at once, and drops those that it still holds when it is closed. */
function adapter(pluggedAt?: number) {
  const line = { firstAt: NaN, emptyAt: 0, dropped: NaN, listener: undefined };
  const openLink = async (listener) => {
    line.listener = listener;
    return {
      label: 'the adapter',
      byteMs: BYTE_MS,
      sliceBytes: 96,
      pluggedAt,
      async write(bytes) {
        if (line.emptyAt === 0) line.firstAt = performance.now();
        line.emptyAt = Math.max(line.emptyAt, performance.now()) + bytes.length * BYTE_MS;
      },
      drain: async () => undefined,
      async close() {
        line.dropped = Math.ceil(Math.max(0, line.emptyAt - performance.now()) / BYTE_MS);
      },
    };
  };
  return { line, openLink };
}

describe('closing', () => {
  it.each(['gp1212a02a', 'tgp1118ba4', 'gu140x16g', 'vfm204'])('drops no byte for a %s', async (id) => {
    fakeTime();
    const { line, openLink } = adapter();
    const channel = await Channel.open(getModule(id), openLink);
    await channel.write(new Uint8Array(1000));
    await inVirtualTime(Promise.all([channel.close(), channel.close()]));
    expect(line.dropped).toBe(0);
  });

  it.each(['ends', 'is cancelled'])('lets the last command out when an upload %s', async (how) => {
    fakeTime();
    const { line, openLink } = adapter();
    const stop = new AbortController();
    const progress = ({ sentBytes }) => how === 'is cancelled' && sentBytes > 0 && stop.abort();
    const steps = [page, { command: { name: 'writeByte', data: 1 } }];
    const options = { openLink, progress, cancel: stop.signal };
    const { result, error } = await inVirtualTime(flashUnit(tgp1118ba4, target, steps, options));
    expect(result?.confirmed ?? error.kind).toBe(how === 'ends' ? 'sent' : 'cancelled');
    expect(line.dropped).toBe(0);
  });

  it('does not wait on a link that was lost', async () => {
    fakeTime();
    const { line, openLink } = adapter();
    const channel = await Channel.open(tgp1118ba4, openLink);
    await channel.write(new Uint8Array(1000));
    line.listener.lost(new VfdError('device', 'Lost.', 'Plug it in.'));
    await channel.close();
    expect(line.dropped).toBeGreaterThan(990);
  });
});

describe('power-up', () => {
  // The TGP1118BA4 takes 1.82 s.
  it.each([
    [0, 1820],
    [1000, 820],
    [60_000, 0],
  ])('with an adapter plugged in %i ms ago, the first byte waits %i ms', async (agoMs, waitMs) => {
    fakeTime();
    const startedAt = performance.now();
    const { line, openLink } = adapter(startedAt - agoMs);
    await inVirtualTime(flashUnit(tgp1118ba4, target, [page], { openLink }));
    expect(line.firstAt - startedAt).toBe(waitMs);
  });

  it.skipIf(!hasPty)('a port that has just appeared is left alone until then', async () => {
    const madeAt = performance.now();
    const pty = await openPtyPair();
    onTestFinished(() => pty.close());
    const tap = new TrafficTap(() => undefined);
    let firstAt;
    vi.spyOn(tap, 'record').mockImplementation(() => void (firstAt ??= performance.now()));
    await (await connect(tgp1118ba4, { kind: 'serial', path: pty.host }, { tap })).channel.close();
    // A file's times come from a clock that may lag by a tick.
    expect(firstAt - madeAt).toBeGreaterThan(1800);
  });
});

it.each([0.3, 2, 15, 30, 250])('on Windows, a wait of %d ms does not run on to the next tick', async (ms) => {
  const channel = await Channel.open(tgp1118ba4, adapter().openLink);
  pretendPlatform('win32');
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 0.05));
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((wake, delay) => {
    now = Math.ceil((now + delay) / 15.625) * 15.625;
    setImmediate(wake);
  });
  let otherWorkRan = false;
  setImmediate(() => (otherWorkRan = true));
  channel.hold(ms);
  await channel.ready();
  expect(now).toBeGreaterThanOrEqual(ms);
  expect(now).toBeLessThan(ms + 0.5);
  expect(otherWorkRan).toBe(true);
});

import { encodeSteps, gp1212a02a, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { exampleJob, flashOver, glassOf, steadyModule } from '../../test-support/byte-faults.ts';
import { driven } from '../../test-support/driven-clock.ts';
import { FakeHid } from '../../test-support/fake-hid.ts';
import { FaultyLine } from '../../test-support/faulty-line.ts';
import { connect } from './connect.ts';
import { guardedUpload } from './guarded-upload.ts';

const module = steadyModule();
const flash = (line, steps, fault?) => flashOver(line, module, steps, vi.advanceTimersToNextTimer, fault);

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

/** What a sound line carries. */
async function stream(steps) {
  const line = new FaultyLine(38400);
  expect(await flash(line, steps)).toBeUndefined();
  return { line, sent: Buffer.concat(line.sent) };
}

/** 4-5-1 and 4-5-6. The writes in a stream, less the guard's: six bytes of header, and the data. */
function writesIn(sent) {
  const found = gp1212a02a.wires[0].createDecoder().push(sent);
  return found.filter(({ command }) => ['writeFlash', 'defineMacro'].includes(command?.name)).slice(1);
}

const JOBS = {
  'a long macro': exampleJob('shop-sign'),
  'a short macro and a serial': exampleJob('boot-animation', 'SN-0042'),
};
JOBS['a macro that runs once'] = JOBS['a short macro and a serial'].map((step) =>
  step.command.name === 'defineMacro'
    ? { ...step, command: { ...step.command, loopFromReset: false } }
    : step,
);

it.each(Object.entries(JOBS))('shows on a sound line what the job alone shows, with %s', async (_, steps) => {
  const reference = new VirtualModule(gp1212a02a);
  reference.run(steps);
  expect(glassOf((await stream(steps)).line.virtual)).toBe(glassOf(reference));
});

it.each(Object.entries(JOBS))(
  'catches a byte dropped from any part of a write, with %s',
  async (_, steps) => {
    const writes = writesIn((await stream(steps)).sent);
    expect(writes).toHaveLength(2);
    for (const { offset, length } of writes) {
      for (const at of [0, 1, 2, 3, 4, 5, 6, length - 1, ...fc.sample(fc.nat(length - 1), 5)]) {
        const error = await flash(new FaultyLine(38400), steps, { kind: 'drop', at: offset + at });
        expect(error?.remedy, `byte ${at} of the write at ${offset}`).toContain('parity');
      }
    }
  },
);

it.each(Object.entries(JOBS))('raises no alarm on USB, twice running, with %s', async (_, steps) => {
  const { drivers } = new FakeHid();
  const { channel } = await connect(module, { kind: 'usb' }, { drivers });
  for (let round = 0; round < 2; round++) {
    expect(await driven(guardedUpload(channel, steps, {}), vi.advanceTimersToNextTimer)).toMatchObject({
      result: { evidence: 'stored' },
    });
  }
  await channel.close();
});

it('catches a flipped bit in a picture only with parity on, and Retry mends the unit', async () => {
  const steps = JOBS['a long macro'];
  const { line: sound, sent } = await stream(steps);
  const fault = { kind: 'flip', at: writesIn(sent)[0].offset + 500, bit: 3 };
  expect(await flash(new FaultyLine(38400), steps, fault)).toBeUndefined();
  const line = new FaultyLine(38400, true);
  expect((await flash(line, steps, fault)).message).toContain('stopped answering');
  expect(await flash(line, steps)).toBeUndefined();
  expect(glassOf(line.virtual)).toBe(glassOf(sound.virtual));
});

it('catches a byte dropped from a bitmap of a job that writes no flash', async () => {
  const steps = exampleJob('welcome');
  // 4-1-5. Eight bytes come before the data.
  const at = (await stream(steps)).sent.indexOf(Buffer.of(0x1b, 0x4a, 0x30)) + 8;
  expect((await flash(new FaultyLine(38400), steps, { kind: 'drop', at })).message).toContain(
    'stopped answering',
  );
});

it('stores a short macro as it is, so that it sends nothing as it runs', async () => {
  const steps = JOBS['a short macro and a serial'];
  const macro = steps.filter(({ command }) => command.name === 'defineMacro');
  expect((await stream(steps)).sent.includes(Buffer.from(encodeSteps(gp1212a02a.wires[0], macro)))).toBe(
    true,
  );
});

import { gp1212a02a, VfdError, VirtualModule } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { driven } from '../../test-support/driven-clock.ts';
import { FAULTS, FaultyLine } from '../../test-support/faulty-line.ts';
import { flashOf, fullUpload } from '../../test-support/full-upload.ts';
import { flashUnit } from './flash-unit.ts';
import { planUpload } from './plan.ts';

const steps = fullUpload('new');
const older = fullUpload('old', 500);
const target = { kind: 'serial', path: 'line', baud: 38400 } as const;
/** The same commands with a shorter first sector: decoding 64 KB as commands a thousand times takes minutes. */
const brief = fullUpload('new', 4096);

function flashAfter(upload) {
  const reference = new VirtualModule(gp1212a02a);
  reference.run(upload);
  return flashOf(reference);
}
const CLEAN = flashAfter(steps);
const CLEAN_BRIEF = flashAfter(brief);

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] }));
afterEach(() => void vi.useRealTimers());

/** A unit that is playing an older design. */
function usedUnit(baud = 38400) {
  const line = new FaultyLine(baud);
  line.virtual.run(older);
  return line;
}

const flash = ({ openLink, unfinished }, options = {}, upload = steps) =>
  driven(
    flashUnit(gp1212a02a, target, upload, { openLink, unfinished, ...options }),
    vi.advanceTimersToNextTimer,
  );

/** Gives whether the first attempt was reported as done. */
async function strike(kind, at, upload = steps, clean = CLEAN) {
  const where = `${kind} at byte ${at}`;
  const line = usedUnit();
  line.plan({ kind, at });
  const { result, error, atMs } = await flash(line, {}, upload);
  expect(line.struckAtMs, where).toBeDefined();
  if (result) {
    expect(flashOf(line.virtual), `false success: ${where}`).toBe(clean);
    return true;
  }
  expect(error instanceof VfdError && error.kind, where).toBe('device');
  expect(atMs - line.struckAtMs, where).toBeLessThan(30_000);
  line.plan();
  expect((await flash(line, {}, upload)).result?.confirmed, `retry: ${where}`).toBe('answered');
  expect(flashOf(line.virtual), `retry: ${where}`).toBe(clean);
  return false;
}

async function cleanLength(upload = steps, clean = CLEAN) {
  const line = usedUnit();
  expect((await flash(line, {}, upload)).result.confirmed).toBe('answered');
  expect(flashOf(line.virtual)).toBe(clean);
  return line.offset;
}

it.each([
  [1000, '4 KB', brief, CLEAN_BRIEF],
  [25, '64 KB', steps, CLEAN],
])(
  'never reports a bad unit as good at %i random offsets with a sector of %s, and Retry mends each',
  async (count, _size, upload, clean) => {
    const length = await cleanLength(upload, clean);
    // Most bytes are data, so a share of the offsets is drawn from the short commands at both ends.
    const offset = fc.oneof(
      { weight: 8, arbitrary: fc.nat(length - 1) },
      { weight: 1, arbitrary: fc.nat(100) },
      { weight: 1, arbitrary: fc.integer({ min: length - 30, max: length - 1 }) },
    );
    let failures = 0;
    for (const [kind, at] of fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...FAULTS), offset)), count)) {
      if (!(await strike(kind, at, upload, clean))) failures++;
    }
    expect(failures).toBeGreaterThan(count * 0.8);
  },
  // No timeout: every wait here is in virtual time, so only a slow processor could trip one.
  0,
);

it("notices bytes that drop out of a sector's, a character's or the macro's data", async () => {
  const length = await cleanLength();
  const line = usedUnit();
  const write = vi.spyOn(line.virtual, 'write');
  await flash(line);
  const sent = Buffer.concat(write.mock.calls.map(([bytes]) => bytes));
  // 4-5-4. The opcode, the size and a code of at most two bytes come before a character's data.
  const glyph = sent.lastIndexOf(Buffer.from([0x1b, 0x6a, 0x47])) + 6;
  for (const at of [30_000, glyph, length - 100]) expect(await strike('gap', at)).toBe(false);
});

it('shows that an upload was cut off, and none of a design, at the next power-up', async () => {
  const line = usedUnit();
  line.plan({ kind: 'restart', at: 30_000 });
  expect((await flash(line)).error.message).toContain('stopped answering (at "Writing flash")');
  expect(line.virtual.emulator.text().join()).toContain('UPLOAD INCOMPLETE');
});

it('claims only "sent" where a restart could pass unnoticed', async () => {
  const hidden = { name: 'writeFlash', sector: 1, data: Uint8Array.of(0x1b, 0x6a, 0x64, 0x32) };
  for (const upload of [steps.slice(2, 4), [...steps.slice(0, 3), { command: hidden, confirm: true }]]) {
    expect((await flash(usedUnit(), {}, upload)).result).toMatchObject({
      confirmed: 'sent',
      summary: { text: expect.stringContaining('restart on the way would not have been noticed') },
    });
  }
});

it('leaves no guard behind where the upload has no macro, even across a reset', async () => {
  const line = usedUnit();
  const upload = [...steps.slice(0, 4), { command: { name: 'reset' } }, steps[0]];
  expect((await flash(line, {}, upload)).result.confirmed).toBe('answered');
  expect(line.virtual.emulator.memories().at(-1)).toMatchObject({ id: 'macro', bytes: { length: 0 } });
});

it.each([9600, 38400])('reports an empty port within 30 s at %i baud', async (baud) => {
  const line = new FaultyLine(baud);
  line.plan({ kind: 'cut', at: 0 });
  const { error, atMs } = await flash(line);
  expect(error.message).toBe('No GP1212A02A answered on the test line.');
  expect(atMs - line.struckAtMs).toBeLessThan(30_000);
});

it('resyncs from the start of a 64 KB command at 9600 baud, with progress', async () => {
  const line = usedUnit(9600);
  line.plan({ kind: 'unplug', at: 200 });
  await flash(line);
  line.plan();
  const seen = [];
  await flash(line, { progress: (progress) => seen.push(progress) });
  expect(seen[0].label.text).toBe('Recovering the module');
  expect(seen[0].remainingMs / 1000).toBeCloseTo(68, 0);
  expect(flashOf(line.virtual)).toBe(CLEAN);
});

it('cancels between commands, so that the next attempt needs no resync', async () => {
  const line = usedUnit();
  const stop = new AbortController();
  const progress = ({ sentBytes }) => sentBytes > 10_000 && stop.abort();
  expect((await flash(line, { cancel: stop.signal, progress })).error.kind).toBe('cancelled');
  expect(line.virtual.end()).toEqual([]);
  expect(await line.unfinished.exists()).toBe(false);
});

it('keeps to its plan, and sets the clock to the moment of that step', async () => {
  vi.setSystemTime(new Date(2026, 0, 5, 23, 59, 50));
  const line = usedUnit();
  const apply = vi.spyOn(line.virtual.emulator, 'apply');
  const seen = [];
  const { result } = await flash(line, { progress: (progress) => seen.push(progress) });
  expect(apply).toHaveBeenCalledWith({ name: 'setClock', day: 'tuesday', hour: 0, minute: 0 }, undefined);

  const plan = planUpload(gp1212a02a, steps, target);
  expect(plan).toMatchObject({ erases: [{ text: 'the stored macro' }], bytes: result.bytes });
  // Ten bits a byte, and a second for each of the eight flash operations.
  expect(plan.expectedMs).toBe(Math.ceil(plan.bytes / 3.84 + 8000));
  expect([...new Set(seen.map(({ label }) => String(label)))]).toEqual(plan.stages.map(({ label }) => label));
  expect(seen[0].remainingMs / plan.expectedMs).toBeCloseTo(1, 1);
  expect(seen.at(-1)).toMatchObject({ sentBytes: plan.bytes, remainingMs: 0 });
});

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { usedFields } from '@vfd-studio/design/compile';
import { createProject, parseProject, serializeProject, withValue } from '@vfd-studio/design/model';
import { compileProject, createJob, jobSteps, parseJob, serializeJob } from '@vfd-studio/design/output';
import { encodeSteps, getModule, getWire, modules, toHex, VfdError } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEither } from './job-files.ts';

function design(moduleId, { text = 'OPEN', fields = [], more = [] } = {}) {
  const project = createProject(moduleId, 'Tür 看板');
  const items = [{ kind: 'text', id: 't', name: 'Word', x: 0, y: 0, text, font: '6x8', sendAs: 'module' }];
  const scenes = [{ ...JSON.parse(serializeProject(project)).scenes[0], items: text ? items : more }];
  return parseProject(Buffer.from(JSON.stringify({ ...project, fields, scenes })), 'a.vfdproj');
}
const sign = (options) => design('gp1212a02a', options);
const numbered = () => sign({ text: 'No {serial}', fields: [{ name: 'serial', sample: '0000' }] });
const open = (text) => parseJob(Buffer.from(text), 'a.vfdjob');
const sealed = (project) => open(serializeJob(createJob(project)));
const wire = ({ module }, steps) => toHex(encodeSteps(getWire(getModule(module)), steps));
const sha256 = (data) => createHash('sha256').update(data).digest('hex');

/** Changes a job as another version might have written it, with the checksum that the manual describes. */
function resealed(project, change) {
  const json = JSON.parse(serializeJob(createJob(project)));
  delete json.checksum;
  change(json);
  const keys = new Set();
  JSON.stringify(json, (key, value) => (keys.add(key), value));
  return JSON.stringify({ ...json, checksum: sha256(JSON.stringify(json, [...keys].sort())) });
}

test.each(readdirSync('assets/examples'))('the job of %s sends what the project does', (file) => {
  const project = parseProject(readFileSync(`assets/examples/${file}`), file);
  const job = sealed(project);
  const fields = Object.fromEntries(usedFields(project).map(({ name, sample }) => [name, sample]));
  const now = new Date(2030, 4, 5, 6, 7);
  // A number that is given has no history.
  const given = { ...project, fields: project.fields.map((field) => withValue(field, field.sample)) };
  expect(jobSteps(job, { fields, now })).toEqual(compileProject(given, { now }).steps);
  expect(job.preview.dots.includes(255)).toBe(true);
});

test('a job without fields sends its stored commands, with no compiler', () => {
  const job = open(
    resealed(sign(), (json) => {
      json.steps = [{ command: { name: 'setClock', day: 'monday', hour: 10, minute: 8 } }];
      json.streamChecksum = sha256(Buffer.from([0x1b, 0x6b, 0x53, 1, 10, 8]));
    }),
  );
  expect(job.project).toBeUndefined();
  // A Friday.
  expect(wire(job, jobSteps(job, { now: new Date(2030, 4, 3, 23, 59) }))).toBe('1B 6B 53 05 17 3B');
  expect(() => jobSteps(job, { fields: { serial: '1' } })).toThrow('has no field {serial}');
});

test.each(modules.map(({ spec }) => spec.id))('a clock on the %s gets the time of flashing', (id) => {
  const font = getModule(id).spec.romFonts[0].id;
  const project = design(id, {
    text: '',
    more: [{ kind: 'clock', id: 'c', name: 'Clock', x: 0, y: 0, font }],
  });
  const now = new Date(2030, 4, 3, 23, 59);
  expect(jobSteps(sealed(project), { now })).toEqual(compileProject(project, { now }).steps);
});

test('each unit gets its own value, and never the sample', () => {
  const job = sealed(numbered());
  expect(wire(job, jobSteps(job, { fields: { serial: '0042' } }))).toContain('30 30 34 32');
  expect(() => jobSteps(job)).toThrow('No value was given for {serial}');
  expect(() => jobSteps(job, { fields: { serial: '1'.repeat(99) } })).toThrow('does not fit');
});

test('a job from a compiler that took other bytes to the same screen opens', () => {
  const text = resealed(numbered(), (json) => {
    const { steps } = createJob(numbered());
    const wasteful = { command: { name: 'clearDisplay' } };
    json.steps.unshift(wasteful);
    json.streamChecksum = sha256(encodeSteps(getWire(getModule(json.module)), [wasteful, ...steps]));
  });
  const job = open(text);
  expect(wire(job, jobSteps(job, { fields: { serial: '0042' } }))).toContain('30 30 34 32');
});

test.each([
  ['a later scene', (project) => (project.scenes[1].items[0].text = 'SHUT')],
  ['its time', (project) => (project.scenes[0].durationMs += 500)],
  ['whether it loops', (project) => (project.playback = 'once')],
])('a job is refused if it would now differ in %s', (_, change) => {
  const [first, second] = [numbered().scenes[0], sign().scenes[0]];
  const scenes = [first, { ...second, id: 'b', items: [{ ...second.items[0], id: 'u' }] }];
  const looping = {
    ...numbered(),
    playback: 'loop',
    scenes: scenes.map((s) => ({ ...s, durationMs: 1000 })),
  };
  expect(sealed(looping).fields).toHaveLength(1);
  expect(() => open(resealed(looping, (json) => change(json.project)))).toThrow(
    'would not show what was checked',
  );
});

test('a job that would now show other text is refused', () => {
  const text = resealed(numbered(), (json) => (json.project.scenes[0].items[0].text = 'Nr {serial}'));
  expect(() => open(text)).toThrow('would not show what was checked');
});

test('errors, a newer version and an unknown module are named', () => {
  expect(() => createJob(sign({ text: '🙂' }))).toThrow('cannot become a job');
  expect(() => open(resealed(sign(), (json) => (json.version = 2)))).toThrow('newer VFD Studio');
  expect(() => open(resealed(sign(), (json) => (json.module = 'x9')))).toThrow('unknown module, "x9"');
  expect(() => open(serializeProject(sign()))).toThrow('is a project, not a job');
  expect(() => parseProject(Buffer.from(serializeJob(createJob(sign()))), 'a')).toThrow('is a sealed job');
});

test('it opens alike however its text was saved, and a project has the checksum of its job', () => {
  const project = numbered();
  const job = createJob(project);
  const text = serializeJob(job);
  expect(text).toMatch(/^\p{ASCII}+$/u);
  const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
  const saved = [`\ufeff${text}`, text.replaceAll('\n', '\r\n'), utf16(), utf16().swap16()];
  for (const form of saved) expect(parseEither('renamed.txt', Buffer.from(form)).job).toEqual(job);
  expect(createJob(parseEither('a', Buffer.from(serializeProject(project))).project).checksum).toBe(
    job.checksum,
  );
});

test('a changed byte is refused or changes nothing, and a cut is refused', () => {
  const job = createJob(numbered());
  const whole = Buffer.from(serializeJob(job).trimEnd());
  // Most of the file is the preview's dark dots, which would take nearly all the draws.
  const places = [...whole.keys()].filter((at) => whole[at] !== 0x30 || at % 50 === 0);
  fc.assert(
    fc.property(fc.nat(places.length - 1), fc.integer({ min: 1, max: 255 }), (place, flip) => {
      const bytes = Buffer.from(whole);
      bytes[places[place]] ^= flip;
      expect(() => parseEither('a.vfdjob', whole.subarray(0, places[place]))).toThrow('is damaged');
      let read;
      try {
        read = parseEither('a.vfdjob', bytes).job;
      } catch (error) {
        return void expect(error).toBeInstanceOf(VfdError);
      }
      expect(serializeJob(read)).toBe(serializeJob(job));
    }),
    { numRuns: 300 },
  );
});

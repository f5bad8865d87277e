import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hardwareReport, jobSteps, serializeJob } from '@vfd-studio/design/output';
import { encodeSteps, getModule, getWire } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test-support/files.ts';
import { readLog } from '../production/flash-log.ts';
import { listSavedLinks } from '../devices/profiles.ts';
import { readEither } from './job-files.ts';
import { readProjectFile } from './project-files.ts';
import { rememberPath } from './recent-files.ts';
import { readRecoveryFile } from './recovery-file.ts';
import { createSettings } from '../system/settings.ts';

// People have files like these. When a test here fails, mend the reader: a sample is never edited.
const sample = (name) => join('src-main/files/samples', name);
const textOf = (name) => readFileSync(sample(name), 'utf8');
const jsonOf = (name) => JSON.parse(textOf(name));

const KINDS = { image: 'drawing', textBox: 'text', bitmapBox: 'picture' };
const SHAPES = {
  outline: { filled: false },
  fill: { filled: true },
  invert: { filled: true, blend: 'invert', level: 4 },
  clear: { filled: true, level: 0 },
};

const asItem = ({ kind, sendAs, reverse, columns, lines, shape, ...same }) => ({
  ...same,
  kind: KINDS[kind] ?? kind,
  // The module's own text box lit the darkest grey, which as pixels would be dark.
  sendAs: sendAs === 'pixels' ? 'pixels' : kind === 'textBox' && same.level === 1 ? 'module' : 'auto',
  ...(reverse && { style: 'reverse' }),
  ...(columns && { box: { columns, lines } }),
  ...SHAPES[shape],
});

/** Every value of a stored project, in its place in today's format. */
function valuesOf(stored) {
  if (stored.version === 2) return stored;
  const withRole = (wanted) =>
    stored.scenes.flatMap(({ role, layers, elements, ...same }) =>
      role === wanted ? { ...same, items: [...layers, ...elements].map(asItem) } : [],
    );
  const { automatic = true, assigned = [] } = stored.userCharacters ?? {};
  return {
    ...stored,
    version: 2,
    scenes: withRole('screen'),
    pictures: withRole('picture').map(({ id, name, width, height, frames, items }) => ({
      id,
      name,
      width,
      height,
      frames,
      items,
    })),
    userCharacters: { automatic, assigned },
  };
}

test.each([
  ['as saved', (text) => text],
  ['with a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['as UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['as UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a project opens whole %s, from a path with spaces and Japanese', async (_, encode) => {
  const path = join(scratchFolder(), '駅 の 看板.vfdproj');
  for (const name of ['project-1.vfdproj', 'project-2.vfdproj', 'project-live-2.vfdproj']) {
    writeFileSync(path, encode(textOf(name)));
    expect(await readProjectFile(path)).toMatchObject(valuesOf(jsonOf(name)));
  }
});

test.each([
  ['job-1.vfdjob', {}, 'OPEN'],
  ['job-with-fields-1.vfdjob', { serial: '0777' }, 'No 0777'],
  ['job-with-project-2.vfdjob', { serial: '0777' }, 'No 0777'],
])('%s opens whole, and sends its text', async (name, fields, text) => {
  const { job } = await readEither(sample(name));
  const { project, ...sealed } = jsonOf(name);
  expect(JSON.parse(serializeJob(job))).toMatchObject({
    ...sealed,
    ...(project && { project: valuesOf(project) }),
  });
  const steps = jobSteps(job, { fields, now: new Date(0) });
  expect(Buffer.from(encodeSteps(getWire(getModule(job.module)), steps)).toString('latin1')).toContain(text);
});

test('settings are read whole, and a change keeps the rest', async () => {
  const [folder, stored] = [scratchFolder(), jsonOf('settings-1.json')];
  copyFileSync(sample('settings-1.json'), join(folder, 'settings.json'));
  expect(await listSavedLinks(folder)).toEqual({ profiles: stored.profiles, lastUsed: stored.lastLinks });
  await rememberPath(createSettings(folder), 'new');
  expect(JSON.parse(readFileSync(join(folder, 'settings.json'), 'utf8'))).toEqual({
    ...stored,
    recentFiles: ['new', ...stored.recentFiles],
  });
});

test('a flash log gives every attempt', async () => {
  expect(await readLog(sample('flash-log-1.jsonl'))).toMatchObject([
    { unit: '1', attempt: 1, result: 'failed', message: 'No answer.', operator: '検査 1', port: 'COM3' },
    { unit: '1', attempt: 2, result: 'answered', firmwareId: '1.00', job: 'Sign', module: 'gp1212a02a' },
    { unit: '2', result: 'sent', fields: { serial: '002' }, checksum: 'ab'.repeat(32) },
    { unit: '3', result: 'cancelled', time: '2026-01-02T03:04:06.000Z' },
    { unit: '5', result: 'interrupted' },
  ]);
});

test('a flash log of both versions gives every verdict', async () => {
  expect(await readLog(sample('flash-log-2.jsonl'))).toMatchObject([
    { unit: '1', result: 'failed', fields: { serial: '001' } },
    { unit: '2', attempt: 1, result: 'answered', verdict: 'rejected', fields: { serial: '001' } },
    { unit: '2', attempt: 2, result: 'answered', verdict: 'passed' },
  ]);
});

test.each(['recovery-1.json', 'recovery-2.json'])('%s opens whole', async (name) => {
  const { savedAt, source, project } = jsonOf(name);
  expect(await readRecoveryFile(sample(name))).toMatchObject({ savedAt, source, project: valuesOf(project) });
});

test('a hardware report, which only other programs read, keeps its keys', () => {
  const { checks, unchecked, ...head } = jsonOf('hardware-report-1.json');
  const device = { ...head.link, wireId: head.link.wire, firmwareId: head.firmwareId };
  const { id, answer, note } = checks[0];
  const { spec } = getModule(head.module);
  const report = JSON.parse(
    hardwareReport(spec, device, { [id]: { answer, note } }, new Date(head.date)).text,
  );
  expect(report).toMatchObject({ ...head, warning: expect.any(String) });
  expect(Object.keys(report.checks.find((check) => check.id === id))).toEqual(Object.keys(checks[0]));
  expect(Object.keys(report.unchecked[0])).toEqual(Object.keys(unchecked[0]));
});

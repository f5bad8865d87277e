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

test.each([
  ['as saved', (text) => text],
  ['with a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['as UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['as UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a project opens whole %s, from a path with spaces and Japanese', async (_, encode) => {
  const path = join(scratchFolder(), '駅 の 看板.vfdproj');
  writeFileSync(path, encode(textOf('project-1.vfdproj')));
  expect(await readProjectFile(path)).toMatchObject(jsonOf('project-1.vfdproj'));
});

test.each([
  ['job-1.vfdjob', {}, 'OPEN'],
  ['job-with-fields-1.vfdjob', { serial: '0777' }, 'No 0777'],
])('%s opens whole, and sends its text', async (name, fields, text) => {
  const { job } = await readEither(sample(name));
  expect(JSON.parse(serializeJob(job))).toMatchObject(jsonOf(name));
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

test('a recovery file opens whole', async () => {
  const { savedAt, source, project } = jsonOf('recovery-1.json');
  expect(await readRecoveryFile(sample('recovery-1.json'))).toMatchObject({ savedAt, source, project });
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

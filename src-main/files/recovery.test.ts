import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '@vfd-studio/design/model';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { refusalOf, scratchFolder } from '../../test-support/files.ts';
import { createFileService } from '../services/file-service.ts';

const project = createProject('gp1212a02a', '発車標');
const SAMPLE = readFileSync('src-main/files/samples/recovery-1.json', 'utf8');
const endedPid = spawnSync(process.execPath, ['--version']).pid;
let folder, drafts;

beforeEach(() => {
  folder = scratchFolder();
  drafts = join(folder, 'recovery');
  mkdirSync(drafts);
  vi.stubEnv('VFD_STUDIO_DATA', folder);
  vi.stubEnv('VFD_STUDIO_PROJECTS', folder);
});
afterEach(() => vi.unstubAllEnvs());

function leaveDraft(pid, text = SAMPLE) {
  const id = `${pid}-${randomUUID()}.json`;
  writeFileSync(join(drafts, id), text);
  return id;
}

test('a draft comes back with its file and revision, and goes when it is dropped', async () => {
  const [before, after, windowId] = [createFileService({}), createFileService({}), randomUUID()];
  const file = await before.saveProjectAs('駅 1', project, false);
  await before.keepDraft(randomUUID(), { ...project, name: 'Edited' }, file);
  const [draft] = await after.listDrafts();
  expect(draft.name).toBe('駅 1');
  const recovered = await after.recoverDraft(draft.id, windowId);
  expect(recovered.project).toEqual({ ...project, name: 'Edited' });
  expect(await after.fileRevision(recovered.file.handle)).toBe(recovered.file.revision);
  expect(await refusalOf(before.recoverDraft(draft.id, randomUUID()))).toContain('another window');
  await after.dropDraft(windowId);
  expect(readdirSync(drafts)).toEqual([]);
});

test('the draft of a running program is not offered, taken or discarded', async () => {
  const files = createFileService({});
  const [running, ended] = [leaveDraft(process.ppid), leaveDraft(endedPid)];
  expect(await files.listDrafts()).toMatchObject([{ id: ended }]);
  await refusalOf(files.recoverDraft(running, randomUUID()));
  await files.discardDraft(running);
  await files.discardDraft(ended);
  expect(readdirSync(drafts)).toEqual([running]);
  // Older than the computer's start, so the process id has been given out again.
  utimesSync(join(drafts, running), 1, 1);
  expect(await files.listDrafts()).toMatchObject([{ id: running }]);
});

test('the draft of an open window is not offered, taken or discarded until the window has gone', async () => {
  const [files, windowId] = [createFileService({}), randomUUID()];
  const [lostSocket, newSocket] = [files.holdDraft(windowId), files.holdDraft(windowId)];
  await files.keepDraft(windowId, project, null);
  const [id] = readdirSync(drafts);
  lostSocket();
  expect(await files.listDrafts()).toEqual([]);
  await refusalOf(files.recoverDraft(id, randomUUID()));
  await files.discardDraft(id);
  newSocket();
  expect(await files.listDrafts()).toMatchObject([{ id }]);
});

test('closing waits for what the window asked last', async () => {
  const [files, windowId] = [createFileService({}), randomUUID()];
  await files.keepDraft(windowId, project, null);
  void files.dropDraft(windowId);
  await files.close();
  expect(readdirSync(drafts)).toEqual([]);
});

test.each([
  [SAMPLE.replace('"version": 1', '"version": 2'), 'newer VFD Studio'],
  [SAMPLE.slice(0, 99), 'damaged'],
])('a draft that cannot be read is named and left alone (%#)', async (text, cause) => {
  const [files, id] = [createFileService({}), leaveDraft(endedPid, text)];
  expect((await files.listDrafts())[0].problem.text).toContain(cause);
  expect(await refusalOf(files.recoverDraft(id, randomUUID()))).toContain(id);
  expect(readFileSync(join(drafts, id), 'utf8')).toBe(text);
});

test('a revision follows the content of a file, and not its time', async () => {
  const files = createFileService({});
  const { handle, revision } = await files.saveProjectAs('a', project, false);
  const path = join(folder, 'a.vfdproj');
  utimesSync(path, 1, 1);
  expect(await files.fileRevision(handle)).toBe(revision);
  writeFileSync(path, readFileSync(path, 'utf8').replace('発車標', '案内板'));
  expect(await files.fileRevision(handle)).not.toBe(revision);
  expect(await files.fileRevision(handle)).toBe((await files.openProject(handle)).file.revision);
  rmSync(path);
  expect(await files.fileRevision(handle)).toBeNull();
});

test.each([
  ['{"format": "vfd-st', 'settings.json is damaged'],
  ['{"format": "vfd-studio-settings", "version": 2}', 'settings.json is from a newer VFD Studio'],
])('the user hears of unusable settings, even after a save (%#)', async (text, cause) => {
  expect(await createFileService({}).settingsWarning()).toBeNull();
  writeFileSync(join(folder, 'settings.json'), text);
  const files = createFileService({});
  await files.saveProjectAs('a', project, false);
  expect((await files.settingsWarning()).message.text).toContain(cause);
});

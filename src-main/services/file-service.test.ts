import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createProject } from '@vfd-studio/design/model';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { refusalOf, scratchFolder } from '../../test-support/files.ts';
import { ARGUMENTS } from './arguments.ts';
import { createFileService } from './file-service.ts';
import { readProjectFile, writeProjectFile } from '../files/project-files.ts';
import { pathInFolder, suggestedFileName } from '../files/projects-folder.ts';

const project = createProject('gp1212a02a', '発車標');
const renamed = (name) => ({ ...project, name });
const namesOf = async (listing) => (await listing).map((file) => file.name);
let folder;

beforeEach(() => {
  folder = scratchFolder();
  vi.stubEnv('VFD_STUDIO_DATA', join(folder, 'data'));
  vi.stubEnv('VFD_STUDIO_PROJECTS', join(folder, 'projects'));
});
afterEach(() => vi.unstubAllEnvs());

describe('the file service without dialogs', () => {
  it('saves into the projects folder, and finds the file after a restart', async () => {
    const files = createFileService({});
    expect(await files.listProjectsFolder()).toEqual([]);
    const file = await files.saveProjectAs('駅 1', project, false);
    expect(file).toMatchObject({ name: '駅 1.vfdproj', folder: join(folder, 'projects') });
    writeFileSync(join(files.projectsFolder, 'notes.txt'), '');
    expect(await files.listProjectsFolder()).toEqual([{ ...file, revision: undefined }]);

    const restarted = createFileService({});
    const [recent] = await restarted.listRecentFiles();
    expect((await restarted.openProject(recent.handle)).project).toEqual(project);
  });

  it('replaces a file only when told to', async () => {
    const files = createFileService({});
    const { handle } = await files.saveProjectAs('a', project, false);
    expect(await refusalOf(files.saveProjectAs('a.vfdproj', renamed('b'), false))).toContain(
      'already exists',
    );
    expect((await files.openProject(handle)).project).toEqual(project);
    await files.saveProjectAs('a', renamed('b'), true);
    expect((await files.openProject(handle)).project.name).toBe('b');
  });

  it('keeps the last of several saves', async () => {
    const files = createFileService({});
    const { handle } = await files.saveProjectAs('a', project, false);
    await Promise.all(['1', '2', '3'].map((name) => files.saveProject(handle, renamed(name))));
    expect((await files.openProject(handle)).project.name).toBe('3');
  });

  it.each(['', ' ', '..', '../a', 'a/b', 'a\\b', 'C:a', 'NUL', 'a\nb', '表'.repeat(80)])(
    'refuses the name %j',
    async (name) => {
      expect(await refusalOf(createFileService({}).saveProjectAs(name, project, true))).toContain(
        'Cannot save',
      );
      expect(readdirSync(folder)).toEqual([]);
    },
  );

  it('suggests for any title a name that stays in the folder', () => {
    const titles = fc.string({ unit: fc.constantFrom(...'./\\: a表\0') });
    fc.assert(
      fc.property(titles, (title) => dirname(pathInFolder(folder, suggestedFileName(title))) === folder),
    );
  });

  it('takes no path for a handle', async () => {
    const path = join(folder, 'a.vfdproj');
    expect(await refusalOf(createFileService({}).saveProject(path, project))).toContain('not been chosen');
    expect(existsSync(path)).toBe(false);
  });

  it('lists twelve recent files, newest first, once each, without those that have gone', async () => {
    const files = createFileService({});
    for (const name of [...'abcdefghijklm', 'c']) await files.saveProjectAs(name, project, true);
    rmSync(join(files.projectsFolder, 'l.vfdproj'));
    expect((await namesOf(files.listRecentFiles())).map((name) => name[0]).join('')).toBe('cmkjihgfedb');
  });

  it('gives the launch project once', async () => {
    const files = createFileService({});
    await writeProjectFile(join(folder, 'any name.json'), project);
    files.setLaunchPath(join(folder, 'any name.json'));
    expect((await files.takeLaunchProject()).project).toEqual(project);
    expect(await files.takeLaunchProject()).toBeNull();
  });

  it.each([
    ['', /empty/],
    ['shopping list', /not a project/],
    ['{"name": "a package"}', /not a project/],
    [JSON.stringify(project).slice(0, 90), /damaged/],
    [JSON.stringify({ ...project, version: 999 }), /newer/],
  ])('refuses %j by name and cause, and neither changes nor remembers it', async (text, cause) => {
    const files = createFileService({});
    const path = join(folder, '壊れた 1.vfdproj');
    writeFileSync(path, text);
    files.setLaunchPath(path);
    const message = await refusalOf(files.takeLaunchProject());
    expect(message).toContain('壊れた 1.vfdproj');
    expect(message).toMatch(cause);
    expect(await refusalOf(files.readProject('壊れた 1.vfdproj', Buffer.from(text)))).toBe(message);
    expect([readFileSync(path, 'utf8'), await files.listRecentFiles()]).toEqual([text, []]);
  });
});

describe('the file service with dialogs', () => {
  function choosing(path) {
    const dialogs = { chooseOpen: async () => path, chooseSave: vi.fn(async () => path) };
    return { dialogs, files: createFileService({ dialogs }) };
  }

  it('gives null for a cancelled dialog', async () => {
    const { files } = choosing(null);
    expect([await files.chooseProject(), await files.saveProjectAs('a', project, false)]).toEqual([
      null,
      null,
    ]);
  });

  it('suggests the projects folder, then the folder last used', async () => {
    const path = join(folder, 'a.vfdproj');
    const { files, dialogs } = choosing(path);
    await files.saveProjectAs('AM/FM', project, false);
    await files.saveProjectAs('b', renamed('b'), false);
    expect(dialogs.chooseSave.mock.calls.flat()).toEqual([
      join(folder, 'projects', 'AM-FM.vfdproj'),
      join(folder, 'b.vfdproj'),
    ]);
    expect((await files.chooseProject()).project.name).toBe('b');
  });

  it('adds the extension, but replaces no file that the dialog did not ask about', async () => {
    const { files } = choosing(join(folder, 'a'));
    await files.saveProjectAs('a', project, false);
    expect(await refusalOf(files.saveProjectAs('a', renamed('b'), false))).toContain('already exists');
    expect(await readProjectFile(join(folder, 'a.vfdproj'))).toEqual(project);
  });
});

describe('the file calls’ arguments', () => {
  it('passes sound arguments and no others', () => {
    expect(ARGUMENTS.saveProjectAs.parse(['a', project, false])).toEqual(['a', project, false]);
    expect(ARGUMENTS.decodePicture.safeParse(['a', Buffer.of(1)]).success).toBe(true);
    expect(ARGUMENTS.decodePicture.safeParse(['a', 'logo.png']).success).toBe(false);
    expect(ARGUMENTS.saveProject.safeParse(['h', { ...project, scenes: [] }]).success).toBe(false);
  });
});

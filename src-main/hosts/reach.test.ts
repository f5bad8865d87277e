import { once } from 'node:events';
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createDrawing, createItem, createProject, parseProject } from '@vfd-studio/design/model';
import { compileProject, createJob, serializeJob } from '@vfd-studio/design/output';
import sharp from 'sharp';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { pack, unpack } from '../../src-api/messages.ts';
import { decodePicture } from '../files/pictures.ts';
import { createExportService } from '../services/export-service.ts';
import { createServices } from '../services/services.ts';

const WHITE = '<rect id="a" width="8" height="8" fill="#fff"/>';
const svg = (body, prologue = '') =>
  `${prologue}<svg xmlns="http://www.w3.org/2000/svg" xmlns:xi="http://www.w3.org/2001/XInclude" width="8" height="8">${body}</svg>`;
const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: '#fff' } })
  .png()
  .toBuffer();
/** Each would light the drawing if it were read. */
const OUTSIDE = {
  'a.png': png,
  'a.svg': svg(WHITE),
  'a.xml': WHITE,
  'a.css': 'rect { fill: #fff }',
  'a.txt': 'kept',
};
let folder, server, connections, places;

beforeEach(async () => {
  // A plain name, so that no reference fails merely for its spelling.
  folder = mkdtempSync(join(tmpdir(), 'vfd-reach-'));
  vi.stubEnv('VFD_STUDIO_DATA', join(folder, 'data'));
  vi.stubEnv('VFD_STUDIO_PROJECTS', join(folder, 'projects'));
  for (const [name, content] of Object.entries(OUTSIDE)) writeFileSync(join(folder, name), content);
  connections = 0;
  server = createServer(({ url }, response) => response.end(OUTSIDE[url.slice(1)])).on(
    'connection',
    () => connections++,
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  places = [folder, pathToFileURL(folder).href, `http://127.0.0.1:${server.address().port}`];
});

afterEach(() => {
  server.close();
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true, force: true });
});

async function isLit(markup) {
  try {
    return (await decodePicture('a.svg', Buffer.from(markup))).frames[0].rgba.some(
      (value, at) => at % 4 === 0 && value > 0,
    );
  } catch (error) {
    expect(error.kind).toBe('input');
    return false;
  }
}

it('an SVG shows what it embeds, and nothing from a file or a server', async () => {
  const image = (address) => svg(`<image width="8" height="8" href="${address}"/>`);
  expect(await isLit(image(`data:image/png;base64,${png.toString('base64')}`))).toBe(true);
  const black = '<rect width="8" height="8"/>';
  for (const place of places) {
    for (const markup of [
      image(`${place}/a.png`),
      svg(`<use href="${place}/a.svg#a"/>`),
      svg(`<xi:include href="${place}/a.svg"/>`),
      svg(`<style>@import url("${place}/a.css");</style>${black}`),
      svg(black, `<?xml-stylesheet type="text/css" href="${place}/a.css"?>`),
      svg('&a;', `<!DOCTYPE svg [<!ENTITY a SYSTEM "${place}/a.xml">]>`),
    ])
      expect(await isLit(markup), markup).toBe(false);
  }
  expect(connections).toBe(0);
});

it('a project takes a path or an address as a mere name, and has no field for one', () => {
  for (const place of places) {
    const project = createProject('gp1212a02a');
    const { items } = project.scenes[0];
    items.push(
      createDrawing('Drawing'),
      createItem('text', { name: 'Title', text: 'a', font: `${place}/a.txt`.slice(-64), x: 0, y: 0 }),
    );
    const read = () => parseProject(Buffer.from(JSON.stringify(project)), 'a.vfdproj');
    expect(compileProject(read()).problems).toMatchObject([
      { severity: 'error', message: { text: expect.stringContaining('font') } },
    ]);
    items[0].cels = [[`${place}/a.png`]];
    expect(read).toThrow('cels[0][0]');
    Object.assign(items[0], { cels: [[]], href: `${place}/a.png` });
    expect(read).toThrow('href');
  }
});

it('no call from the page reads or writes a file by its path', async () => {
  const services = createServices();
  onTestFinished(() => services.close());
  const call = async (method, ...args) => unpack(await services.dispatch(pack({ method, args })));
  const refusal = async (...request) => (await call(...request)).failure?.message.toString();
  const file = join(folder, 'a.txt');
  const link = join(folder, 'link');
  if (process.platform !== 'win32') symlinkSync(file, link);

  for (const path of [file, link].filter(existsSync)) {
    const notAPort = `${path} is not a serial port.`;
    expect(await refusal('connect', 'gp1212a02a', { kind: 'serial', path })).toBe(notAPort);
    expect(await refusal('connect', 'gp1212a02a', { kind: 'firmata', bus: 'i2c', path })).toBe(notAPort);
    expect(await refusal('listen', 'gp1212a02a', { kind: 'serial', path })).toBe(notAPort);
    expect(await refusal('probePort', 'gp1212a02a', path)).toBe(notAPort);
  }
  expect(await refusal('connect', 'gp1212a02a', { kind: 'file', path: file })).toContain('was refused');
  expect(await refusal('startUnits', [{ kind: 'file', path: file }])).toContain('was refused');
  expect(await refusal('readFlashLog', file)).toContain('was refused');
  expect(await refusal('exportFlashLog', file)).toContain('was refused');
  expect(await refusal('setFieldSources', { table: { name: 'a', path: file } })).toContain('was refused');
  expect(await refusal('saveExport', file, png)).toContain('no file dialog');
  expect(await refusal('openProject', file)).toContain('has not been chosen');
  for (const [method, ...rest] of [
    ['readProject'],
    ['decodePicture'],
    ['importFont', {}],
    ['openProductionJob'],
  ])
    expect(await refusal(method, join(folder, 'a.png'), new Uint8Array(), ...rest)).toContain('empty');

  expect(await refusal('dropDraft', '../../a.txt')).toContain('was refused');
  // That the file is still there is checked below.
  await call('discardDraft', '../../a.txt');

  const profile = { name: '../a.txt', moduleId: 'gp1212a02a', target: { kind: 'serial', path: file } };
  expect(await refusal('saveProfile', profile)).toBeUndefined();
  expect(await refusal('deleteProfile', profile.name)).toBeUndefined();

  const job = Buffer.from(serializeJob(createJob(createProject('gp1212a02a'))));
  expect(await refusal('openProductionJob', file, job)).toBeUndefined();
  await call('startUnits', [profile.target]);
  await expect
    .poll(async () => JSON.stringify(await call('productionState')), { timeout: 60_000 })
    .toContain('is not a serial port');
  await services.close();

  expect(readFileSync(file, 'utf8')).toBe('kept');
  const made = readdirSync(folder).filter((name) => !(name in OUTSIDE) && name !== 'link');
  expect(made).toEqual(['data']);
});

it("an export's name cannot lead the dialog to another folder", async () => {
  const chooseSave = vi.fn(async () => null);
  await createExportService(join(folder, 'projects'), { chooseSave }).saveExport('../a.txt', png);
  expect(chooseSave).toHaveBeenCalledWith(join(folder, 'projects', 'a.txt'));
  expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe('kept');
});

import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  NEW_LIVE_SETTINGS,
  withoutPassword,
  type LiveEvents,
  type SourceStatuses,
  type ValueBatch,
} from '@vfd-studio/api';
import { createItem, createProject, fieldSchema, MAX_POINTS, type Project } from '@vfd-studio/design/model';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createSettings } from '../system/settings.ts';
import { FollowedValues } from './followed-values.ts';
import { createLiveService } from './live-service.ts';
import { liveSettingsSchema } from './live-settings.ts';

function meter(max = 1000, name = 'level'): Project {
  const project = createProject('gp1212a02a');
  project.fields = [
    fieldSchema.parse({ name, type: 'number', sample: 1, max }),
    { name: 'title', sample: '' },
  ];
  project.scenes[0].items = [
    createItem('text', { name: 'Level', text: `{${name}}`, font: '8x16', x: 0, y: 0 }),
  ];
  return project;
}

interface Rig {
  readonly service: ReturnType<typeof createLiveService>;
  readonly folder: string;
  readonly heard: { statuses: SourceStatuses; values: ValueBatch };
}

async function createRig(): Promise<Rig> {
  const folder = await mkdtemp(join(tmpdir(), 'vfd-live-'));
  const heard: Rig['heard'] = { statuses: {}, values: [] };
  const service = createLiveService((_, payload: LiveEvents[keyof LiveEvents]) => {
    if (Array.isArray(payload)) heard.values.push(...payload);
    else heard.statuses = payload;
  }, createSettings(folder));
  onTestFinished(async () => {
    await service.close();
    await rm(folder, { recursive: true });
  });
  return { service, folder, heard };
}

describe('the values that sources give', () => {
  it('go in batches with every point that a graph can show, and only the last of a text', () => {
    const values = new FollowedValues(meter());
    for (const level of [5, 5, 7]) values.set({ level, title: `at ${level}` });
    expect(values.takeBatch()).toEqual([
      ['level', [5, 5, 7]],
      ['title', ['at 7']],
    ]);
    expect(values.takeBatch()).toEqual([]);
    const flood = Array.from({ length: 1000 }, (_, at) => at);
    for (const level of flood) values.set({ level });
    expect(values.takeBatch()).toEqual([['level', flood.slice(-MAX_POINTS)]]);
  });

  it('outlast an edit of the fields where they still suit', () => {
    const values = new FollowedValues(meter());
    values.set({ level: 500, title: 'Tank' });
    values.follow(meter(600));
    expect(values.values).toEqual({ level: 500, title: 'Tank' });
    values.follow(meter(100));
    expect(values.values).toEqual({ level: 1, title: 'Tank' });
  });
});

describe('the live service', () => {
  it('judges requests by the edited fields, draws the values, and ends with its window', async () => {
    const { service, heard } = await createRig();
    await service.startSources('one', { http: { port: 0 } }, meter(10));
    const address = heard.statuses.http?.address ?? '';
    const post = async (body: string): Promise<number> =>
      (await fetch(`${address}/values`, { method: 'POST', body })).status;
    const screen = async (): Promise<Buffer> =>
      Buffer.from(await (await fetch(`${address}/screen.png`)).arrayBuffer());
    const ofSample = await screen();

    expect(await post('{"level":50}')).toBe(400);
    await vi.waitFor(() => expect(String(heard.statuses.http?.note?.words)).toContain('cannot be 50'));
    await service.followProject(meter(100));
    expect(await post('{"level":50}')).toBe(204);
    expect(await screen()).not.toEqual(ofSample);
    await post('{"level":1}');
    expect(await screen()).toEqual(ofSample);
    await vi.waitFor(() => expect(heard.values.flatMap(([, given]) => given)).toEqual([50, 1]));

    await service.windowClosed('another');
    expect(heard.statuses.http).toBeDefined();
    await service.windowClosed('one');
    expect(heard.statuses).toEqual({});
    await expect(post('{}')).rejects.toThrow();
  });

  it("gives this computer's figure to a field that is named after it later", async () => {
    const { service, heard } = await createRig();
    await service.startSources('one', { system: true }, meter());
    expect(heard.values).toEqual([]);
    await service.followProject(meter(100, 'memory'));
    await vi.waitFor(() => expect(heard.values[0]?.[0]).toBe('memory'), 4000);
  });

  it('keeps no password, even one that is typed into the address', async () => {
    const { service, folder } = await createRig();
    const mqtt = { url: 'mqtt://ann:hunter2@127.0.0.1/sign', username: '', password: 'hunter2', topics: [] };
    await service.keepLiveSettings(liveSettingsSchema.parse({ ...NEW_LIVE_SETTINGS, mqtt }));
    expect(await readFile(join(folder, 'settings.json'), 'utf8')).not.toContain('hunter2');
    expect((await service.readLiveSettings()).mqtt.url).toBe('mqtt://ann@127.0.0.1/sign');
  });

  it.each([
    ['mqtt://ann:a/b@c@host:1883/x', 'mqtt://ann@host:1883/x'],
    ['ann:secret@host', 'ann@host'],
    ['mqtt://ann@host:1883/x', 'mqtt://ann@host:1883/x'],
    ['mqtts://[::1]:8883/x', 'mqtts://[::1]:8883/x'],
  ])('takes the password out of %s', (url, kept) => expect(withoutPassword(url)).toBe(kept));
});

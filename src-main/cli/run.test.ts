import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { withFieldValues } from '@vfd-studio/design/compile';
import { designAt } from '@vfd-studio/design/draw';
import { getModule, VirtualModule, type Picture } from '@vfd-studio/protocol';
import { connectAsync } from 'mqtt';
import { describe, expect, it, onTestFinished } from 'vitest';
import { brokerRig, hasMosquitto } from '../../test-support/broker-rig.ts';
import { scratchFolder, type ScratchFolder } from '../../test-support/cli-files.ts';
import { liveCounter } from '../../test-support/live-counter.ts';
import { hasPty, openPtyPair } from '../../test-support/pty.ts';
import { runVfd, startVfd, startVirtual, type VfdResult } from '../../test-support/vfd.ts';
import { glassLines } from './run/terminal-glass.ts';

function signFolder(moduleId = 'gp1212a02a'): ScratchFolder {
  const folder = scratchFolder();
  folder.write('sign.vfdproj', JSON.stringify(liveCounter(moduleId)));
  return folder;
}

const run = (folder: ScratchFolder, words: string, stdin?: string | Buffer): Promise<VfdResult> =>
  runVfd(['run', 'sign.vfdproj', ...words.split(' ')], { cwd: folder.path(''), stdin });

/** The scene drawn directly with these values. */
function drawn(moduleId: string, count: number, word: string): Picture {
  const project = liveCounter(moduleId);
  return designAt(withFieldValues(project, { count: String(count), word }), 0).picture;
}

const shows = (folder: ScratchFolder, { dots }: Picture): boolean =>
  existsSync(folder.path('glass.pgm')) && folder.read('glass.pgm').subarray(-dots.length).equals(dots);

function expectGlass(moduleId: string, bytes: Uint8Array, count: number, word: string): void {
  const virtual = new VirtualModule(getModule(moduleId));
  virtual.write(bytes);
  expect(Buffer.compare(virtual.emulator.picture().dots, drawn(moduleId, count, word).dots)).toBe(0);
}

/** Plugs a new module into the folder's `port`, and gives what unplugs it. */
async function plugIn(folder: ScratchFolder): Promise<() => Promise<void>> {
  const pty = await openPtyPair();
  const virtual = await startVirtual('gp1212a02a', pty.module, folder.path('glass.pgm'));
  symlinkSync(pty.host, folder.path('port'));
  const unplug = async (): Promise<void> => {
    await virtual.stop();
    await pty.close();
  };
  onTestFinished(unplug);
  return async () => {
    await unplug();
    for (const name of ['port', 'glass.pgm']) rmSync(folder.path(name));
  };
}

describe('run --stdin -o FILE', () => {
  it('has a frame for each accepted line, and refuses the others by number', async () => {
    const folder = signFolder();
    const lines = ['\ufeffcount=1\r', '', 'count=1', 'count=x', '{"count":2,"no":1}', '{"count"', 'plain'];
    const stdin = Buffer.concat([
      Buffer.from(`${lines.join('\n')}\nword=${'x'.repeat(200_000)}\n`),
      Buffer.from('word=\xff\n', 'latin1'),
      Buffer.from('{"count":3,"word":45}'),
    ]);
    const { code, stdout, stderr } = await run(folder, '--stdin -o out.bin --json', stdin);
    expect(code).toBe(0);
    expect(stderr.match(/(?<=Refused line )\d+/g)).toEqual(['4', '5', '6', '7', '8', '9']);
    expect(stderr).toMatch(/takes a number[^]*no field "no"[^]*JSON[^]*longer than[^]*not UTF-8/);
    const bytes = folder.read('out.bin');
    const ends = (JSON.parse(stdout) as { frames: { end: number }[] }).frames.map(({ end }) => end);
    expect(ends).toEqual([ends[0], ends[0], bytes.length]);
    expectGlass('gp1212a02a', bytes.subarray(0, ends[0]), 1, 'Hi');
    expectGlass('gp1212a02a', bytes, 3, '45');
  });

  it('writes the first screen if no line is taken, and limits its refusals', async () => {
    const folder = signFolder('gu140x16g');
    const { stdout, stderr } = await run(
      folder,
      '--stdin --set count=8 -o out.bin --json',
      '?\n'.repeat(500),
    );
    expect(JSON.parse(stdout)).toMatchObject({ frames: [] });
    expect(stderr.match(/Refused/g)).toHaveLength(100);
    expect(stderr).toContain('too many came: 400');
    expectGlass('gu140x16g', folder.read('out.bin'), 8, 'Hi');
  });

  it('warns once of a character that no font has', async () => {
    const { stderr } = await run(signFolder(), '--stdin -o out.bin', 'word=a\u{1f984}\nword=b\u{1f984}\n');
    expect(stderr.match(/\u{1f984}/gu)).toHaveLength(1);
  });
});

it('run --virtual prints the last glass to a pipe', async () => {
  const { code, stdout } = await run(signFolder(), '--stdin --virtual', 'count=1\ncount=77\n');
  expect(code).toBe(0);
  expect(stdout).toContain(glassLines(drawn('gp1212a02a', 77, 'Hi')).join('\n'));
  expect(glassLines({ width: 2, height: 4, dots: Uint8Array.of(255, 0, 0, 0, 0, 0, 0, 255) })[1]).toBe('│⢁│');
});

it.each([
  ['--mqtt-password secret', /needs --mqtt/],
  ['--dim 25:00-07:00=1', /times of day/],
  ['--stale nobody=3s', /no field/],
  ['--set count=-1', /goes from 0/],
])('run refuses %s', async (words, cause) => {
  const { code, stderr } = await run(signFolder(), `--virtual ${words}`);
  expect([code, stderr.includes('secret')]).toEqual([2, false]);
  expect(stderr).toMatch(cause);
});

describe.runIf(hasPty)('run on a port', () => {
  it('waits for a module that is not there yet, and ends once it shows the last line', async () => {
    const folder = signFolder();
    const args = ['run', folder.path('sign.vfdproj'), '--stdin', '--port', folder.path('port')];
    const sign = startVfd(args, { stdin: 'count=1\ncount=2\n' });
    onTestFinished(async () => void (await sign.stop()));
    await sign.printed(/Trying again/);
    await plugIn(folder);
    expect((await sign.result).code).toBe(0);
    expect(shows(folder, drawn('gp1212a02a', 2, 'Hi'))).toBe(true);
  }, 60_000);

  it.runIf(hasMosquitto)(
    'outlasts the broker and the cable',
    async () => {
      const folder = signFolder();
      const { port, start } = await brokerRig();
      const url = `mqtt://127.0.0.1:${port}`;
      async function startBroker(topic: string, payload: string): Promise<() => Promise<unknown>> {
        const kill = await start('allow_anonymous true');
        const client = await connectAsync(url, { reconnectPeriod: 0 });
        await client.publishAsync(topic, payload, { retain: true, qos: 1 });
        await client.endAsync();
        return kill;
      }
      const glassShows = (count: number, word: string): Promise<void> => {
        const wanted = drawn('gp1212a02a', count, word);
        return expect.poll(() => shows(folder, wanted), { timeout: 30_000 }).toBe(true);
      };

      const [kill, unplug] = await Promise.all([startBroker('hall/count', '41'), plugIn(folder)]);
      const sign = startVfd([
        'run',
        folder.path('sign.vfdproj'),
        '--mqtt',
        `${url}/hall`,
        '--port',
        folder.path('port'),
      ]);
      onTestFinished(async () => void (await sign.stop()));
      await glassShows(41, 'Hi');
      await kill();
      await unplug();
      await sign.printed(/Trying again until it is there/);
      await Promise.all([startBroker('hall', '{"word":"Back"}'), plugIn(folder)]);
      await glassShows(41, 'Back');
      sign.child.kill('SIGTERM');
      expect((await sign.result).code).toBe(0);
    },
    90_000,
  );
});

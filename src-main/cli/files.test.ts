import { projectFromText } from '@vfd-studio/design/edit';
import { createItem, createProject, serializeProject } from '@vfd-studio/design/model';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { isPatternLit, scratchFolder, screenPgm } from '../../test-support/cli-files.ts';
import { hasShared, needsShared, sharedPath } from '../../test-support/shared.ts';
import { runVfd } from '../../test-support/vfd.ts';

const M = '-m gp1212a02a';
/** Power on, then 80H at address 8: the top dot of the second column. */
const ONE_DOT = '1B 4A 42 31\r\n1B 4A 30 08 00 30 01 00 80\r\n';

describe('show and render', () => {
  it.each([
    ['serial', '', isPatternLit],
    ['hid', ' --invert', (x: number, y: number) => !isPatternLit(x, y)],
  ])('pass a picture through %s dot for dot%s', async (link, invert, isLit) => {
    const { vfd, read, write } = scratchFolder();
    write('in.pgm', screenPgm(isPatternLit));
    const shown = await vfd(`show ${M} in.pgm -o out.bin --link ${link} --json${invert}`);
    expect(JSON.parse(shown.stdout)).toMatchObject({ bytes: read('out.bin').length, confirmed: 'written' });
    expect(await vfd(`render ${M} out.bin --link ${link} -o out.pgm`)).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
    expect(read('out.pgm').equals(screenPgm(isLit))).toBe(true);
  });

  it('say that they took a file for reports, and name the flag', async () => {
    const { vfd } = scratchFolder();
    await vfd(`show ${M} --text A -o out.hid --link hid`);
    expect((await vfd(`decode ${M} out.hid`)).stderr).toContain('--link hid');
  });

  it('reads hex text in UTF-16, forgets it over a power cycle, and draws the glass', async () => {
    const { vfd, read, write } = scratchFolder();
    write('dot.txt', Buffer.from(`\ufeff${ONE_DOT}`, 'utf16le'));
    await vfd(`render ${M} dot.txt -o on.pgm`);
    await vfd(`render ${M} dot.txt -o off.pgm --power-cycle`);
    await vfd(`render ${M} dot.txt -o glow.png --glow`);
    expect(read('on.pgm').equals(screenPgm((x, y) => x === 1 && y === 0))).toBe(true);
    expect(read('off.pgm').equals(screenPgm(() => false))).toBe(true);
    expect((await sharp(read('glow.png')).metadata()).width).toBeGreaterThan(512);
  });

  it('prints the cells, and lets the clock run for --at', async () => {
    const { vfd, write } = scratchFolder();
    // Set the clock to 12:34 and show it.
    write('clock.txt', '1B 4A 42 31 1B 6B 53 01 0C 22 1B 6B 55 00 00 00 30');
    expect((await vfd(`render ${M} clock.txt --text --at 120100`)).stdout).toMatch(/12.36/);
  });

  it.skipIf(!hasShared).each(['minidisplay-one-frame', 'minidisplay-id-and-two-frames'])(
    needsShared('renders %s to the picture beside it'),
    async (name) => {
      const { vfd, path } = scratchFolder();
      await vfd(`render ${M} --link hid -o out.png`, sharedPath('captures', `${name}.hid`));
      const dots = (file: string) => sharp(file).removeAlpha().toColourspace('b-w').raw().toBuffer();
      expect((await dots(path('out.png'))).equals(await dots(sharedPath('captures', `${name}.png`)))).toBe(
        true,
      );
    },
  );
});

it('decodes standard input, with what the module would skip', async () => {
  const stdin = '1B 4A 44 35 41 1B 4A';
  const { stdout } = await runVfd(['decode', '-m', 'gp1212a02a', '-', '--json'], { stdin });
  expect(JSON.parse(stdout)).toMatchObject([
    { offset: 0, length: 4, name: 'setDimming', fields: { percent: 100 } },
    { offset: 4, length: 1, name: 'character' },
    { offset: 5, length: 2, name: 'cutOff', skipped: true },
  ]);
  const listed = await runVfd(['decode', '-m', 'gp1212a02a', '-'], { stdin });
  expect(listed.stdout.trimEnd().split('\n')).toHaveLength(3);
});

it('says that a stream is empty', async () => {
  const { vfd, write } = scratchFolder();
  write('empty.txt', '');
  expect(await vfd(`decode ${M} empty.txt`)).toMatchObject({
    code: 0,
    stdout: '',
    stderr: expect.stringContaining('holds no bytes'),
  });
});

describe('check and flash', () => {
  it('count and write the bytes that show sends for the same text', async () => {
    const { vfd, read, write } = scratchFolder();
    write('a.vfdproj', serializeProject(projectFromText('gp1212a02a', 'Hello')));
    const checked = await vfd('check a.vfdproj --json');
    await vfd('flash a.vfdproj -o flash.bin');
    await vfd(`show ${M} --text Hello -o show.bin`);
    expect(JSON.parse(checked.stdout)).toMatchObject({ problems: [], bytes: read('flash.bin').length });
    expect(read('flash.bin')).toEqual(read('show.bin'));
    expect(JSON.parse((await vfd('flash a.vfdproj --virtual --json')).stdout).confirmed).toBe('answered');
  });

  it('refuse a project with an error, and leave an older output alone', async () => {
    const { vfd, read, write } = scratchFolder();
    const project = createProject('gp1212a02a');
    project.scenes[0].items.push(
      createItem('text', { name: 'Title', text: 'Hi', font: 'no-such-font', x: 0, y: 0 }),
    );
    write('a.vfdproj', serializeProject(project));
    write('out.bin', 'older');
    expect(await vfd('check a.vfdproj')).toMatchObject({
      code: 2,
      stdout: expect.stringContaining('error: '),
    });
    expect((await vfd('flash a.vfdproj -o out.bin')).code).toBe(2);
    expect(read('out.bin').toString()).toBe('older');
  });

  it("name a problem's item under the key that scripts know, too", async () => {
    const { vfd, write } = scratchFolder();
    const project = createProject('gp1212a02a');
    const text = { name: 'Title', text: 'Hi', font: 'no-such-font', x: 0 };
    const [bare, boxed] = [
      createItem('text', { ...text, y: 0 }),
      createItem('text', { ...text, y: 16, box: { columns: 4, lines: 1 } }),
    ];
    project.scenes[0].items.push(bare, boxed);
    write('a.vfdproj', serializeProject(project));
    const { problems } = JSON.parse((await vfd('check a.vfdproj --json')).stdout);
    expect(problems.map(({ itemId, layerId, elementId }) => [itemId, layerId, elementId])).toEqual([
      [bare.id, bare.id, undefined],
      [boxed.id, undefined, boxed.id],
    ]);
  });
});

it.each([
  [`show ${M} in.pgm --port ./none`, 1, /no serial port at \.\/none[^]*vfd ports/],
  [`show ${M} in.pgm --port notes.txt`, 1, /not a serial port/],
  [`show ${M} in.pgm`, 2, /No target/],
  [`show ${M} in.pgm --virtual -o x`, 2, /More than one target/],
  [`show ${M} in.pgm -o in.pgm`, 2, /being read/],
  [`show ${M} in.pgm --port ./none --baud 115200`, 2, /9600, 19200, 38400/],
  [`show ${M} notes.txt --virtual`, 2, /notes\.txt/],
  [`show ${M} --text A --font none --virtual`, 2, /font/],
  ['show -m none --text A --virtual', 2, /gp1212a02a/],
  ['shwo -m gp1212a02a', 2, /neither a command nor a file/],
  ['notes.txt --no-open', 2, /notes\.txt/],
  [`decode ${M} notes.txt`, 2, /notes\.txt.*Line 1: "4G"/],
  [`render ${M} in.pgm -o x.jpg`, 2, /\.png or \.pgm/],
  [`render ${M} in.pgm --text --at soon`, 2, /whole number/],
])('vfd %s exits %d with its cause', async (words, code, cause) => {
  const { vfd, write } = scratchFolder();
  write('in.pgm', screenPgm(isPatternLit));
  write('notes.txt', '1B 4G');
  const result = await vfd(words);
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

it('lists ports as JSON', async () => {
  const { code, stdout } = await runVfd(['ports', '--json']);
  expect([code, JSON.parse(stdout)]).toEqual([0, expect.any(Array)]);
});

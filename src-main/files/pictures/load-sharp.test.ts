import { createRequire } from 'node:module';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import manifest from '../../../package.json';
import { isPatternLit, scratchFolder } from '../../../test-support/cli-files.ts';
import { runVfd } from '../../../test-support/vfd.ts';

/** Makes Node pass for Electron. sharp warns on stderr if its native binary loads there. */
const AS_ELECTRON = {
  NODE_OPTIONS: `--import=data:text/javascript,Object.defineProperty(process.versions,'electron',{value:'45'})`,
};
const raw = { width: 256, height: 64, channels: 1 } as const;
const dots = Uint8Array.from({ length: 256 * 64 }, (_, at) => (isPatternLit(at % 256, at >> 8) ? 255 : 0));
const svg = (body, prologue = '') =>
  `${prologue}<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="256" height="64">${body}</svg>`;

async function showInElectron(folder, picture) {
  folder.write('picture', picture);
  const args = ['show', '-m', 'gp1212a02a', 'picture', '-o', 'out.bin'];
  const result = await runVfd(args, { cwd: folder.path(''), env: AS_ELECTRON });
  if (result.code !== 0) return result;
  await folder.vfd('render -m gp1212a02a out.bin -o out.pgm');
  return { ...result, shown: new Uint8Array(folder.read('out.pgm').subarray(-dots.length)) };
}

it("has the WebAssembly build of sharp's own version", () => {
  const { optionalDependencies } = createRequire(import.meta.url)('../../../node_modules/sharp/package.json');
  expect(manifest.dependencies['@img/sharp-wasm32']).toBe(optionalDependencies['@img/sharp-linux-x64']);
});

describe.runIf(process.platform === 'linux')('in Electron on Linux', () => {
  it.each([
    ['png', {}],
    ['gif', {}],
    ['webp', { lossless: true }],
    ['tiff', { compression: 'lzw' }],
    ['jpeg', { quality: 100 }],
  ])('decodes %s without the native binary', async (format, options) => {
    const picture = await sharp(dots, { raw }).toFormat(format, options).toBuffer();
    expect(await showInElectron(scratchFolder(), picture)).toMatchObject({ stderr: '', shown: dots });
  });

  it('draws what an SVG embeds or defines, and no file that it names', async () => {
    const folder = scratchFolder();
    const png = await sharp(dots, { raw }).png().toBuffer();
    folder.write('a.png', png);
    const image = (reference) => `<image width="256" height="64" ${reference}/>`;
    const embedded = (type, data) => `href="data:${type};base64,${Buffer.from(data).toString('base64')}"`;
    const inside = `<defs><g id="a">${image(embedded('image/png', png))}</g></defs><use xlink:href="#a"/>`;
    expect((await showInElectron(folder, svg(inside))).shown).toEqual(dots);

    const outside = [
      'href="a.png"',
      `xlink:href = '${folder.path('a.png')}'`,
      'href="&#97;.png"',
      'href="&named;"',
      'href="#/../a.png"',
      'href="data:/../a.png"',
      embedded('image/svg+xml', svg(image(`href="${folder.path('a.png')}"`))),
    ].map(image);
    const filtered =
      '<filter id="f"><feImage href="a.png"/></filter><rect width="256" height="64" filter="url(#f)"/>';
    const markup = svg(outside.join('') + filtered, '<!DOCTYPE svg [<!ENTITY named "a.png">]>');
    expect((await showInElectron(folder, markup)).shown).toEqual(new Uint8Array(dots.length));
  });

  it.each([
    ['text', svg('<text y="40">Hello</text>'), 'Convert its text to paths'],
    [
      'a spelling entity',
      svg('&a;', `<!DOCTYPE svg [<!ENTITY a "<svg><image &#104;ref='a.png'/></svg>">]>`),
      'plain SVG',
    ],
  ])('refuses an SVG with %s', async (_, markup, remedy) => {
    const refusal = { code: 2, stderr: expect.stringContaining(remedy) };
    expect(await showInElectron(scratchFolder(), markup)).toMatchObject(refusal);
  });
});

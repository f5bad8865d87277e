// Writes src/glyphs/large-glyphs.generated.ts from the font dependencies, unless it is already current.
import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pid, stdout } from 'node:process';
import { fileURLToPath } from 'node:url';
import { createGlyphDrawer, TYPEFACES, type GlyphDrawer } from './glyphs/draw.ts';
import { fontFolder } from './glyphs/outlines.ts';
import { FULL_WIDTH, HALF_WIDTH } from './glyphs/repertoire.ts';

const SCRIPT = fileURLToPath(import.meta.url);
const PARTS = join(SCRIPT, '../glyphs');
const OUTPUT = join(SCRIPT, '../../src/glyphs/large-glyphs.generated.ts');
const HEIGHTS = [16, 24, 32];

function fingerprint(): string {
  const parts = [PARTS, join(PARTS, '../../src/glyphs/outline')].flatMap((folder) =>
    readdirSync(folder).map((name) => join(folder, name)),
  );
  const fonts = Object.values(TYPEFACES).map(([name]) => join(fontFolder(name), 'package.json'));
  const hash = createHash('sha256');
  for (const path of [SCRIPT, ...parts.sort(), ...fonts]) hash.update(readFileSync(path));
  return hash.digest('hex');
}

/** The layout is that of `PackedGlyphs` in src/glyphs/packed-glyphs.ts. */
function pack(draw: GlyphDrawer, characters: readonly string[], width: number, height: number): string {
  const glyphs = characters.map((character) => {
    const bytes = Buffer.alloc(Math.ceil((width * height) / 24) * 3);
    draw(character, width, height).forEach(
      (dot, i) => (bytes[i >> 3] = (bytes[i >> 3] ?? 0) | (dot << (7 - (i & 7)))),
    );
    return bytes.toString('base64');
  });
  return JSON.stringify({ width, height, characters: characters.join(''), dots: glyphs.join('') });
}

const heading = `// Made by scripts/rasterise-glyphs.ts (${fingerprint()}).\n`;
if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'latin1').startsWith(heading)) {
  stdout.write('Rasterising the stand-in glyphs…\n');
  const draw = createGlyphDrawer();
  const sets = HEIGHTS.flatMap((height) => [
    pack(draw, HALF_WIDTH, height / 2, height),
    pack(draw, FULL_WIDTH, height, height),
  ]);
  const source = `${heading}/*! Glyphs from DotGothic16, BIZ UDGothic and JetBrains Mono, under the SIL OFL 1.1: see THIRD-PARTY.md. */
import type { PackedGlyphs } from './packed-glyphs.ts';

export const LARGE_GLYPHS: readonly PackedGlyphs[] = [
${sets.join(',\n')},
];
`;
  // An interrupted run must not leave half a file under a current heading.
  const draft = `${OUTPUT}.${pid}.tmp`;
  writeFileSync(draft, source);
  renameSync(draft, OUTPUT);
}

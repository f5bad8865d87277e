import { gu140x16g, standInFont, type Gu140x16gCommand, type Step } from '@vfd-studio/protocol';
import { createDimmer } from '../../compile/brightness.ts';
import { drawnStill } from '../../compile/drawn-still.ts';
import type { ModuleDriver } from '../../compile/driver.ts';
import { isRomGlyph, type PlacedCharacter, type RomCode, type RomRun } from '../../compile/rom-text.ts';
import type { UserCharacter } from '../../compile/user-characters/allocate.ts';
import { cgRamRows } from '../../compile/user-characters/glyphs.ts';
import { splitText } from '../../compile/user-characters/scene-text.ts';
import { createRaster, DARK, rasterToPicture } from '../../raster/raster.ts';
import { afterAreas, sceneAreas } from './areas.ts';
import { writeFirmware } from './firmware.ts';
import { romFirmware } from './rom-firmware.ts';
import { gu140x16gKit } from './hardware.ts';

type Font = Extract<Gu140x16gCommand, { name: 'setFont' }>['font'];

const { spec, charset } = gu140x16g;

/** Marks a run's code as one of the international font, which has the same cells as the LCD font. */
const INTERNATIONAL = 0x100;

const tableOf = (fontId: string, code: number): Font =>
  (code & INTERNATIONAL ? `${fontId}-international` : fontId) as Font;

/** A voiced katakana is two codes of the LCD font. Its mark stands in these bits. */
const MARK_SHIFT = 16;

const codesOf = (run: RomRun): number[] =>
  run.codes.flatMap((code) => (code >> MARK_SHIFT ? [code & 0xff, code >> MARK_SHIFT] : code));

const romCode: RomCode = ({ character, font }) => {
  const code = charset.codeOf(character, font.id);
  if (font.id === 'mini') return code;
  if (code !== undefined && charset.characterOf(code, font.id) === character) return code;
  // The character itself comes before a look-alike, such as the LCD font's voicing mark for a degree sign.
  const international = charset.codeOf(character, tableOf(font.id, INTERNATIONAL));
  if (international !== undefined) return international | INTERNATIONAL;
  const voiced = /^[\u30a1-\u30f3][\u3099\u309a]$/.exec(character.normalize('NFD'))?.[0] ?? '';
  const [kana, mark] = Array.from(voiced, (part) => charset.codeOf(part, font.id));
  return kana === undefined || mark === undefined ? code : kana | (mark << MARK_SHIFT);
};

function runWidth(run: RomRun): number {
  const { font } = run;
  const characters = codesOf(run).map(
    (code) => charset.characterOf(code & 0xff, tableOf(font.id, code)) ?? ' ',
  );
  return characters.reduce((sum, one) => sum + (standInFont(font.id).glyph(one)?.width ?? 0), 0);
}

function textCommands(runs: readonly RomRun[]): Gu140x16gCommand[] {
  const commands: Gu140x16gCommand[] = runs.length > 0 ? [{ name: 'setSpacing', dots: 1 }] : [];
  let selected: Font | undefined;
  for (const run of runs) {
    const area = { x1: run.x, y1: run.y, x2: run.x + runWidth(run) - 1, y2: run.y + run.font.height - 1 };
    // An earlier run may have lit the cursor's row, which characters leave as it is.
    if (run.reverse) commands.push({ name: 'drawArea', ...area, action: 'clear' });
    commands.push({ name: 'setGraphicCursor', x: area.x1, y: area.y2 });
    for (const code of codesOf(run)) {
      const font = tableOf(run.font.id, code);
      if (font !== selected) commands.push({ name: 'setFont', font });
      selected = font;
      commands.push({ name: 'writeData', code: code & 0xff });
    }
    if (run.reverse) commands.push({ name: 'drawArea', ...area, action: 'invert' });
  }
  return commands;
}

const SPACE = 0x20;
const SECOND_LINE = 0x40;

function codeInRom(placed: PlacedCharacter, blank: boolean): number | undefined {
  const { font, reverse, width, x } = placed;
  if (isRomGlyph(placed)) return romCode(placed);
  return blank && !reverse && width === font.width && x % font.stepX === 0 ? SPACE : undefined;
}

/** A serial link takes 0FH as "an instruction follows". CG RAM ignores the three high bits. */
const carried = (row: number): number => (row === 0x0f ? 0x2f : row);

/** Any of these instructions ends graphics mode, in which user characters cannot be written. */
function lcdCommands(characters: readonly UserCharacter[], runs: readonly RomRun[]): Gu140x16gCommand[] {
  if (characters.length + runs.length === 0) return [];
  const write = (code: number): Gu140x16gCommand => ({ name: 'writeData', code });
  return [
    { name: 'setEntryMode', increment: true, shift: false },
    ...characters.flatMap(({ code, glyph }): Gu140x16gCommand[] => [
      { name: 'setCgAddress', address: code * glyph.height },
      ...cgRamRows(glyph).map(carried).map(write),
    ]),
    ...runs.flatMap(({ x, y, font, codes }): Gu140x16gCommand[] => [
      { name: 'setDdAddress', address: (y / font.height) * SECOND_LINE + x / font.width },
      ...codes.map(write),
    ]),
  ];
}

const toStep = (command: Gu140x16gCommand): Step => ({ command });

/** The module takes a luminance only directly after an interface selection. */
const dim = createDimmer<Gu140x16gCommand>(spec, (percent) => [
  { name: 'selectInterface', width: 8, ignored: 0 },
  { name: 'setLuminance', percent },
]);

const compileStill = drawnStill(dim, (scene, screen, project, now) => {
  const { under, over, ...shapes } = sceneAreas(project, scene);
  // An invert undoes itself, so this is the screen before those on top.
  const below = afterAreas(screen, over);
  const { runs, rest, ...found } = splitText(scene, below, spec, project, codeInRom, [], now);
  const picture = rasterToPicture(rest, spec.levels);
  const isGraphic = ({ font }: RomRun): boolean => spec.romFonts.includes(font);
  // A cell of LCD mode is a dot wider than a graphic character, so the letter after it is written later.
  const text = [
    ...lcdCommands(
      found.userCharacters,
      runs.filter((run) => !isGraphic(run)),
    ),
    ...textCommands(runs.filter(isGraphic)),
  ];
  const planner = gu140x16g.createPlanner();
  const dark = createRaster(spec.width, spec.height, DARK);
  const start = planner.next(rasterToPicture(dark, spec.levels));
  // The planner only learns what the area commands draw, and then sends images for what they leave to do.
  planner.next(rasterToPicture(afterAreas(dark, under), spec.levels));
  const steps = [...start, ...under.map(toStep), ...planner.next(picture), ...[...text, ...over].map(toStep)];
  return {
    ...found,
    problems: [...found.problems, ...shapes.problems],
    sending: new Map([...found.sending, ...shapes.sending]),
    steps,
    still: runs.length + under.length + over.length === 0 ? picture : undefined,
  };
});

export const gu140x16gDriver: ModuleDriver = {
  compileStill,
  dim,
  hardware: gu140x16gKit,
  romFirmware,
  writeFirmware,
};

import { gp1212a02a, type Gp1212a02aCommand } from '@vfd-studio/protocol';
import type { PictureOwner } from '../../../compile/memory.ts';
import type { RomRun } from '../../../compile/rom-text.ts';
import type { BoxedText } from '../../../compile/text-box.ts';
import type { WantedCharacter } from '../../../compile/user-characters/allocate.ts';
import { drawItem, instantOf, surroundingsOf } from '../../../draw/items.ts';
import type { Item, ItemOf } from '../../../model/items/kinds.ts';
import { scrollContent } from '../../../model/items/scroll.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { onDark } from '../../../raster/blend.ts';
import { rasterToPicture, type Point } from '../../../raster/raster.ts';
import { characters, type FontId, type Named } from '../commands/common.ts';
import type { PictureStore } from '../memory/store.ts';
import type { Spelling } from './codes.ts';

type Codes = ReadonlyMap<WantedCharacter, number>;

const { spec } = gp1212a02a;

const addressOf = ({ x, y }: Point): number => x * 8 + Math.floor(y / 8);

const ownerOf = (scene: Scene, { id, name }: Item): PictureOwner => ({
  label: name,
  sceneId: scene.id,
  itemId: id,
});

/** Writes ROM text outside any box (4-1-6 to 4-1-9). */
export function runCommands(run: RomRun): Gp1212a02aCommand[] {
  return [
    { name: 'setCharacterAddress', memory: 'window', address: addressOf(run) },
    { name: 'selectFont', font: run.font.id as FontId },
    { name: 'setCharacterStyle', reverse: run.reverse, size: 'normal' },
    ...characters(run.codes),
  ];
}

/** Defines and fills a text box (4-2). The box must be dark or hold this same text. Only characters are reversed, so a reversed box is filled with spaces. */
export function textBoxCommands(
  box: number,
  item: BoxedText,
  { font, lines: spelt, space }: Spelling,
  codes: Codes,
): Gp1212a02aCommand[] {
  const {
    style,
    box: { columns, lines },
  } = item;
  const textSize = item.size === 'normal' ? 'normal' : 'wide';
  const shift = item.y % 8 === 0 ? 'none' : 'down';
  const commands: Gp1212a02aCommand[] = [
    {
      name: 'defineTextBox',
      box,
      address: addressOf(item),
      shift,
      font: font.id as FontId,
      columns,
      lines,
    },
    { name: 'selectTextBox', box },
    { name: 'setTextBoxStyle', style, size: textSize },
  ];
  let current = textSize;
  const write = (characters: readonly WantedCharacter[], size: typeof textSize): void => {
    if (characters.length === 0) return;
    if (size !== current) commands.push({ name: 'setTextBoxStyle', style, size });
    current = size;
    for (const one of characters) commands.push({ name: 'character', code: codes.get(one) ?? 0x20 });
  };
  const spaces = (count: number): WantedCharacter[] =>
    space ? Array.from({ length: count }, () => space) : [];
  for (let line = 0; line < lines; line++) {
    const { column = 0, characters = [] } = spelt[line] ?? {};
    if (!space && characters.length === 0) continue;
    const cells = characters.reduce((sum, { size }) => sum + size.width / font.width, 0);
    commands.push({ name: 'setCursor', line: line + 1, column: space ? 1 : column + 1 });
    write(spaces(column), 'normal');
    write(characters, textSize);
    write(spaces(columns - column - cells * (textSize === 'wide' ? 2 : 1)), 'normal');
  }
  return [...commands, { name: 'selectTextBox', box: 0 }];
}

/** 4-3-1. */
export function defineBitmapBox(box: number, item: ItemOf<'picture'>): Named<'defineBitmapBox'> {
  return {
    name: 'defineBitmapBox',
    box,
    address: addressOf(item),
    width: item.width,
    rows: item.height / 8,
  };
}

/** Shows a frame in a BMP box (4-3-2 to 4-3-7). Deselecting a box resets its style, so each frame sets it. */
export function fillBitmapBox(
  project: Project,
  scene: Scene,
  store: PictureStore,
  { box, item }: { box: number; item: ItemOf<'picture'> },
  ms: number,
): Gp1212a02aCommand[] {
  const picture = rasterToPicture(
    drawItem(project, { ...item, style: 'normal' }, instantOf(scene, { ms })),
    spec.levels,
  );
  return [
    { name: 'selectBitmapBox', box },
    { name: 'setBitmapBoxStyle', style: item.style },
    store.fillBox(picture, ownerOf(scene, item)),
    { name: 'selectBitmapBox', box: 0 },
  ];
}

/** 4-4-2 and 4-4-3. A line with no characters cannot be sent, and the setting leaves it empty. */
export function scrollText({ font, lines }: Spelling, codes: Codes): Gp1212a02aCommand[] {
  const fitting = lines.slice(0, Math.floor(spec.height / font.height));
  return [
    { name: 'setTextScroll', font: font.id as FontId, lines: fitting.length },
    ...fitting.flatMap(({ characters }, at): Gp1212a02aCommand[] => {
      const bytes = characters
        .map((one) => codes.get(one) ?? 0x20)
        .flatMap((code) => (code > 0xff ? [code >> 8, code & 0xff] : code));
      return bytes.length > 0 ? [{ name: 'setScrollLine', line: at + 1, data: Uint8Array.from(bytes) }] : [];
    }),
  ];
}

/** 4-4-4 and 4-4-5. The module reads as many rows as the box has, so the picture is stored at that height. */
export function scrollPicture(
  project: Project,
  scene: Scene,
  store: PictureStore,
  item: ItemOf<'scroll'>,
): Gp1212a02aCommand {
  const content = scrollContent(item, surroundingsOf(project));
  const { width } = content;
  const picture = rasterToPicture(onDark(content, { width, height: item.height }), spec.levels);
  const owner = ownerOf(scene, item);
  return item.source === 'flash'
    ? { name: 'setFlashScroll', ...store.inFlash(picture, owner), width }
    : { name: 'setDataScroll', address: store.inData(picture, owner), width };
}

/** 4-4-1 and 4-4-6, around the commands that give it its content. */
export function scrollCommands(
  item: ItemOf<'scroll'>,
  content: readonly Gp1212a02aCommand[],
): Gp1212a02aCommand[] {
  return [
    { name: 'defineScrollBox', address: addressOf(item), width: item.width, rows: item.height / 8 },
    ...content,
    {
      name: 'startScroll',
      content: item.source === 'text' ? 'text' : 'bitmap',
      passes: item.passes,
      msPerDot: item.msPerDot as Named<'startScroll'>['msPerDot'],
      blankTenths: item.gapMs / 100,
    },
  ];
}

/** 4-1-11. */
export function showClock(item: ItemOf<'clock'>): Gp1212a02aCommand {
  return {
    name: 'showClock',
    format: item.format,
    address: addressOf(item),
    font: item.font as FontId,
  };
}

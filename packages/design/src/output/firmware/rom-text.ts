import { msg, VfdError, type Message, type ModuleSpec, type RomFontSpec } from '@vfd-studio/protocol';
import { writeSteps } from '../../compile/bursts.ts';
import type { CProgram } from '../../compile/c-program.ts';
import { looksOf, shownArea, someDot } from '../../compile/problems/cover.ts';
import type { RomFirmware, RomLook } from '../../compile/rom-firmware.ts';
import type { Written } from '../../compile/rom-text.ts';
import { fillItem } from '../../model/fill-fields.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { getDriver } from '../../modules/drivers.ts';
import { CLEAR, DARK, LIT, type Rect } from '../../raster/raster.ts';
import { contains, meet } from '../../raster/rect.ts';
import { compileScene } from '../compile.ts';
import { conditionOf } from './conditions.ts';
import type { CFields } from './field-code.ts';
import { writeFont, type CFont } from './font.ts';
import { areaOf, type ItemSetting } from './item.ts';
import { writeLayout } from './layout.ts';
import type { Turn } from './lengths.ts';
import { showsValues } from './text.ts';
import { blinkDark } from './time.ts';

type Entry = Turn['items'][number];

/** Any text or clock, but a clock that insists on a module that has one of its own. */
export const isRomCandidate = (item: Item, spec: ModuleSpec): item is Written =>
  item.kind === 'text' || (item.kind === 'clock' && !(item.sendAs === 'module' && spec.layout.clock.own));

/** Whether the design sends it as the module's characters, while it shows and has something to show. */
function goesAsCharacters(project: Project, scene: Scene, item: Written): boolean {
  if (item.sendAs === 'pixels') return false;
  const filled = fillItem(project, { ...item, when: undefined });
  const isEmpty = filled.kind === 'text' && filled.text.trim() === '';
  const shown = isEmpty ? { ...filled, text: '0' } : filled;
  const items = scene.items.map((one) => (one === item ? shown : one));
  return compileScene(project, { ...scene, items }).sending?.get(item.id)?.as === 'module';
}

/** The whole rows of 8 that the glass shows of these bounds. */
function rowsOf(bounds: Rect, seen: Rect): Rect {
  const [x, y] = [Math.max(0, bounds.x), Math.max(0, bounds.y) & ~7];
  const bottom = Math.ceil(Math.min(seen.height, bounds.y + bounds.height) / 8) * 8;
  return { x, y, width: Math.min(seen.width, bounds.x + bounds.width) - x, height: bottom - y };
}

/** Whether an item can ever show in an area. One that never changes counts by its dots, so that a frame does not. */
function reaches({ item, bounds, changed }: Entry, area: Rect, text: Item, setting: ItemSetting): boolean {
  const { program, scene } = setting;
  if (!meet(bounds, area)) return false;
  // A picture in the module's flash fills its bounds.
  if (program.modulePictures || (changed.length > 0 && item.kind !== 'drawing')) return true;
  const isBelow = scene.items.indexOf(item) < scene.items.indexOf(text);
  return looksOf(program.project, scene, fillItem(program.project, item)).some((look) =>
    someDot(look, item, area, (ink) => ink !== CLEAR && !(isBelow && ink === DARK)),
  );
}

/** The ROM's font for a text, or why the library cannot use one. */
function romFontOf(item: Written, area: Rect, turn: Turn, setting: ItemSetting): RomFontSpec | Message {
  const { spec, project } = setting.program;
  const font = spec.romFonts.find(({ id }) => id === item.font);
  if (!font) return msg`A firmware library defines no user characters on the ${spec.model}.`;
  if (item.y % font.stepY !== 0) return msg`It stands between the rows of 8 dots.`;
  if (area.y + area.height > shownArea(project, turn.scene).height)
    return msg`The scene's edge cuts its rows.`;
  if (item.blend === 'erase' || item.blend === 'mask') return msg`It is blended with what lies under it.`;
  if (item.kind === 'text' && item.box && item.overflow === 'scroll' && showsValues(item, setting))
    return msg`It scrolls when a value outgrows its box.`;
  const other = turn.items.find((one) => one.item !== item && reaches(one, area, item, setting));
  return other ? msg`"${other.item.name}" can reach into its area.` : font;
}

function fallBack(program: CProgram, { name, sendAs }: Item, scene: Scene, why: Message): void {
  if (sendAs === 'module') {
    const cause = msg`A firmware library cannot send "${name}" in "${scene.name}" as characters. ${why}`;
    throw new VfdError('input', cause, msg`Change that, or let it be sent automatically.`);
  }
  program.notes.push(msg`The library sends "${name}" in "${scene.name}" as pixels. ${why}`);
}

interface RomItem {
  readonly entry: Entry;
  readonly item: Written;
  readonly font: RomFontSpec;
  readonly area: Rect;
  readonly turn: Turn;
}

function romItemsOf(program: CProgram, fields: CFields, turn: Turn): RomItem[] {
  const [{ project }, { scene }] = [program, turn];
  return turn.items.flatMap((entry) => {
    const { item } = entry;
    const area = rowsOf(entry.bounds, shownArea(project, scene));
    if (
      !isRomCandidate(item, program.spec) ||
      area.width <= 0 ||
      area.height <= 0 ||
      !goesAsCharacters(project, scene, item)
    )
      return [];
    const font = romFontOf(item, area, turn, { program, fields, scene });
    if ('stepY' in font) return { entry, item, font, area, turn };
    fallBack(program, item, scene, font);
    return [];
  });
}

/** Whether a character may be cut by an edge, or shrunk in its own font. The module can draw neither. */
function mayMisfit({ item, entry: { bounds }, area, font }: RomItem, { glyphs }: CFont): boolean {
  const { size, align, overflow } =
    item.kind === 'text' ? item : { size: 'normal', align: 'left', overflow: 'cut' };
  if (contains(area, bounds)) return overflow === 'shrink' && size !== 'normal';
  const isEven =
    size === 'normal' && align === 'left' && glyphs.every(({ picture }) => picture.width === font.width);
  return !(isEven && area.width % font.width === 0 && contains(area, { ...bounds, width: area.width }));
}

function lookOf({ item, font }: RomItem, { spec }: CProgram): RomLook {
  if (item.kind !== 'text') return { font, reverse: false, size: 'normal', level: LIT };
  return {
    font,
    reverse: item.style === 'reverse',
    size: item.size,
    level: spec.levels > 2 ? item.level : LIT,
  };
}

/** Each font's code for each of its glyphs, or 0. Every text must have been spelt. */
function codesOf(program: CProgram, rom: RomFirmware, items: readonly RomItem[]): Map<RomFontSpec, number[]> {
  const fonts = [...new Set(items.map(({ font }) => font))].map((font) => {
    const codes = writeFont(program, font.id).glyphs.map(
      ({ character, picture }) => rom.codeOf(character, picture, font) ?? 0,
    );
    return { font, codes, usable: new Set(codes.filter(Boolean)) };
  });
  rom.prepare?.(program, new Map(fonts.map(({ font, usable }) => [font, usable])));
  return new Map(
    fonts.map(({ font, codes, usable }) => [font, codes.map((one) => (usable.has(one) ? one : 0))]),
  );
}

/**
 * Lets a graphic module write, in its own characters, the texts and clocks that the design sends so. It gives the turns
 * back with those items painted as glyphs, for transitions and for what the ROM lacks.
 */
export function withRomText(program: CProgram, fields: CFields, turns: readonly Turn[]): Turn[] {
  const rom = getDriver(program.spec.id).romFirmware;
  const items = (rom ? turns : [])
    .flatMap((turn) => romItemsOf(program, fields, turn))
    .map((one) => {
      const { name } = writeLayout(one.item, { program, fields, scene: one.turn.scene }, one.entry.bounds);
      return { ...one, layout: name };
    });
  if (!rom || items.length === 0) return [...turns];
  program.uses.add('ROM_TEXT');
  program.displayMembers.add("const uint8_t *rom_setup; /* what last chose the module's font */");
  const codes = codesOf(program, rom, items);
  const entering = turns.filter(({ scene }) => scene.transition !== 'cut');
  const setups = new Map<string, string>();
  const painted = new Map<Entry, Entry>();
  for (const one of items) {
    const { entry, item, font, area, turn, layout } = one;
    const [look, letters, own] = [lookOf(one, program), writeFont(program, font.id), codes.get(font) ?? []];
    // A transition shows dots, and grey ones tell the TGP1118BA4's sender that it needs grayscale.
    const needsDots =
      look.level < LIT ||
      mayMisfit(one, letters) ||
      entering.some((other) => other === turn || other.before === turn.name);
    if (!needsDots) letters.leaveToRom(item, (number) => Boolean(own[number]));

    const steps = rom.setup(look).map((command) => ({ command }));
    const key = JSON.stringify(steps);
    setups.set(key, setups.get(key) ?? writeSteps(program, program.name('setup', font.id), steps));
    const table = program.bytes(
      'codes',
      font.id,
      own.flatMap((code) => [code & 0xff, code >> 8]),
    );
    const members = [
      `&${layout}`,
      `&${letters.name}`,
      table,
      setups.get(key) ?? '',
      areaOf(area),
      look.reverse,
    ];
    const name = program.constant('rom_text', item.name, members);

    const blinks = item.kind === 'text' && item.style === 'blink';
    const [now, shown] = ['now', 'shown'].map(
      (view) =>
        [
          ...(item.when ? [`(${conditionOf(program, fields, item.when, view)})`] : []),
          ...(blinks ? [`!${blinkDark(turn.scene, view)}`] : []),
        ].join(' && ') || 'true',
    );
    const due = ['is_new', ...new Set(entry.changed), ...(now === shown ? [] : [`(${now}) != (${shown})`])];
    program.owners.push({
      name: item.name,
      area,
      holds: (view) => `rests_on(${view}, ${turn.name})`,
      send: [`if (${due.join(' || ')}) send_rom_text(display, &${name}, is_new, ${now}, ${shown});`],
    });
    const isDark = blinks ? blinkDark(turn.scene, 'view') : 'false';
    painted.set(entry, { ...entry, paint: [`paint_text(to, &${layout}, ${isDark});`] });
  }
  return turns.map((turn) => ({ ...turn, items: turn.items.map((entry) => painted.get(entry) ?? entry) }));
}

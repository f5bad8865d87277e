import {
  getModule,
  listOf,
  msg,
  type Message,
  type ModuleSpec,
  type RomFontSpec,
  type Words,
} from '@vfd-studio/protocol';
import { fittingOf, itemBounds, moves, surroundingsOf } from '../../draw/items.ts';
import { nearestRomFont } from '../../fonts/rom-fonts.ts';
import { createCanvas } from '../../model/create.ts';
import { findItem, findPicture } from '../../model/find.ts';
import type { Fonts } from '../../model/font-schema.ts';
import { greyFaults } from '../../model/items/kind.ts';
import { createItem, kindOf, type Item } from '../../model/items/kinds.ts';
import { scrollContent, type ScrollItem } from '../../model/items/scroll.ts';
import { textKind } from '../../model/items/text.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { meansOf, snapItem } from '../../model/snap.ts';
import { findFont, fontCell } from '../../model/text/pixel-font.ts';
import { asTextBox } from '../text-box.ts';
import { coveringItem } from './cover.ts';
import { changing, type Fix, type Obstacle } from './fixes.ts';
import { missingPicture } from './missing-picture.ts';
import { inFont, offScreen } from './place.ts';
import { parting, placing } from './room.ts';
import { fittedWording } from './wording.ts';

/** One item of a scene, with its fields filled in. */
interface Case {
  readonly project: Project;
  readonly spec: ModuleSpec;
  readonly scene: Scene;
  readonly item: Item;
}

/** An item's ROM font: the one it names or, but for a clock, one with the same cell, through user characters. */
export function boxFont(
  item: Extract<Item, { font: string }>,
  spec: ModuleSpec,
  fonts: Fonts,
): RomFontSpec | undefined {
  const cell = fontCell(item.font, fonts);
  const lent = item.kind !== 'clock' && findFont(item.font, fonts);
  return spec.romFonts.find(
    ({ id, width, height }) => id === item.font || (lent && width === cell.width && height === cell.height),
  );
}

/** Whether the item has the form that a box of the module has. Other text can still go as characters. */
export const isBoxed = (project: Project, scene: Scene, item: Item): boolean =>
  item.kind !== 'text' || asTextBox(project, scene, item) !== undefined;

function form({ project, spec, scene, item }: Case): Obstacle[] {
  const found: Obstacle[] = [];
  if (item.kind === 'text' && !isBoxed(project, scene, item)) {
    const [{ width, height }, cell] = [itemBounds(project, item), fontCell(item.font, project.fonts)];
    const size = { width: Math.ceil(width / cell.width) * cell.width, height };
    const { box } = textKind.resize(item, size, surroundingsOf(project));
    found.push({
      code: 'text-not-in-box',
      message: msg`A text box of the ${spec.model} hides what is under it, and "${item.name}" is no opaque box.`,
      remedy: msg`Give it a box, and make it opaque.`,
      fix: () => placing(project, scene, item, msg`Make it an opaque box`, { box, opaque: true }),
    });
  }
  if (item.blend !== 'normal') {
    found.push({
      code: 'blend-not-in-box',
      message: msg`The ${spec.model} cannot blend "${item.name}" with what is under it.`,
      remedy: msg`Use the normal blend.`,
      fix: () => placing(project, scene, item, msg`Use the normal blend`, { blend: 'normal' }),
    });
  }
  return found;
}

/** Those that insist come first, then those that would lose their motion, and then the order is the list's. */
function count({ project, spec, scene, item }: Case): Obstacle[] {
  const most = meansOf(item, spec)?.most ?? Infinity;
  if (item.sendAs === 'pixels' || !isBoxed(project, scene, item)) return [];
  const rivals = scene.items.filter(
    ({ kind, visible, sendAs }) => kind === item.kind && visible && sendAs !== 'pixels',
  );
  const rank = (one: Item): number => (one.sendAs === 'module' ? 0 : moves(project, one) ? 1 : 2);
  const holders: Item[] = [];
  for (const rival of rivals.sort((a, b) => rank(a) - rank(b))) {
    if (holders.length < most && isBoxed(project, scene, rival)) holders.push(rival);
  }
  if (holders.length < most || holders.some(({ id }) => id === item.id)) return [];
  const names = listOf(
    holders.map(({ name }) => msg`"${name}"`),
    'and',
  );
  return [
    {
      code: most > 1 ? 'too-many-boxes' : `second-${item.kind}`,
      message: msg`The ${spec.model} holds ${most} of this kind, so after ${names} it has no room for "${item.name}".`,
      remedy: msg`Send one of them as pixels, or remove one.`,
    },
  ];
}

function lettering({ project, spec, scene, item }: Case): Obstacle[] {
  if (!('font' in item) || !kindOf(item).lettering?.(item)) return [];
  const found: Obstacle[] = [];
  if (!boxFont(item, spec, project.fonts)) {
    const font = nearestRomFont(spec, item.font);
    found.push({
      code: 'font-not-in-rom',
      message: msg`The ${spec.model} has no font like that of "${item.name}".`,
      remedy: msg`Choose a ROM font, or send it as pixels.`,
      fix: () =>
        font && placing(project, scene, item, msg`Use ${font.label}`, inFont(project, scene, item, font.id)),
    });
  }
  if (item.kind !== 'text') return found;
  if (!spec.layout.textBox.sizes.includes(item.size)) {
    const size = { normal: msg`normal`, wide: msg`wide`, double: msg`double` }[item.size];
    found.push({
      code: 'size-not-in-box',
      message: msg`A text box of the ${spec.model} has no ${size} size, which "${item.name}" has.`,
      remedy: msg`Choose a larger font, or send it as pixels.`,
    });
  }
  // A text box has no greys, so a text that insists on one is lit.
  const greys = item.sendAs === 'module' ? [] : greyFaults(item, surroundingsOf(project));
  return [...found, ...greys.map((fault) => ({ ...fault, fix: undefined }))];
}

/** The module scrolls a picture by itself too, and a picture can be much longer than a line of text. */
function asPicture(scene: Scene, scroll: ScrollItem, width: number, dataWidth: number): Fix | undefined {
  if (width > MAX_CANVAS.width) return undefined;
  const picture = createCanvas(scroll.name, { width, height: scroll.height });
  const change = { source: width > dataWidth ? 'flash' : 'data', pictureId: picture.id } as const;
  const { label, apply } = changing(scene, scroll, msg`Scroll it as a picture`, change);
  return {
    label,
    apply(draft) {
      apply(draft);
      // The draft's text is as it was typed, with its fields.
      const typed = findItem(draft, scene.id, scroll.id);
      if (typed?.kind !== 'scroll' || findPicture(draft, picture.id)) return;
      const text = createItem('text', { name: 'Text', x: 0, y: 0, text: typed.text, font: typed.font });
      draft.pictures.push({ ...picture, items: [text] });
    },
  };
}

/** GP1212A02A 4-4-2 to 4-4-5. */
function scrollLength({ project, spec, scene, item }: Case): Obstacle[] {
  const { own } = spec.layout.scroll;
  if (!own || item.kind !== 'scroll') return [];
  const { width } = scrollContent(item, surroundingsOf(project));
  if (item.source === 'text') {
    // A half-width cell is one byte, and a full-width character two.
    const bytes = Math.ceil(width / fontCell(item.font, project.fonts).width);
    if (bytes <= own.lineBytes) return [];
    return [
      {
        code: 'scroll-line-too-long',
        severity: 'error',
        message: msg`A line of "${item.name}" is ${bytes} bytes, ${bytes - own.lineBytes} more than the ${own.lineBytes} that the ${spec.model} scrolls.`,
        remedy: msg`Shorten it, or scroll it as a picture. A full-width character takes two bytes.`,
        fix: () => asPicture(scene, item, width, own.widths.data),
      },
    ];
  }
  const most = own.widths[item.source];
  if (width <= most) return [];
  return [
    {
      code: 'scroll-picture-too-wide',
      severity: 'error',
      message: msg`The picture of "${item.name}" is ${width} dots wide, ${width - most} more than its memory scrolls.`,
      remedy: msg`Make it narrower, or scroll it from flash, which takes ${own.widths.flash}.`,
      fix: () => changing(scene, item, msg`Scroll from flash`, { source: 'flash' }),
    },
  ];
}

const place = (one: Item): Message =>
  'width' in one ? msg`${one.x}, ${one.y} with ${one.width} × ${one.height} dots` : msg`${one.x}, ${one.y}`;

const scrollPace = (one: Item): Words =>
  one.kind === 'scroll' ? msg`${one.msPerDot} ms a dot with a gap of ${one.gapMs} ms` : '';

function grid({ project, spec, scene, item }: Case): Obstacle[] {
  const snapped: Item = { ...snapItem({ ...item, sendAs: 'module' }, spec), sendAs: item.sendAs };
  const differ = (...keys: string[]): boolean =>
    keys.some((key) => Reflect.get(item, key) !== Reflect.get(snapped, key));
  const found: Obstacle[] = [];
  if (differ('x', 'y', 'width', 'height')) {
    found.push({
      code: 'element-off-grid',
      message: msg`The ${spec.model} cannot place "${item.name}" at ${place(item)}.`,
      remedy: msg`Put it at ${place(snapped)}.`,
      fix: () => placing(project, scene, item, msg`Snap to the grid`, snapped),
    });
  }
  if (snapped.kind === 'scroll' && differ('msPerDot', 'gapMs')) {
    const { msPerDot, gapMs } = snapped;
    found.push({
      code: 'scroll-speed',
      message: msg`The ${spec.model} cannot scroll "${item.name}" at ${scrollPace(item)}.`,
      remedy: msg`Use ${scrollPace(snapped)}.`,
      fix: () => changing(scene, item, msg`Use the nearest speed`, { msPerDot, gapMs }),
    });
  }
  return found;
}

function overlaps({ project, scene, item }: Case): Obstacle[] {
  const upper = coveringItem(project, scene, item);
  if (!upper) return [];
  return [
    {
      code: 'elements-overlap',
      culprit: upper,
      message: msg`"${upper.name}" overlaps "${item.name}".`,
      remedy: msg`Move them apart, or send the lower one as pixels.`,
      fix: () => parting(project, scene, upper, item),
    },
  ];
}

/** All that keeps an item from a box, the scroll or the clock of a module that has one for its kind. */
export function obstaclesOf(project: Project, scene: Scene, item: Item): Obstacle[] {
  const fitting = fittingOf(project, item);
  if (fitting) return [fittedWording(item.name, fitting)];
  const one = { project, spec: getModule(project.module).spec, scene, item };
  const faults = [...offScreen(project, scene, item, true), ...missingPicture(project, scene, item)];
  return [...[form, count, lettering, scrollLength, grid, overlaps].flatMap((find) => find(one)), ...faults];
}

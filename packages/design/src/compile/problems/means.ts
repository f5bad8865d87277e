import { getModule, msg, type ModuleSpec, type RomFontSpec } from '@vfd-studio/protocol';
import { drawText } from '../../draw/text-box.ts';
import { nearestRomFont } from '../../fonts/rom-fonts.ts';
import { createScene, createTextLayer } from '../../model/create.ts';
import { findScene } from '../../model/find.ts';
import type { Fonts } from '../../model/font-schema.ts';
import type { Item, ItemOf } from '../../model/items/kinds.ts';
import { MAX_CANVAS } from '../../model/schema-parts.ts';
import type { Project, Scene } from '../../model/schema.ts';
import { findFont, fontCell } from '../../model/text/pixel-font.ts';
import type { Problem } from '../compiled.ts';
import { asPixels, changing, elementProblem, KIND_NAMES, type Fix } from './fixes.ts';
import { isLettered, type Lettered } from './text-elements.ts';

/** An element's ROM font: the one it names or, but for a clock, one with the same cell, through user characters. */
export function boxFont(placed: Lettered, spec: ModuleSpec, fonts: Fonts): RomFontSpec | undefined {
  const cell = fontCell(placed.font, fonts);
  const lent = placed.kind !== 'clock' && findFont(placed.font, fonts);
  return spec.romFonts.find(
    ({ id, width, height }) => id === placed.font || (lent && width === cell.width && height === cell.height),
  );
}

function tooMany(scene: Scene, placed: Item, spec: ModuleSpec, most: number): Problem[] {
  const rivals = scene.elements.filter(({ kind, sendAs }) => kind === placed.kind && sendAs === 'module');
  if (rivals.findIndex(({ id }) => id === placed.id) < most) return [];
  const kind = KIND_NAMES[placed.kind];
  const wording = {
    code: most > 1 ? 'too-many-boxes' : `second-${placed.kind}`,
    message:
      most > 1
        ? msg`The ${spec.model} has ${most} ${kind}es, so "${placed.name}" is sent as pixels.`
        : msg`The ${spec.model} has one ${kind}, so "${placed.name}" is sent as pixels.`,
    remedy: msg`Send it as pixels, or remove another ${kind}.`,
  };
  return [elementProblem(scene, placed, wording, asPixels(scene, placed))];
}

function lettering(project: Project, scene: Scene, placed: Lettered, spec: ModuleSpec): Problem[] {
  const problems: Problem[] = [];
  if (findFont(placed.font, project.fonts) && !boxFont(placed, spec, project.fonts)) {
    const message = msg`The ${spec.model} has no such font for a ${KIND_NAMES[placed.kind]}, so "${placed.name}" is sent as pixels.`;
    const wording = {
      code: 'font-not-in-rom',
      message,
      remedy: msg`Choose a ROM font, or send it as pixels.`,
    };
    const font = placed.kind === 'textBox' ? undefined : nearestRomFont(spec, placed.font);
    const fix = font
      ? changing(scene, [placed], msg`Use ${font.label}`, { font: font.id })
      : asPixels(scene, placed);
    problems.push(elementProblem(scene, placed, wording, fix));
  }
  if (placed.kind === 'textBox' && !spec.layout.textBox.sizes.includes(placed.size)) {
    const size = { normal: msg`normal`, wide: msg`wide`, double: msg`double` }[placed.size];
    const message = msg`A text box of the ${spec.model} has no ${size} size, so "${placed.name}" is sent as pixels.`;
    const wording = {
      code: 'size-not-in-box',
      message,
      remedy: msg`Choose a larger font, or send it as pixels.`,
    };
    problems.push(elementProblem(scene, placed, wording, asPixels(scene, placed)));
  }
  return problems;
}

/** The module scrolls a picture by itself too, and a picture can be much longer than a line of text. */
function asPicture(project: Project, scene: Scene, scroll: ItemOf<'scroll'>, dataWidth: number): Fix {
  const { width } = drawText(scroll.text, scroll.font, project.fonts);
  if (width > MAX_CANVAS.width) return asPixels(scene, scroll);
  const picture: Scene = {
    ...createScene(scroll.name, { width, height: scroll.height }),
    role: 'picture',
  };
  const source = width > dataWidth ? 'flash' : 'data';
  const { label, apply } = changing(scene, [scroll], msg`Scroll it as a picture`, {
    source,
    pictureId: picture.id,
  });
  return {
    label,
    apply(draft) {
      apply(draft);
      // The draft's text is as it was typed, with its fields.
      const typed = findScene(draft, scene.id)?.elements.find(({ id }) => id === scroll.id);
      if (typed?.kind !== 'scroll' || findScene(draft, picture.id)) return;
      draft.scenes.push({
        ...picture,
        layers: [createTextLayer('Text', typed.text, typed.font, { x: 0, y: 0 })],
      });
    },
  };
}

/** GP1212A02A 4-4-2 to 4-4-5. */
function scrollLength(project: Project, scene: Scene, scroll: ItemOf<'scroll'>, spec: ModuleSpec): Problem[] {
  const { own } = spec.layout.scroll;
  if (!own) return [];
  if (scroll.source === 'text') {
    // A half-width cell is one byte, and a full-width character two.
    const { width } = drawText(scroll.text, scroll.font, project.fonts);
    const bytes = Math.ceil(width / fontCell(scroll.font, project.fonts).width);
    if (bytes <= own.lineBytes) return [];
    const wording = {
      code: 'scroll-line-too-long',
      severity: 'error',
      message: msg`A line of "${scroll.name}" is ${bytes} bytes, ${bytes - own.lineBytes} more than the ${own.lineBytes} that the ${spec.model} scrolls.`,
      remedy: msg`Shorten it, or scroll it as a picture. A full-width character takes two bytes.`,
    } as const;
    return [elementProblem(scene, scroll, wording, asPicture(project, scene, scroll, own.widths.data))];
  }
  const width = findScene(project, scroll.pictureId)?.width ?? 0;
  const most = own.widths[scroll.source];
  if (width <= most) return [];
  const wording = {
    code: 'scroll-picture-too-wide',
    severity: 'error',
    message: msg`The picture of "${scroll.name}" is ${width} dots wide, ${width - most} more than its memory scrolls.`,
    remedy: msg`Make it narrower, or scroll it from flash, which takes ${own.widths.flash}.`,
  } as const;
  const fix = changing(scene, [scroll], msg`Scroll from flash`, { source: 'flash' });
  return [elementProblem(scene, scroll, wording, fix)];
}

/** Where an element asks more than the module's own boxes can do. A module with no such box has no such limits. */
export function beyondMeans(project: Project, scene: Scene, placed: Item): Problem[] {
  const { spec } = getModule(project.module);
  const { most } = spec.layout[placed.kind];
  if (most === undefined || placed.sendAs === 'pixels') return [];
  return [
    ...tooMany(scene, placed, spec, most),
    ...(isLettered(placed) ? lettering(project, scene, placed, spec) : []),
    ...(placed.kind === 'scroll' ? scrollLength(project, scene, placed, spec) : []),
  ];
}

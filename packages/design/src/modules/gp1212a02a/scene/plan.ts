import { gp1212a02a, msg, type Message, type Picture } from '@vfd-studio/protocol';
import type { Sending } from '../../../compile/compiled.ts';
import { ownItems } from '../../../compile/own-items.ts';
import type { RomRun } from '../../../compile/rom-text.ts';
import { asTextBox } from '../../../compile/text-box.ts';
import { splitText, type SceneText } from '../../../compile/user-characters/scene-text.ts';
import { itemBounds, moves } from '../../../draw/items.ts';
import { drawScene } from '../../../draw/scene.ts';
import { isBlinking, kindOf, type Item, type KindName } from '../../../model/items/kinds.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import {
  CLEAR,
  createRaster,
  DARK,
  rasterToPicture,
  type Raster,
  type Rect,
} from '../../../raster/raster.ts';
import { fillRect } from '../../../raster/rect.ts';
import { admit, codeInRom, spell, wantedBy, type Spelling } from './codes.ts';

const { spec } = gp1212a02a;

/** What of a scene the module draws itself, and what is left to send as dots. */
export interface ScenePlan extends Omit<SceneText, 'rest'> {
  /** The items in a box, the scroll and the clock. */
  readonly own: readonly Item[];
  readonly spellings: readonly Spelling[];
  /** Where the module's own items and ROM text lie. The dots are dark there. */
  readonly keep: readonly Rect[];
  dotsAt(ms: number, framesMs: number): Picture;
}

const OWN_MEANS: Partial<Record<KindName, Message>> = {
  text: msg`It has one of the module's text boxes, in which the module writes it, and can blink it, by itself.`,
  picture: msg`It has one of the module's BMP boxes, which the module can reverse or blink by itself.`,
  scroll: msg`The module scrolls it by itself, with no computer.`,
  clock: msg`It is the module's own clock, which runs with no computer while the power is on.`,
};

function runBounds({ x, y, font, codes }: RomRun): Rect {
  const cells = codes.reduce((sum, code) => sum + (code > 0xff ? 2 : 1), 0);
  return { x, y, width: cells * font.width, height: font.height };
}

/** The dots that never change, with the others transparent. Outside a box, text goes as characters only where it is steady. */
function steadyScreen(project: Project, scene: Scene, own: readonly Item[]): Raster {
  const isSteady = (item: Item): boolean =>
    Boolean(kindOf(item).fitsInPicture) && !moves(project, item) && !own.includes(item);
  const steady = { ...scene, items: scene.items.filter(isSteady) };
  const screen = drawScene(project, steady);
  for (let frame = 1; frame < scene.frames.length; frame++) {
    const { inks } = drawScene(project, steady, { frame });
    for (let at = 0; at < inks.length; at++) if (inks[at] !== screen.inks[at]) screen.inks[at] = CLEAR;
  }
  for (const item of scene.items) {
    if (item.visible && !isSteady(item)) fillRect(screen, itemBounds(project, item), CLEAR);
  }
  return screen;
}

/** The scene's fields are filled already. `now` is the time of a clock that goes as pixels. */
export function planScene(project: Project, scene: Scene, now?: Date): ScenePlan {
  const { own: able, reasons } = ownItems(project, scene);
  const spelt = able.flatMap((item) => {
    const texted = item.kind === 'scroll' && item.source === 'text' ? item : asTextBox(project, scene, item);
    return (texted && spell(texted, project)) ?? [];
  });
  const { admitted, problems, refusals } = admit(project, scene, spelt);
  const own = able.filter(({ id }) => !refusals.has(id));
  const drawn = { ...scene, items: scene.items.filter((item) => !own.includes(item)) };

  // A text that insists on a box and gets none has a warning that says it goes as pixels.
  const loose = drawn.items.filter(
    (item) =>
      item.kind === 'text' &&
      item.visible &&
      item.sendAs !== 'pixels' &&
      !isBlinking(item) &&
      !(item.box && item.sendAs === 'module'),
  );
  const screen = loose.length > 0 ? steadyScreen(project, scene, own) : createRaster(0, 0);
  const text = splitText(
    // The others stay in the scene, so that no fix moves a text over them.
    {
      ...scene,
      items: scene.items.map((item) => (loose.includes(item) ? item : { ...item, sendAs: 'pixels' })),
    },
    screen,
    spec,
    project,
    codeInRom,
    admitted.flatMap(wantedBy),
  );

  const sending = new Map<string, Sending>();
  for (const [id, why] of [...reasons, ...refusals]) sending.set(id, { as: 'pixels', why });
  for (const [id, how] of text.sending) sending.set(id, how);
  for (const { id, kind } of own) {
    const why = OWN_MEANS[kind];
    if (why) sending.set(id, { as: 'module', why, inBox: true });
  }

  const keep = [...own.map((item) => itemBounds(project, item)), ...text.runs.map(runBounds)];
  function dotsAt(ms: number, framesMs: number): Picture {
    const dots = drawScene(project, drawn, { ms, framesMs, clock: now });
    for (const area of keep) fillRect(dots, area, DARK);
    return rasterToPicture(dots, spec.levels);
  }
  return {
    ...text,
    problems: [...problems, ...text.problems],
    sending,
    own,
    spellings: admitted,
    keep,
    dotsAt,
  };
}

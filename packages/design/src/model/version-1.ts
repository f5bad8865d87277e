import { getModule } from '@vfd-studio/protocol';
import type { z } from 'zod';
import { DARK, LIT, type Size } from '../raster/raster.ts';
import { plainDurationMs } from './frames.ts';
import { greyFaults, type Surroundings } from './items/kind.ts';
import { createItem, itemSchema, kindOf, type Item } from './items/kinds.ts';
import { MAX_DURATION_MS, MAX_ID_LENGTH, MAX_NAME_LENGTH } from './schema-parts.ts';
import type { Canvas, Project, Scene } from './schema.ts';
import type { Version1 } from './version-1-schema.ts';

type OldScene = Version1['scenes'][number];
type ItemInput = z.input<typeof itemSchema>;

/** ROM text filled its cells, and pixel text let what was under it show. */
function fromLayer(old: OldScene['layers'][number]): ItemInput {
  if (old.kind !== 'text') return { ...old, kind: 'drawing' };
  const { reverse, sendAs, ...rest } = old;
  const isRom = sendAs === 'rom';
  return { ...rest, style: reverse ? 'reverse' : 'normal', opaque: isRom, sendAs: isRom ? 'auto' : 'pixels' };
}

function fromElement(old: OldScene['elements'][number]): ItemInput {
  const sendAs = old.sendAs === 'module' ? 'auto' : 'pixels';
  switch (old.kind) {
    case 'textBox': {
      const { columns, lines, ...rest } = old;
      return { ...rest, kind: 'text', sendAs, box: { columns, lines }, opaque: true };
    }
    case 'bitmapBox':
      return { ...old, kind: 'picture', sendAs };
    case 'shape': {
      const look = {
        invert: { blend: 'invert', level: LIT },
        clear: { level: DARK },
        fill: {},
        outline: {},
      } as const;
      return { ...old, sendAs, shape: 'rectangle', filled: old.shape !== 'outline', ...look[old.shape] };
    }
    default:
      return { ...old, sendAs };
  }
}

/** Gives for each wanted text a numbered one that is not taken. */
function numberer(taken: Iterable<string>, separator: string, maxLength: number): (wanted: string) => string {
  const used = new Set(taken);
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    const stem = wanted.slice(0, maxLength - 8) + separator;
    let number = (lastNumbers.get(stem) ?? 1) + 1;
    while (used.has(stem + number)) number++;
    lastNumbers.set(stem, number);
    used.add(stem + number);
    return stem + number;
  };
}

/** A scene's two lists as items. An element gives up an id or a name that a layer has. */
function itemsOf(old: OldScene): { under: Item[]; over: Item[]; newId: (wanted: string) => string } {
  const both = [...old.layers, ...old.elements];
  const newId = numberer(
    both.map(({ id }) => id),
    '-',
    MAX_ID_LENGTH,
  );
  const newName = numberer(
    both.map(({ name }) => name),
    ' ',
    MAX_NAME_LENGTH,
  );
  const ids = new Set(old.layers.map(({ id }) => id));
  const names = new Set(old.layers.map(({ name }) => name));
  const over = old.elements.map(({ id, name, ...rest }) =>
    itemSchema.parse(
      fromElement({
        ...rest,
        id: ids.has(id) ? newId(id) : id,
        name: names.has(name) ? newName(name) : name,
      }),
    ),
  );
  return { under: old.layers.map((layer) => itemSchema.parse(fromLayer(layer))), over, newId };
}

/**
 * A canvas clipped its layers, and only the screen its elements. So a canvas that an element passes grows to the
 * screen, and dark rectangles cover what the layers would show there.
 */
function toScene(old: OldScene, around: Surroundings, loopsAlone: boolean): Scene {
  const { id, name, frames, brightness, blinkMs, transition, transitionMs, cues } = old;
  // A scroll set the length only of a scene that looped alone, so the others have theirs written in.
  const keepsLength =
    old.elements.some(({ kind }) => kind === 'scroll') && !(loopsAlone && transition === 'cut');
  const durationMs = keepsLength ? Math.min(plainDurationMs(old), MAX_DURATION_MS) : old.durationMs;
  const { under, over, newId } = itemsOf(old);
  const passes = (item: Item, start: 'x' | 'y', side: keyof Size): boolean =>
    (item.kind === 'drawing' ? item.cels : [item]).some((_, frame) => {
      const bounds = kindOf(item).bounds(item, around, frame);
      // A field's value may be of any length.
      const mayGrow = item.kind === 'text' && !item.box && start === 'x' && item.text.includes('{');
      return item.visible && (mayGrow || bounds[start] + bounds[side] > old[side]);
    });
  const grown = (start: 'x' | 'y', side: keyof Size): number =>
    old[side] < around.spec[side] && over.some((item) => passes(item, start, side))
      ? around.spec[side]
      : old[side];
  const size = { width: grown('x', 'width'), height: grown('y', 'height') };
  const covers = (
    [
      ['x', 'width', 'Right margin'],
      ['y', 'height', 'Bottom margin'],
    ] as const
  )
    .filter(([start, side]) => size[side] > old[side] && under.some((item) => passes(item, start, side)))
    .map(([start, side, label]) => {
      const margin = { x: 0, y: 0, ...size, [start]: old[side], [side]: size[side] - old[side] };
      const look = { filled: true, level: DARK, locked: true };
      return { ...createItem('shape', { name: label, ...margin, ...look }), id: newId('margin') };
    });
  // A module's text box lit even a grey that is dark as pixels.
  const keepingLit = (item: Item): Item =>
    item.kind === 'text' &&
    item.sendAs === 'auto' &&
    around.spec.layout.textBox.most &&
    greyFaults(item, around).length > 0
      ? { ...item, sendAs: 'module' }
      : item;
  const timing = { ...(durationMs && { durationMs }), brightness, blinkMs, transition, transitionMs, cues };
  return { id, name, ...size, ...timing, frames, items: [...under, ...covers, ...over.map(keepingLit)] };
}

/** A box showed only the layers of its picture. */
function toPicture(old: OldScene): Canvas {
  const { id, name, width, height, frames } = old;
  const { under, over } = itemsOf(old);
  return {
    id,
    name,
    width,
    height,
    frames,
    items: [...under, ...over.map((item) => ({ ...item, visible: false }))],
  };
}

/** The project as it would be made today. It shows the same dots and the same motion. */
export function fromVersion1({
  scenes,
  userCharacters: { automatic, assigned },
  ...rest
}: Version1): Project {
  // Where all were pictures, the first was shown.
  const hasScreen = scenes.some(({ role }) => role === 'screen');
  const isScreen = ({ role }: OldScene, at: number): boolean => (hasScreen ? role === 'screen' : at === 0);
  const screens = scenes.filter(isScreen);

  // A screen that also served as a picture becomes both.
  const users = [...rest.pins, ...scenes.flatMap(({ elements }) => elements)];
  const shownIds = new Set(users.flatMap((user) => ('pictureId' in user ? (user.pictureId ?? []) : [])));
  const newId = numberer([...shownIds, ...scenes.map(({ id }) => id)], '-', MAX_ID_LENGTH);
  const copyIds = new Map(screens.filter(({ id }) => shownIds.has(id)).map(({ id }) => [id, newId(id)]));
  function redirect<User extends object>(user: User): User {
    const pictureId = 'pictureId' in user && copyIds.get(String(user.pictureId));
    return pictureId ? { ...user, pictureId } : user;
  }
  const redirected = (old: OldScene): OldScene => ({ ...old, elements: old.elements.map(redirect) });

  const around = {
    spec: getModule(rest.module).spec,
    fonts: rest.fonts,
    userCharacters: { assigned: [] },
    picture: () => undefined,
  };
  return {
    ...rest,
    version: 2,
    ...(screens.some((old, at) => old !== scenes[at]) && { exportOrder: scenes.map(({ id }) => id) }),
    pins: rest.pins.map(redirect),
    scenes: screens.map((old) =>
      toScene(redirected(old), around, rest.playback === 'loop' && screens.length === 1),
    ),
    pictures: scenes.flatMap((old, at) => {
      if (!isScreen(old, at)) return toPicture(redirected(old));
      const id = copyIds.get(old.id);
      return id ? toPicture({ ...old, id, elements: [] }) : [];
    }),
    userCharacters: { automatic, assigned },
  };
}

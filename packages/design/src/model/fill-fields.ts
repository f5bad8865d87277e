import { fillText } from './field-marks.ts';
import type { Item } from './items/kinds.ts';
import type { Canvas, Project } from './schema.ts';

export type FieldValues = Readonly<Record<string, string>>;

/** Marks an item whose text is final, and its copies. Filling it again would read a value's braces as fields. */
const FILLED = Symbol('filled');
/** Typeset text is cached by item, so an unchanged text keeps its object. */
const lastFilled = new WeakMap<Item, Item & { text: string }>();

function valueOf({ fields }: Project, values: FieldValues, name: string): string | undefined {
  return Object.hasOwn(values, name) ? values[name] : fields.find((field) => field.name === name)?.sample;
}

export function fillItem<T extends Item>(project: Project, item: T, values: FieldValues = {}): T {
  const plain: Item = item;
  if (!('text' in plain) || FILLED in item || !/[{}]/.test(plain.text)) return item;
  const text = fillText(plain.text, (name) => valueOf(project, values, name));
  const known = lastFilled.get(item);
  if (known?.text === text) return known as T;
  const filled = { ...item, text, [FILLED]: true };
  lastFilled.set(item, filled);
  return filled;
}

function mapOrKeep<T>(items: T[], change: (item: T) => T): T[] {
  const changed = items.map(change);
  return changed.every((item, i) => item === items[i]) ? items : changed;
}

export function fillScene<C extends Canvas>(project: Project, canvas: C, values: FieldValues = {}): C {
  const items = mapOrKeep(canvas.items, (item) => fillItem(project, item, values));
  return items === canvas.items ? canvas : { ...canvas, items };
}

/**
 * The project as it shows: each `{name}` is its value or else its sample, and doubled braces are single.
 * For compiling and drawing, never for saving. `withFieldValues` checks values that come from a user.
 */
export function fillFields(project: Project, values: FieldValues = {}): Project {
  const scenes = mapOrKeep(project.scenes, (scene) => fillScene(project, scene, values));
  const pictures = mapOrKeep(project.pictures, (picture) => fillScene(project, picture, values));
  return scenes === project.scenes && pictures === project.pictures
    ? project
    : { ...project, scenes, pictures };
}

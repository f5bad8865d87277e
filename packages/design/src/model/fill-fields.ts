import { holds } from './condition.ts';
import { fillText } from './field-marks.ts';
import { findField, type Field } from './field-schema.ts';
import { shownValue, withValue } from './field-value.ts';
import { READING, readingOf } from './items/kind.ts';
import type { Item } from './items/kinds.ts';
import type { Canvas, Project } from './schema.ts';
import { holdTogether, SHOWN, shownOf, type Shown } from './text/shown-text.ts';
import { textFont } from './text/text-font.ts';
import { withMarks } from './text/typeset.ts';

/** Values as a person types them, by the name of their field. */
export type FieldValues = Readonly<Record<string, string>>;

/** Marks an item that is final, and its copies. Filling it again would read a value's braces as fields. */
const FILLED = Symbol('filled');
/** Dots and typeset text are cached by item, so an item that shows the same keeps its object. */
const lastFilled = new WeakMap<Item, Item>();

const textOf = (item: Item): string => ('text' in item ? item.text : '');

/** An item's text with its values, as it reads and as it is typeset. */
function fillShown(project: Project, item: Item): Shown {
  const fontId = 'font' in item ? item.font : undefined;
  const font = fontId === undefined ? undefined : textFont(fontId, project);
  let isStale = false;
  const filled = (spell: (value: string, field: Field) => string): string =>
    fillText(textOf(item), (mark) => {
      const field = findField(project, mark);
      isStale ||= field?.isStale === true;
      return field && spell(shownValue(field), field);
    });
  const marked = filled((value, { type }) => {
    const spelt = font ? withMarks(value, font) : value;
    return type === 'number' ? holdTogether(spelt) : spelt;
  });
  return { text: filled((value) => value), font: fontId, marked, isStale };
}

const isSame = (a: Shown | undefined, b: Shown): boolean =>
  a?.text === b.text && a.marked === b.marked && a.isStale === b.isStale;

/** The item as it shows: its text filled in, hidden unless its condition holds, and a widget with its field. */
export function fillItem<T extends Item>(project: Project, item: T): T {
  const name = 'field' in item && typeof item.field === 'string' ? item.field : undefined;
  if (FILLED in item || !(item.when || name || /[{}]/.test(textOf(item)))) return item;
  const shown = 'text' in item ? fillShown(project, item) : undefined;
  const visible = item.visible && (!item.when || holds(project, item.when));
  const reading = findField(project, name);
  const known = lastFilled.get(item);
  if (known?.visible === visible && (!shown || isSame(shownOf(known), shown)) && readingOf(known) === reading)
    return known as T;
  const filled = {
    ...item,
    ...(shown && { text: shown.text, [SHOWN]: shown }),
    visible,
    [READING]: reading,
    [FILLED]: true,
  };
  lastFilled.set(item, filled);
  return filled;
}

/** Whether an item is visible, and its condition holds. */
export const isShown = (project: Project, item: Item): boolean => fillItem(project, item).visible;

function mapOrKeep<T>(items: T[], change: (item: T) => T): T[] {
  const changed = items.map(change);
  return changed.every((item, i) => item === items[i]) ? items : changed;
}

export function fillScene<C extends Canvas>(project: Project, canvas: C): C {
  const items = mapOrKeep(canvas.items, (item) => fillItem(project, item));
  return items === canvas.items ? canvas : { ...canvas, items };
}

/** The project with every item filled. For compiling and drawing, never for saving. */
export function fillFields(project: Project): Project {
  const scenes = mapOrKeep(project.scenes, (scene) => fillScene(project, scene));
  const pictures = mapOrKeep(project.pictures, (picture) => fillScene(project, picture));
  return scenes === project.scenes && pictures === project.pictures
    ? project
    : { ...project, scenes, pictures };
}

/** A name that only a text's braces give is a text field. */
export const fieldNamed = (project: Project, name: string): Field =>
  findField(project, name) ?? { name, sample: '' };

/** The project with these values in place of its samples. `withFieldValues` also checks that they are all there and fit. */
export function withValues(project: Project, values: FieldValues = {}): Project {
  const given = Object.entries(values).map(([name, value]) => withValue(fieldNamed(project, name), value));
  if (given.length === 0) return project;
  return {
    ...project,
    fields: [...project.fields.filter(({ name }) => !Object.hasOwn(values, name)), ...given],
  };
}

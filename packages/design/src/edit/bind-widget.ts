import { typeOf } from '../model/field-schema.ts';
import { widgetField } from '../model/field-uses.ts';
import { allCanvases } from '../model/find.ts';
import { kindOf, type Item } from '../model/items/kinds.ts';
import type { Project } from '../model/schema.ts';
import { addField } from './fields.ts';

/** A new widget with a field that suits it, best one that no widget shows. Where there is none, `draft` gets one. */
export function bindWidget(draft: Project, item: Item): Item {
  const types = kindOf(item).fieldTypes;
  if (!types?.[0]) return item;
  const shown = new Set(allCanvases(draft).flatMap(({ items }) => items.map(widgetField)));
  const fitting = draft.fields.filter((field) => types.includes(typeOf(field))).map(({ name }) => name);
  const field =
    fitting.find((name) => !shown.has(name)) ?? fitting.at(-1) ?? addField(draft, types[0], 'value');
  return { ...item, field } as Item;
}

import { fieldsInText } from './field-marks.ts';
import type { Item } from './items/kinds.ts';

/** The field that a widget shows. */
export const widgetField = (item: Item): string | undefined =>
  ('field' in item && typeof item.field === 'string' && item.field) || undefined;

/** The names in an item's text, widget and condition. */
export function fieldsOfItem(item: Item): string[] {
  const names = [...('text' in item ? fieldsInText(item.text) : []), widgetField(item), item.when?.field];
  return [...new Set(names.filter((name) => name !== undefined))];
}

import { addField } from '@vfd-studio/design/edit';
import type { FieldType } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import { useProjectStore } from '../stores/project.ts';

/** Gives the new field's name. */
export function newField(type: FieldType): string {
  let name = '';
  useProjectStore().edit(msg`Add field`, (draft) => void (name = addField(draft, type, type)));
  return name;
}

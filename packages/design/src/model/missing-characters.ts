import { fieldsInText } from './field-marks.ts';
import type { Field } from './field-schema.ts';
import { shownValue } from './field-value.ts';
import { allCanvases } from './find.ts';
import { kindOf } from './items/kinds.ts';
import type { Project } from './schema.ts';
import { textFont } from './text/text-font.ts';
import { charactersLacked } from './text/typeset.ts';

/** The characters of this field's value that some text shows as the replacement mark. */
export function missingCharacters(project: Project, field: Field): string[] {
  const fontIds = allCanvases(project).flatMap(({ items }) =>
    items.flatMap((item) => {
      const written = item.visible ? kindOf(item).lettering?.(item) : undefined;
      const isUse =
        written?.text.includes(`{${field.name}}`) && fieldsInText(written.text).includes(field.name);
      return written && isUse ? written.font : [];
    }),
  );
  const fonts = [...new Set(fontIds)].flatMap((id) => textFont(id, project) ?? []);
  return [...new Set(fonts.flatMap((font) => charactersLacked(shownValue(field), font)))];
}

import { msg, type ModuleSpec } from '@vfd-studio/protocol';
import type { Project } from '../../model/schema.ts';
import type { MemoryUse, Problem } from '../compiled.ts';
import { spareCode, type Allocation } from './allocate.ts';
import { explainRefusal, formatCode, removeAssignment, sizeLabel } from './assign.ts';

/** What is wrong with the assignments made by hand. */
export function assignmentProblems(allocation: Allocation, spec: ModuleSpec): Problem[] {
  const refused = allocation.refused.map(({ assignment, index, reason }): Problem => {
    const [message, remedy] = explainRefusal(reason, assignment, spec);
    return {
      code: reason === 'full' ? 'too-many-user-characters' : 'unusable-user-character',
      // One of another size was made for another module, and harms nothing here.
      severity: reason === 'size' ? 'warning' : 'error',
      message,
      remedy,
      fix: { label: msg`Remove the assignment`, apply: (draft) => removeAssignment(draft, index) },
    };
  });
  const hiding = allocation.hiding.map(({ size, code }): Problem => {
    const spare = spareCode(size, [
      ...allocation.codes.values(),
      ...allocation.characters.map((one) => one.code),
    ]);
    const apply = ({ userCharacters }: Project): void => {
      const assignment = userCharacters.assigned.find((one) => one.size === size.id && one.code === code);
      if (assignment) assignment.code = spare ?? code;
    };
    return {
      code: 'user-character-hides-rom',
      severity: 'warning',
      message: msg`The ${sizeLabel(size.id)} user character ${formatCode(code)} hides a ROM character that the text uses, so a stand-in is sent for that.`,
      remedy: msg`Give the user character another code.`,
      fix: spare === undefined ? undefined : { label: msg`Move it to ${formatCode(spare)}`, apply },
    };
  });
  return [...refused, ...hiding];
}

/** The slots needed in each size. A size that is not in use is listed only where characters are all that a module shows. */
export function slotUse({ characters, leftOut, refused }: Allocation, spec: ModuleSpec): MemoryUse[] {
  const { slots = 0, sizes = [] } = spec.userCharacters ?? {};
  return sizes
    .map((size) => ({
      title: sizes.length > 1 ? msg`User characters ${sizeLabel(size.id)}` : msg`User characters`,
      used:
        characters.filter((one) => one.size === size).length +
        refused.filter(({ assignment, reason }) => reason === 'full' && assignment.size === size.id).length +
        new Set(leftOut.filter((one) => one.size === size).map(({ glyph }) => glyph.dots.join())).size,
      capacity: slots,
      unit: msg`characters`,
    }))
    .filter(({ used }) => used > 0 || spec.glass.cell);
}

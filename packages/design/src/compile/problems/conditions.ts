import { msg, type Message } from '@vfd-studio/protocol';
import { COMPARISONS, type Condition } from '../../model/condition.ts';
import { findField, typeOf, type Field } from '../../model/field-schema.ts';
import { isScene } from '../../model/find.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import type { Problem } from '../compiled.ts';
import { allFields } from '../field-values.ts';

type Fault = Pick<Problem, 'code' | 'message' | 'remedy'>;

function conditionFault(
  user: Message,
  { field: name, is, value }: Condition,
  field?: Field,
): Fault | undefined {
  if (!field) {
    const message = msg`${user} names the field {${name}}, which the project does not have.`;
    return { code: 'missing-field', message, remedy: msg`Choose another field, or add one of that name.` };
  }
  const code = 'unsuitable-condition';
  if (is === 'stale' && field.staleMs === undefined) {
    const message = msg`${user} never holds, because {${name}} never goes stale.`;
    return { code, message, remedy: msg`Give the field a time after which it is stale.` };
  }
  const needsNumber = field.type === 'number' && is !== 'stale' && is !== 'fresh';
  const suits = COMPARISONS[typeOf(field)].some((one) => one === is);
  if (suits && (!needsNumber || typeof value === 'number')) return undefined;
  const message = msg`${user} never holds, because its comparison does not suit {${name}}.`;
  return { code, message, remedy: msg`Choose the comparison and its value again.` };
}

/** The conditions that can never hold, for want of a field that suits them. It takes items as they were typed. */
export function conditionProblems(project: Project, canvases: readonly Canvas[]): Problem[] {
  const fieldOf = (name: string): Field | undefined =>
    findField(project, name) ?? findField({ fields: allFields(project) }, name);
  const problems: Problem[] = [];
  for (const canvas of canvases) {
    const add = (fault: Fault | undefined, itemId?: string): void =>
      void (fault && problems.push({ ...fault, severity: 'warning', sceneId: canvas.id, itemId }));
    const alert = isScene(canvas) && canvas.alert;
    if (alert) add(conditionFault(msg`The alert "${canvas.name}"`, alert, fieldOf(alert.field)));
    for (const item of canvas.items.filter(({ visible }) => visible)) {
      const { id, when } = item;
      if (when) add(conditionFault(msg`The condition of "${item.name}"`, when, fieldOf(when.field)), id);
    }
  }
  return problems;
}

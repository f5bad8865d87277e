import type { Message } from '@vfd-studio/protocol';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: Message;
}

export const choices = <Value extends string>(labels: Record<Value, Message>): Choice<Value>[] =>
  (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));

/** Keeps a value that came from elsewhere, such as another module, among the choices. */
export function numberChoices(
  offered: readonly number[],
  present: number,
  label: (value: number) => Message,
): Choice<number>[] {
  return [...new Set([...offered, present])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: label(value) }));
}

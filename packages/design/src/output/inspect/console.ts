import {
  msg,
  readHexText,
  VfdError,
  type Command,
  type CommandInfo,
  type DisplayModule,
  type FieldInfo,
  type Step,
  type Wire,
} from '@vfd-studio/protocol';

/** A form's fields as they are typed: bytes are hex text. */
export type CommandForm = Record<string, number | string | boolean>;

function firstValue(field: FieldInfo): CommandForm[string] {
  if (field.kind === 'number') return field.min;
  if (field.kind === 'choice') return field.choices[0] ?? '';
  return field.kind === 'flag' ? false : '00 '.repeat(field.minLength).trim();
}

export function blankForm({ fields }: CommandInfo): CommandForm {
  return Object.fromEntries(fields.map((field) => [field.name, firstValue(field)]));
}

/** `boxWidth` as `Box width`. */
export function fieldLabel(name: string): string {
  const words = name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The ranges are checked when the command is encoded. */
export function commandFromForm({ name, fields }: CommandInfo, form: CommandForm): Command {
  const values = fields.map((field) => {
    const value = form[field.name];
    return [field.name, field.kind === 'bytes' ? readHexText(String(value ?? '')) : value] as const;
  });
  return { ...Object.fromEntries(values), name };
}

/** Only whole commands pass, since half of one would leave the module waiting for the rest. */
export function commandsFromHex(wire: Wire, text: string): Command[] {
  const decoder = wire.createDecoder();
  return [...decoder.push(readHexText(text)), ...decoder.end()].map(({ command, skip, offset }) => {
    if (command) return command;
    throw new VfdError(
      'input',
      msg`Byte ${offset + 1}: ${skip.words ?? skip.message}`,
      msg`Correct it, or use the form.`,
    );
  });
}

/** No declaration says that a command writes to flash, so this goes by its words and errs towards asking. */
const changesFlash = (description: string): boolean =>
  /flash|macro|user fonts/i.test(description) &&
  /\b(write|erase|save|store|define|delete)\b/i.test(description);

/** A command that changes flash needs the user's consent, and takes an unknown time. */
export function consoleSteps(module: DisplayModule, commands: readonly Command[]): Step[] {
  return commands.map((command) => {
    const description = module.describe(command);
    return changesFlash(description) ? { command, erases: description, confirm: true } : { command };
  });
}

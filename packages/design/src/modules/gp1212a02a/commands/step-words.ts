import { msg, type Command, type Step } from '@vfd-studio/protocol';
import type { StepWords } from '../../../compile/driver.ts';

/** The stage of an upload that a command starts, and what it erases. */
export function commandWords({ name, action, sector }: Command): StepWords {
  switch (action === undefined ? name : `${name} ${String(action)}`) {
    case 'setPower':
      return { label: msg`Sending` };
    case 'eraseFlash':
      return {
        label: msg`Writing flash sector ${Number(sector)}`,
        erases: msg`flash sector ${Number(sector)}`,
      };
    case 'defineMacro':
      return { label: msg`Writing the macro` };
    case 'controlMacro start':
      return { label: msg`Starting the macro` };
    case 'controlMacro delete':
      return { label: msg`Deleting the old macro`, erases: msg`the stored macro` };
    case 'controlUserFonts store':
      return { label: msg`Storing user characters` };
    case 'controlUserFonts delete':
      return { label: msg`Deleting user characters`, erases: msg`all stored user characters` };
    default:
      return {};
  }
}

export const erasing = <C extends Command>(command: C): Step<C> => ({
  command,
  confirm: true,
  erases: commandWords(command).erases?.text,
});

/** The step as the start of a stage. */
export const labelled = <C extends Command>(step: Step<C>): Step<C> => ({
  ...step,
  label: commandWords(step.command).label?.text,
});

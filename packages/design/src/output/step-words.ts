import { Message, modules, type Step } from '@vfd-studio/protocol';
import type { StepWords } from '../compile/driver.ts';
import { getDriver } from '../modules/drivers.ts';

/**
 * A step's `label` and `erases` for translation. A step holds only English, in a job and between processes, so its
 * command gives the words. A text that the command does not give keeps its English, since the user agrees to that.
 */
export function stepWords(step: Step): StepWords {
  const wordsOf = (part: keyof StepWords): Message | undefined => {
    const text = step[part];
    if (text === undefined) return undefined;
    const known = modules.map(({ spec }) => getDriver(spec.id).commandWords?.(step.command)[part]);
    return known.find((words) => words?.text === text) ?? new Message(text);
  };
  return { label: wordsOf('label'), erases: wordsOf('erases') };
}

/** What the steps erase in flash, each once. */
export function erasedBy(steps: readonly Step[]): Message[] {
  const erased = steps.flatMap((step) => stepWords(step).erases ?? []);
  return [...new Map(erased.map((words) => [words.text, words])).values()];
}

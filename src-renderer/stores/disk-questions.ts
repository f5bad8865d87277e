import { Message, msg } from '@vfd-studio/protocol';
import type { Question } from '../ui/prompt.ts';

const changed = (fileName: string): Message => msg`"${fileName}" has changed on disk`;

/** In each, `yes` is the answer that loses nothing. */
export const diskQuestions = {
  beforeSaving: (fileName: string): Question => ({
    title: changed(fileName),
    text: msg`Another program or window changed it. Overwriting it loses those changes.`,
    yes: msg`Save as…`,
    no: msg`Overwrite`,
  }),
  withChanges: (fileName: string): Question => ({
    title: changed(fileName),
    text: msg`Another program or window changed it. Reloading it loses your unsaved changes.`,
    yes: msg`Keep mine`,
    no: msg`Reload`,
  }),
  withoutChanges: (fileName: string): Question => ({
    title: changed(fileName),
    text: msg`Another program or window changed it. You have no unsaved changes.`,
    yes: msg`Reload`,
  }),
};

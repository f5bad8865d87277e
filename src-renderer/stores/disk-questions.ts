import type { Question } from '../ui/prompt.ts';

const changed = (fileName: string): string => `"${fileName}" has changed on disk`;

/** In each, `yes` is the answer that loses nothing. */
export const diskQuestions = {
  beforeSaving: (fileName: string): Question => ({
    title: changed(fileName),
    text: 'Another program or window changed it. Overwriting it loses those changes.',
    yes: 'Save as…',
    no: 'Overwrite',
  }),
  withChanges: (fileName: string): Question => ({
    title: changed(fileName),
    text: 'Another program or window changed it. Reloading it loses your unsaved changes.',
    yes: 'Keep mine',
    no: 'Reload',
  }),
  withoutChanges: (fileName: string): Question => ({
    title: changed(fileName),
    text: 'Another program or window changed it. You have no unsaved changes.',
    yes: 'Reload',
  }),
};

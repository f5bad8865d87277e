import { createPrompt } from '../../ui/prompt.ts';
import type { ImportSession } from './session.ts';

export const importPrompt = createPrompt<ImportSession, true>();

/** The dialog's parts change the session's choices, so they take it from here and not as a prop. */
export function useImportSession(): ImportSession {
  const session = importPrompt.request.value;
  if (!session) throw new Error('No picture is being imported.');
  return session;
}

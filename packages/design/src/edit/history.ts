import type { Words } from '@vfd-studio/protocol';
import { produce } from 'immer';
import type { Project } from '../model/schema.ts';
import { popEntry, pushEntry, type Entry } from './history-stack.ts';

const UNDO_STEPS = 1000;

/** Changes a draft of the project in place. */
export type Recipe = (draft: Project) => void;

/** One undo history for the whole project. Each state shares with its neighbours what the edit left alone. */
export interface History {
  readonly project: Project;
  /** Oldest first: each edit's label, and the project before it. */
  readonly past: readonly Entry[];
  /** The next to redo is last: each edit's label, and the project after it. */
  readonly future: readonly Entry[];
  /** The key of the newest edit, while more may be merged into it. */
  readonly mergeKey?: string;
}

export function applyRecipe(project: Project, recipe: Recipe): Project {
  return produce(project, (draft) => void recipe(draft));
}

export function startHistory(project: Project): History {
  return { project, past: [], future: [] };
}

/** Edits that follow each other with the same `mergeKey`, such as keystrokes in one field, are one step. */
export function recordEdit(history: History, label: Words, project: Project, mergeKey?: string): History {
  if (project === history.project) return history;
  const merges = mergeKey !== undefined && mergeKey === history.mergeKey;
  const past = merges ? history.past : pushEntry(history.past, label, history.project).slice(-UNDO_STEPS);
  return { project, past, future: [], mergeKey };
}

export function undoEdit({ project, past, future }: History): History {
  const entry = past.at(-1);
  if (!entry) return { project, past, future };
  return {
    project: entry.project,
    past: popEntry(past),
    future: pushEntry(future, entry.label, project),
  };
}

export function redoEdit({ project, past, future }: History): History {
  const entry = future.at(-1);
  if (!entry) return { project, past, future };
  return {
    project: entry.project,
    past: pushEntry(past, entry.label, project),
    future: popEntry(future),
  };
}

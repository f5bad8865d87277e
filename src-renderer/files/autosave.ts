import { onScopeDispose, watch } from 'vue';
import { studio } from '../host/studio.ts';
import { useDocumentStore } from '../stores/document.ts';
import { explain, inform } from '../stores/notices.ts';
import { useProjectStore } from '../stores/project.ts';

const PAUSE_MS = 2000;
/** Someone who never pauses is saved at the end of the first stroke or edit after this long. */
const LONGEST_UNKEPT_MS = 30_000;

/** Keeps unsaved work in a recovery file. Nothing is copied or sent during a stroke or a drag. */
export function useAutosave(): void {
  const [doc, work] = [useDocumentStore(), useProjectStore()];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unkeptSince: number | undefined;
  let warned = false;

  async function keep(): Promise<void> {
    unkeptSince = undefined;
    try {
      doc.hasDraft = true;
      await studio.keepDraft(doc.windowId, work.project, doc.file ?? null);
      warned = false;
    } catch (error) {
      if (!warned) inform('Autosave is not working, so save often', explain(error).message);
      warned = true;
    }
  }

  function schedule(): void {
    clearTimeout(timer);
    if (!work.dirty) {
      unkeptSince = undefined;
      // A draft that stays is only offered once too often.
      if (doc.hasDraft) studio.dropDraft(doc.windowId).catch(() => undefined);
      doc.hasDraft = false;
    } else if (!work.gesturing) {
      unkeptSince ??= Date.now();
      timer = setTimeout(() => void keep(), Date.now() - unkeptSince > LONGEST_UNKEPT_MS ? 0 : PAUSE_MS);
    }
  }

  watch([() => work.gesturing || work.project, () => work.dirty, () => doc.file], schedule);
  onScopeDispose(() => clearTimeout(timer));
}

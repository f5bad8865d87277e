import { msg } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import { onScopeDispose, watch } from 'vue';
import { studio, windowId } from '../host/studio.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';
import { explain, inform } from '../ui/notices.ts';

const PAUSE_MS = 2000;
/** Someone who never pauses is saved at the end of the first stroke or edit after this long. */
const LONGEST_UNKEPT_MS = 30_000;

/**
 * Keeps unsaved work in a recovery file, and asks before the window closes on it. Nothing is copied or sent during
 * a stroke or a drag.
 */
export function useAutosave(): void {
  const [doc, work] = [useDocumentStore(), useProjectStore()];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unkeptSince: number | undefined;
  let warned = false;

  async function keep(): Promise<void> {
    unkeptSince = undefined;
    try {
      doc.hasDraft = true;
      await studio.keepDraft(windowId, work.project, doc.file ?? null);
      warned = false;
    } catch (error) {
      if (!warned) inform(msg`Autosave is not working, so save often`, explain(error).message);
      warned = true;
    }
  }

  function drop(): void {
    clearTimeout(timer);
    unkeptSince = undefined;
    // A draft that stays is only offered once too often.
    if (doc.hasDraft) studio.dropDraft(windowId).catch(() => undefined);
    doc.hasDraft = false;
  }

  function schedule(): void {
    if (!work.dirty) return drop();
    clearTimeout(timer);
    if (work.gesturing) return;
    unkeptSince ??= Date.now();
    timer = setTimeout(() => void keep(), Date.now() - unkeptSince > LONGEST_UNKEPT_MS ? 0 : PAUSE_MS);
  }

  watch([() => work.gesturing || work.project, () => work.dirty, () => doc.file], schedule);
  onScopeDispose(() => clearTimeout(timer));

  let uploading = false;
  /** A page never hears the answer to the question on closing. It only sees that it goes, or is used again. */
  let askedToDiscard = false;
  onScopeDispose(studio.on('uploadingChanged', (now) => (uploading = now)));
  useEventListener(window, 'beforeunload', (event) => {
    if (work.dirty || uploading) event.preventDefault();
    // During an upload the question is about that, so leaving gives up no work.
    askedToDiscard = work.dirty && !uploading;
    if (work.dirty && uploading) void keep();
  });
  useEventListener(window, ['pointerdown', 'keydown'], () => (askedToDiscard = false), { capture: true });
  useEventListener(window, 'pagehide', () => askedToDiscard && drop());
}

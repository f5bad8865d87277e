import { msg } from '@vfd-studio/protocol';
import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue';
import { unexpectedFailure, type ExportOutcome, type ExportRequest } from './outcome.ts';

/** Exports off the window's thread. While `busy`, `outcome` is still that of an earlier request. */
export function useExportWorker(request: () => ExportRequest): {
  outcome: Ref<ExportOutcome & { format?: string }>;
  busy: Ref<boolean>;
} {
  const outcome = shallowRef<ExportOutcome & { format?: string }>({});
  const busy = ref(false);
  let worker: Worker | undefined;

  function stop(): void {
    if (worker) Object.assign(worker, { onmessage: null, onerror: null }).terminate();
    worker = undefined;
  }

  function start(next: ExportRequest): void {
    if (busy.value) stop();
    const finish = (result: ExportOutcome): void => {
      outcome.value = { ...result, format: next.format };
      busy.value = false;
    };
    busy.value = true;
    worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<ExportOutcome>) => finish(data);
    worker.onerror = ({ message }) => {
      stop();
      finish(unexpectedFailure(message || msg`it could not start.`));
    };
    worker.postMessage(next);
  }

  watch(request, start, { immediate: true });
  onScopeDispose(stop);
  return { outcome, busy };
}

import {
  readCapture,
  recogniseCapture,
  Trace,
  type Capture,
  type CaptureChoices,
} from '@vfd-studio/design/output';
import { inputError } from '@vfd-studio/api';
import { getModule, getWire, msg, type Words } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { bridgesOf } from '../../../src-api/links.ts';
import { useProjectStore } from '../../stores/project.ts';
import { explain, type Failure } from '../../ui/notices.ts';
import { workInSlices } from './slices.ts';
import { nominalTiming } from './wire-choice.ts';

const MOST_MB = 32;
const PIECE_BYTES = 4096;

/** A file or pasted text, and how to read it. It stays open when it cannot be read, so that a choice can mend it. */
export const useCaptureStore = defineStore('inspector-capture', () => {
  const work = useProjectStore();
  const file = shallowRef<{ name: Words; bytes: Uint8Array }>();
  const moduleId = ref(work.spec.id);
  const module = computed(() => getModule(moduleId.value));
  /** What the user has overruled. */
  const choices = shallowRef<CaptureChoices>({});
  const trace = shallowRef<Trace>();
  const readBytes = ref(0);
  const reading = ref(false);

  const outcome = computed((): { capture?: Capture; failure?: Failure } => {
    const wireId = module.value.wires.find(({ id }) => id === choices.value.wireId)?.id;
    try {
      return {
        capture:
          file.value && readCapture(file.value.bytes, { ...choices.value, module: module.value, wireId }),
      };
    } catch (error) {
      return { failure: explain(error) };
    }
  });
  const capture = computed(() => outcome.value.capture);
  const failure = computed(() => outcome.value.failure);

  const format = computed({
    get: () =>
      capture.value?.format ??
      choices.value.format ??
      recogniseCapture(file.value?.bytes ?? new Uint8Array()),
    set: (chosen) => (choices.value = { ...choices.value, format: chosen, channel: undefined }),
  });
  const channel = computed({
    get: () => capture.value?.channel ?? '',
    set: (chosen) => (choices.value = { ...choices.value, channel: chosen }),
  });
  const wireId = computed({
    get: () => getWire(module.value, capture.value?.wireId).id,
    set: (chosen) => (choices.value = { ...choices.value, wireId: chosen }),
  });

  /** A bridge that was chosen stays, since no file shows it. */
  function open(name: Words, bytes: Uint8Array, chosen?: CaptureChoices['format']): void {
    if (!file.value) moduleId.value = work.spec.id;
    file.value = { name, bytes };
    choices.value = {
      format: chosen,
      wireId: bridgesOf(module.value.spec).find((id) => id === choices.value.wireId),
    };
  }

  async function openFile(chosen: File): Promise<void> {
    if (chosen.size > MOST_MB * 2 ** 20) {
      throw inputError(msg`${chosen.name} is too large.`, msg`Open a capture of at most ${MOST_MB} MB.`);
    }
    const contents = await chosen.arrayBuffer().catch((cause: unknown) => {
      throw inputError(msg`${chosen.name} could not be read.`, msg`Choose the file again.`, {
        cause,
      });
    });
    open(chosen.name, new Uint8Array(contents));
  }

  watch(capture, (_, __, onCleanup) => {
    const bytes = capture.value?.bytes;
    const wire = getWire(module.value, wireId.value);
    const timing = { ...nominalTiming(module.value, wire), timeline: capture.value?.timeline };
    const made = (trace.value = bytes && new Trace(module.value, wire, timing));
    reading.value = false;
    if (!made || !bytes) return;
    let at = 0;
    const readPiece = (): boolean => {
      made.write(bytes.subarray(at, (at += PIECE_BYTES)));
      if (at >= bytes.length) made.end();
      return at >= bytes.length;
    };
    onCleanup(
      workInSlices(readPiece, () => {
        readBytes.value = at;
        reading.value = at < bytes.length;
      }),
    );
  });

  return {
    file,
    capture,
    failure,
    moduleId,
    module,
    wireId,
    trace,
    readBytes,
    reading,
    format,
    channel,
    open,
    openFile,
  };
});

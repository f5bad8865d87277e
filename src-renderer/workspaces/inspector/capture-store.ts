import {
  looksLikeHid,
  readCapture,
  Trace,
  type Capture,
  type CaptureFormat,
} from '@vfd-studio/design/output';
import { inputError } from '@vfd-studio/api';
import { getModule, getWire, msg, type Words } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useProjectStore } from '../../stores/project.ts';
import { explain, type Failure } from '../../ui/notices.ts';
import { workInSlices } from './slices.ts';
import { nominalTiming, useWireChoice } from './wire-choice.ts';

const MOST_MB = 32;
const PIECE_BYTES = 4096;

/** A file or pasted text, and how to read it. It stays open when it cannot be read, so that a choice can mend it. */
export const useCaptureStore = defineStore('inspector-capture', () => {
  const work = useProjectStore();
  const file = shallowRef<{ name: Words; bytes: Uint8Array }>();
  const capture = shallowRef<Capture>();
  const failure = shallowRef<Failure>();
  const moduleId = ref(work.spec.id);
  const module = computed(() => getModule(moduleId.value));
  const wireId = useWireChoice(module);
  const trace = shallowRef<Trace>();
  const readBytes = ref(0);
  const reading = ref(false);

  function readAs(format?: CaptureFormat): void {
    capture.value = failure.value = undefined;
    try {
      capture.value = file.value && readCapture(file.value.bytes, format);
    } catch (error) {
      failure.value = explain(error);
    }
  }

  function open(name: Words, bytes: Uint8Array, format?: CaptureFormat): void {
    if (!file.value) moduleId.value = work.spec.id;
    file.value = { name, bytes };
    readAs(format);
    if (capture.value && looksLikeHid(capture.value.bytes)) wireId.value = 'hid';
    else if (wireId.value === 'hid') wireId.value = module.value.wires[0].id;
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

  watch([capture, module, wireId], (_, __, onCleanup) => {
    const bytes = capture.value?.bytes;
    const wire = getWire(module.value, wireId.value);
    const made = (trace.value = bytes && new Trace(module.value, wire, nominalTiming(module.value, wire)));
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
    readAs,
    open,
    openFile,
  };
});

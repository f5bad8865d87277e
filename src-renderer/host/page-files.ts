import { inputError } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { MAX_CALL_BYTES } from '../../src-api/bridge.ts';

const MIB = 2 ** 20;
const DOWNLOAD_KEPT_MS = 60_000;

/** Empty if the user cancelled. */
export function pickFiles(accept: string, multiple: boolean): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

/** A file that the host would not take is refused before it is read into the page. */
export async function readBytes(file: File): Promise<Uint8Array> {
  if (file.size > MAX_CALL_BYTES) {
    const message = msg`${file.name} is too large: it has ${Math.ceil(file.size / MIB)} MB.`;
    throw inputError(message, msg`Choose a picture or a project of at most ${MAX_CALL_BYTES / MIB} MB.`);
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    const message = msg`${file.name} could not be read: it is a folder, or it was moved or locked.`;
    throw inputError(message, msg`Choose a picture or a project file.`, { cause });
  }
}

export function download(fileName: string, contents: BlobPart): void {
  const href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_KEPT_MS);
}

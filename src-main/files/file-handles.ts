import { randomUUID } from 'node:crypto';
import { basename, dirname } from 'node:path';
import type { FileRef } from '@vfd-studio/api';
import { msg, VfdError } from '@vfd-studio/protocol';

/** The window names files by handles that mean nothing to it, so it reaches only the files it was given. */
export class FileHandles {
  readonly #paths = new Map<string, string>();
  readonly #handles = new Map<string, string>();

  /** A path keeps its handle while the application runs. */
  grant(path: string): FileRef {
    const handle = this.#handles.get(path) ?? randomUUID();
    this.#handles.set(path, handle);
    this.#paths.set(handle, path);
    return { handle, name: basename(path), folder: dirname(path) };
  }

  pathOf(handle: string): string {
    const path = this.#paths.get(handle);
    if (path !== undefined) return path;
    throw new VfdError(
      'input',
      msg`That file has not been chosen since VFD Studio started.`,
      msg`Open it again, or use Save As to keep your work.`,
    );
  }
}

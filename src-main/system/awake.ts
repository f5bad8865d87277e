/** Keeps the computer from sleeping until the function that it returns is called. */
export type Inhibitor = () => () => void;

let inhibit: Inhibitor | undefined;
let allowSleep: (() => void) | undefined;
let uploads = 0;
const watchers = new Set<(uploading: boolean) => void>();

/** Sets the way to keep the computer awake. Each host calls it once. */
export function inhibitSleepWith(inhibitor: Inhibitor): void {
  inhibit = inhibitor;
}

export const isUploading = (): boolean => uploads > 0;

/** Reports the start of this process's first upload and the end of its last. Returns what stops that. */
export function watchUploading(watcher: (uploading: boolean) => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

export async function whileAwake<T>(work: () => Promise<T>): Promise<T> {
  try {
    if (uploads++ === 0) {
      allowSleep = inhibit?.();
      for (const watcher of watchers) watcher(true);
    }
    return await work();
  } finally {
    if (--uploads === 0) {
      allowSleep?.();
      for (const watcher of watchers) watcher(false);
    }
  }
}

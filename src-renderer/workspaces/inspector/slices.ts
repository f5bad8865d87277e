/** Short enough that keys and the pointer are still answered. */
const SLICE_MS = 24;

/** Calls `work` until it returns true, and lets the page draw in between. Gives a function that stops it. */
export function workInSlices(work: () => boolean, afterSlice?: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function slice(): void {
    const until = performance.now() + SLICE_MS;
    let done = work();
    while (!done && performance.now() < until) done = work();
    if (!done) timer = setTimeout(slice);
    afterSlice?.();
  }
  slice();
  return () => clearTimeout(timer);
}

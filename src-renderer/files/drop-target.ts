import type { Words } from '@vfd-studio/protocol';
import { onScopeDispose, shallowRef } from 'vue';

/** A workspace's own use for a dropped file that is no picture, project or job. */
export interface DropTarget {
  /** What the window says while a file is held over it. */
  readonly title: Words;
  open(file: File): Promise<void>;
}

export const dropTarget = shallowRef<DropTarget>();

/** For as long as the calling component is shown. */
export function useDropTarget(target: DropTarget): void {
  dropTarget.value = target;
  onScopeDispose(() => {
    if (dropTarget.value === target) dropTarget.value = undefined;
  });
}

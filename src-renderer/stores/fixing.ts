import type { Problem } from '@vfd-studio/design/compile';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { runAction } from '../actions/registry.ts';
import { useProjectStore } from './project.ts';

type Fix = NonNullable<Problem['fix']>;

/** Applies a problem's fix, and leads the user to what it leaves to be drawn. */
export const useFixingStore = defineStore('fixing', () => {
  const work = useProjectStore();
  /** The Fonts workspace selects this glyph each time that it is set. */
  const glyphToDraw = shallowRef<Fix['opens']>();

  function applyFix({ label, apply, opens }: Fix): void {
    work.edit(label, apply);
    if (!opens) return;
    glyphToDraw.value = { ...opens };
    void runAction('workspace.fonts');
  }

  return { glyphToDraw, applyFix };
});

import {
  assignCharacters,
  changeCode,
  removeAssignment,
  startInSlot,
  type StorageAction,
  type UserCharacter,
} from '@vfd-studio/design/compile';
import type { Project } from '@vfd-studio/design/model';
import { storageSteps } from '@vfd-studio/design/output';
import { Message, msg } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { useProjectStore } from '../../../stores/project.ts';
import { useSendingStore } from '../../../stores/sending.ts';
import { useFontStore } from '../store.ts';

/** The module's slots of one size, as the selected scene fills them. */
export const useSlotStore = defineStore('slots', () => {
  const [work, fonts, sending] = [useProjectStore(), useFontStore(), useSendingStore()];
  const sizeId = ref<string>();
  const chosenCode = ref<number>();

  const offered = computed(() => work.spec.userCharacters);
  const settings = computed(() => work.project.userCharacters);
  /** Until one is chosen, the smallest that holds the glyph in the editor. */
  const size = computed(() => {
    const sizes = offered.value?.sizes ?? [];
    const [wide, high] = [fonts.glyph?.[0]?.length ?? 0, fonts.font?.height ?? 0];
    const fitting = sizes
      .filter(({ cellWidth, height }) => cellWidth >= wide && height >= high)
      .sort((a, b) => a.width * a.height - b.width * b.height);
    return sizes.find(({ id }) => id === sizeId.value) ?? fitting[0] ?? sizes[0];
  });
  const held = computed(() => work.compiled.userCharacters?.filter((one) => one.size === size.value) ?? []);
  const slots = computed(() =>
    Array.from({ length: offered.value?.slots ?? 0 }, (_, at): UserCharacter | undefined =>
      offered.value?.replacesRom ? held.value[at] : held.value.find(({ code }) => code === at),
    ),
  );
  const chosen = computed(() => held.value.find(({ code }) => code === chosenCode.value));
  const chosenIndex = computed(() =>
    settings.value.assigned.findIndex((one) => one === chosen.value?.assignment),
  );

  function assignSelected(): void {
    const [to, font] = [size.value, fonts.font];
    if (!to || !font) return;
    work.edit(msg`Assign user characters`, (draft) => {
      for (const character of fonts.selected) assignCharacters(draft, to, font.id, character);
    });
    chosenCode.value = held.value.find(
      ({ assignment }) => assignment?.font === font.id && assignment.character === fonts.character,
    )?.code;
  }

  function startGlyphIn(slot: number): void {
    const to = size.value;
    if (!to) return;
    const taken = held.value.map(({ code }) => code);
    work.edit(
      msg`Start a user character`,
      (draft) => void startInSlot(draft, to, taken, offered.value?.replacesRom ? undefined : slot),
    );
    const started = settings.value.assigned.at(-1);
    if (!started) return;
    fonts.openGlyph(started.font, started.character);
    sizeId.value = to.id;
    chosenCode.value = started.code;
  }

  function setCode(typed: string): void {
    const index = chosenIndex.value;
    work.edit(msg`Change user character code`, (draft) => changeCode(draft, index, typed));
    chosenCode.value = settings.value.assigned[index]?.code;
  }

  function freeChosen(): void {
    const index = chosenIndex.value;
    if (index >= 0) work.edit(msg`Free slot`, (draft) => removeAssignment(draft, index));
  }

  function configure(label: Message, change: Partial<Project['userCharacters']>): void {
    work.edit(label, (draft) => void Object.assign(draft.userCharacters, change));
  }

  const actOnFlash = (action: StorageAction): Promise<void> =>
    sending.sendSteps(storageSteps(work.project, action));

  watch(
    () => fonts.font?.id,
    () => (sizeId.value = undefined),
    { flush: 'sync' },
  );

  return {
    offered,
    settings,
    sizeId,
    size,
    held,
    slots,
    chosenCode,
    chosen,
    chosenIndex,
    assignSelected,
    startGlyphIn,
    setCode,
    freeChosen,
    configure,
    actOnFlash,
  };
});

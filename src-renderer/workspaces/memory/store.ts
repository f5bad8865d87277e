import {
  byteCount,
  pinnedExtent,
  setPin,
  setSectorReserved,
  type MemoryBank,
} from '@vfd-studio/design/compile';
import { allCanvases, findCanvas } from '@vfd-studio/design/model';
import { getDriver } from '@vfd-studio/design/modules';
import {
  compileProject,
  isMemoryProblem,
  parseAddress,
  pictureRuns,
  type PictureRun,
} from '@vfd-studio/design/output';
import { msg, VfdError } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { t } from '../../language/index.ts';
import { useProjectStore } from '../../stores/project.ts';

/** The whole project as it would lie in the module, and the pin of the open scene or picture. */
export const useMemoryStore = defineStore('memory', () => {
  const work = useProjectStore();
  const compiled = computed(() => compileProject(work.project));
  const driver = computed(() => getDriver(work.spec.id));
  const banks = computed(
    () => compiled.value.banks ?? driver.value.pictureMemory?.emptyBanks(work.project) ?? [],
  );
  const contents = computed(() =>
    banks.value.map((bank) => ({ bank, runs: pictureRuns(work.project, bank) })),
  );
  const macro = computed(
    () => driver.value.macro?.map(compiled.value) ?? { used: 0, capacity: 0, parts: [] },
  );
  /** Of what Send would send, as in the status bar. */
  const userCharacters = computed(
    () => (work.project.playback === 'still' ? work.compiled : compiled.value).userCharacters ?? [],
  );
  const problems = computed(() => compiled.value.problems.filter(isMemoryProblem));
  const pin = computed(() => work.project.pins.find(({ pictureId }) => pictureId === work.canvas.id));
  const pinBytes = computed(() => pinnedExtent(work.canvas).width * pinnedExtent(work.canvas).rows);

  function pinIn(memory?: string): void {
    const { id, name } = work.canvas;
    const place = driver.value.pictureMemory?.freePin(work.project, work.canvas, memory);
    if (!place) {
      const where = banks.value.find((bank) => bank.id === memory)?.title ?? msg`The module`;
      throw new VfdError(
        'input',
        msg`${where} has no free place for the ${byteCount(pinBytes.value)} of "${name}".`,
        msg`Release a sector, remove another pin, or make the picture smaller and at most 64 dots high.`,
      );
    }
    work.edit(msg`Pin picture`, (draft) => setPin(draft, id, place));
  }

  function togglePin(): void {
    const { id } = work.canvas;
    if (pin.value) work.edit(msg`Unpin picture`, (draft) => setPin(draft, id));
    else pinIn();
  }

  function movePin(typed: string): void {
    const { id } = work.canvas;
    const bank = banks.value.find((candidate) => candidate.id === pin.value?.memory);
    if (!bank) return;
    const address = parseAddress(typed, bank);
    work.edit(msg`Move pin`, (draft) => setPin(draft, id, { memory: bank.id, address }));
  }

  function toggleReserved({ sector }: MemoryBank): void {
    if (!sector) return;
    const reserved = !work.project.reservedSectors.includes(sector);
    work.edit(reserved ? msg`Reserve sector` : msg`Release sector`, (draft) =>
      setSectorReserved(draft, sector, reserved),
    );
  }

  const isSelected = ({ pictureId }: PictureRun): boolean => pictureId === work.canvas.id;
  const nameOf = ({ pictureId, first }: PictureRun): string =>
    findCanvas(work.project, pictureId)?.name ?? t(first.label);

  function select({ pictureId }: PictureRun): void {
    if (pictureId) work.selectCanvas(pictureId);
  }

  /** A scene keeps its tint in every bank. */
  const tintOf = ({ pictureId }: PictureRun): number =>
    Math.max(
      0,
      allCanvases(work.project).findIndex(({ id }) => id === pictureId),
    );

  return {
    banks,
    contents,
    macro,
    userCharacters,
    problems,
    pin,
    pinBytes,
    pinIn,
    togglePin,
    movePin,
    toggleReserved,
    isSelected,
    nameOf,
    select,
    tintOf,
  };
});

import { nearestBrightness } from '@vfd-studio/design/draw';
import { createId, findScene, type Cue, type Project, type Scene } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { useProjectStore } from '../../stores/project.ts';
import { snapped, STEP_MS, useTimelineStore } from './store.ts';

type Timing = Pick<Scene, 'brightness' | 'transition' | 'transitionMs' | 'durationMs'>;

export function setTiming(label: Message, change: Partial<Timing>): void {
  const { scene, editScene } = useProjectStore();
  editScene(label, (draft) => Object.assign(draft, change), `${label.key} ${scene.id}`);
}

export function resetDuration(): void {
  useProjectStore().editScene(msg`Change duration`, (draft) => delete draft.durationMs);
}

/** The scene takes the place of another, which makes room. */
export function moveScene(id: string, toId: string): void {
  const { project, edit } = useProjectStore();
  const indexOf = (wanted: string): number => project.scenes.findIndex((scene) => scene.id === wanted);
  const [from, to] = [indexOf(id), indexOf(toId)];
  if (from !== to) edit(msg`Move scene`, ({ scenes }) => scenes.splice(to, 0, ...scenes.splice(from, 1)));
}

/** At the playhead. */
export function addCue(kind: Cue['kind']): void {
  const [work, timeline] = [useProjectStore(), useTimelineStore()];
  const slot = timeline.slotAtPlayhead;
  if (!slot) return;
  const atMs = Math.max(Math.min(snapped(timeline.atMs - slot.startMs), slot.durationMs - STEP_MS), 0);
  const timed = { id: createId(), atMs };
  const lastSwitch = timeline.slots
    .flatMap(({ scene, startMs }) => scene.cues.filter((cue) => startMs + cue.atMs <= slot.startMs + atMs))
    .findLast((cue) => cue.kind === 'power');
  const fresh: Record<Cue['kind'], Cue> = {
    brightness: { kind: 'brightness', ...timed, percent: nearestBrightness(work.spec, 50) },
    power: { kind: 'power', ...timed, on: lastSwitch?.on === false },
    raw: { kind: 'raw', ...timed, hex: '' },
  };
  timeline.seek(slot.startMs + atMs);
  // Two dimmings or switchings at one moment would hide each other.
  const there =
    kind === 'raw' ? undefined : slot.scene.cues.find((cue) => cue.kind === kind && cue.atMs === atMs);
  timeline.cueId = (there ?? timed).id;
  if (there) return;
  work.editScene(msg`Add cue`, ({ cues }) => {
    cues.push(fresh[kind]);
    cues.sort((a, b) => a.atMs - b.atMs);
  });
}

export function changeCue(draft: Project, sceneId: string, id: string, change: Partial<Cue>): void {
  const cues = findScene(draft, sceneId)?.cues ?? [];
  Object.assign(cues.find((cue) => cue.id === id) ?? {}, change);
  cues.sort((a, b) => a.atMs - b.atMs);
}

export function editCue(id: string, change: Partial<Cue>): void {
  const { scene, edit } = useProjectStore();
  edit(
    msg`Change cue`,
    (draft) => changeCue(draft, scene.id, id, change),
    `${id} ${Object.keys(change).join()}`,
  );
}

export function deleteCue(): void {
  const { cueId } = useTimelineStore();
  useProjectStore().editScene(msg`Delete cue`, (draft) => {
    draft.cues = draft.cues.filter(({ id }) => id !== cueId);
  });
}

import { addFrame, deleteFrame, moveFrame, reverseFrames, type Scene } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { useProjectStore } from '../../../stores/project.ts';

/** One undo step that gives the selected scene the frames and layers of `changed`. */
export function replaceScene(label: Message, { frames, layers }: Scene): void {
  const { scene, editScene } = useProjectStore();
  if (frames !== scene.frames || layers !== scene.layers)
    editScene(label, (draft) => Object.assign(draft, { frames, layers }));
}

export function add(dots: 'copied' | 'empty'): void {
  const { scene, frameIndex, layer, selectFrame } = useProjectStore();
  replaceScene(
    dots === 'copied' ? msg`Duplicate frame` : msg`Add frame`,
    addFrame(scene, frameIndex, dots, layer?.id),
  );
  selectFrame(frameIndex + 1);
}

export function remove(): void {
  const { scene, frameIndex } = useProjectStore();
  replaceScene(msg`Delete frame`, deleteFrame(scene, frameIndex));
}

export function move(from: number, to: number): void {
  const { scene, selectFrame } = useProjectStore();
  replaceScene(msg`Move frame`, moveFrame(scene, from, to));
  selectFrame(to);
}

export function reverse(): void {
  replaceScene(msg`Reverse frames`, reverseFrames(useProjectStore().scene));
}

export function setDuration(durationMs: number): void {
  const { scene, frameIndex, editScene } = useProjectStore();
  const recipe = ({ frames }: Scene): unknown => Object.assign(frames[frameIndex] ?? {}, { durationMs });
  editScene(msg`Change duration`, recipe, `duration ${scene.id} ${frameIndex}`);
}

export function spreadDuration(): void {
  const { scene, frameIndex, editScene } = useProjectStore();
  editScene(msg`Change durations`, ({ frames }) =>
    frames.forEach((frame) => Object.assign(frame, scene.frames[frameIndex])),
  );
}

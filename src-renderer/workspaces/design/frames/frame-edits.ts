import { addFrame, deleteFrame, moveFrame, reverseFrames, type Canvas } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { useProjectStore } from '../../../stores/project.ts';
import { dottedItem } from '../selection/edits.ts';

/** One undo step that gives the selected canvas the frames and items of `changed`. */
function replaceFrames(label: Message, { frames, items }: Canvas): void {
  const { canvas, editCanvas } = useProjectStore();
  if (frames !== canvas.frames || items !== canvas.items)
    editCanvas(label, (draft) => Object.assign(draft, { frames, items }));
}

export function add(dots: 'copied' | 'empty'): void {
  const { canvas, frameIndex, selectFrame } = useProjectStore();
  replaceFrames(
    dots === 'copied' ? msg`Duplicate frame` : msg`Add frame`,
    addFrame(canvas, frameIndex, dots, dottedItem()?.id),
  );
  selectFrame(frameIndex + 1);
}

export function remove(): void {
  const { canvas, frameIndex } = useProjectStore();
  replaceFrames(msg`Delete frame`, deleteFrame(canvas, frameIndex));
}

export function move(from: number, to: number): void {
  const { canvas, selectFrame } = useProjectStore();
  replaceFrames(msg`Move frame`, moveFrame(canvas, from, to));
  selectFrame(to);
}

export function reverse(): void {
  replaceFrames(msg`Reverse frames`, reverseFrames(useProjectStore().canvas));
}

export function setDuration(durationMs: number): void {
  const { canvas, frameIndex, editCanvas } = useProjectStore();
  const recipe = ({ frames }: Canvas): unknown => Object.assign(frames[frameIndex] ?? {}, { durationMs });
  editCanvas(msg`Change duration`, recipe, `duration ${canvas.id} ${frameIndex}`);
}

export function spreadDuration(): void {
  const { canvas, frameIndex, editCanvas } = useProjectStore();
  editCanvas(msg`Change durations`, ({ frames }) =>
    frames.forEach((frame) => Object.assign(frame, canvas.frames[frameIndex])),
  );
}

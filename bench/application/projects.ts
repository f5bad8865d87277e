import {
  centredDrawing,
  createDrawing,
  createItem,
  createProject,
  createScene,
  type Project,
  type Scene,
} from '@vfd-studio/design/model';
import { getModule } from '@vfd-studio/protocol';

const { spec } = getModule('gp1212a02a');

/** Dots that repeat nowhere, so that no frame can share another's flash. */
function noise(seed: number, width: number, height: number): string[] {
  let state = seed + 1;
  const dot = (): string => ((state = (state * 48271) % 0x7fffffff) & 0x100 ? '#' : '0');
  return Array.from({ length: height }, () => Array.from({ length: width }, dot).join(''));
}

function animation(index: number, frames: number, width: number, height: number): Scene {
  const scene = createScene(`Scene ${index + 1}`, spec);
  const cels = Array.from({ length: frames }, (_, frame) => noise(index * 1000 + frame, width, height));
  const items = [
    centredDrawing('Picture', cels, spec),
    createItem('text', { name: 'Title', text: scene.name, font: '6x8', x: 2, y: 2, sendAs: 'pixels' }),
    createDrawing('Drawing 1'),
  ];
  return { ...scene, items, frames: cels.map(() => ({ durationMs: 100 })) };
}

const looping = (scenes: Scene[]): Project => ({ ...createProject(spec.id), playback: 'loop', scenes });

export const ordinaryProject = (): Project => looping([0, 1, 2].map((index) => animation(index, 4, 48, 32)));

/** `frames` whole screens in each of four scenes. */
export const largeProject = (frames: number): Project =>
  looping([0, 1, 2, 3].map((index) => animation(index, frames, spec.width, spec.height)));

/** Blinking text sent as pixels, which only a computer can play. */
export function liveProject(): Project {
  const box = createItem('text', {
    ...{ name: 'Text', x: 0, y: 0, text: 'Open', font: '6x8', box: { columns: 4, lines: 1 }, opaque: true },
    ...({ style: 'blink', sendAs: 'pixels' } as const),
  });
  const scene = animation(0, 1, 48, 32);
  return { ...createProject(spec.id), scenes: [{ ...scene, items: [...scene.items, box] }] };
}

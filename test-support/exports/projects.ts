import { centredDrawing, createProject, createScene, type Project } from '@vfd-studio/design/model';
import type { Rows } from '@vfd-studio/design/raster';

/** A project with one scene at the size of its cels, which are its frames. */
export function projectOfCels(moduleId: string, cels: Rows[], durationsMs: number[] = []): Project {
  const size = { width: cels[0]?.[0]?.length ?? 1, height: cels[0]?.length ?? 1 };
  const frames = cels.map((_, index) => ({ durationMs: durationsMs[index] ?? 100 }));
  const scene = { ...createScene('Logo', size), frames, items: [centredDrawing('Dots', cels, size)] };
  return { ...createProject(moduleId, 'Demo'), scenes: [scene] };
}

import { isShown } from './fill-fields.ts';
import type { Item } from './items/kinds.ts';
import type { Canvas, Project, Scene } from './schema.ts';

export function findScene(project: Project, sceneId: string | undefined): Scene | undefined {
  return project.scenes.find((scene) => scene.id === sceneId);
}

/** Never missing: the schema requires a scene. */
export function firstScene(project: Project): Scene {
  const [scene] = project.scenes;
  if (!scene) throw new RangeError('A project needs at least one scene.');
  return scene;
}

export function findPicture(project: Project, pictureId: string | undefined): Canvas | undefined {
  return project.pictures.find((picture) => picture.id === pictureId);
}

/** A scene or a picture. */
export function findCanvas(project: Project, canvasId: string | undefined): Canvas | undefined {
  return findScene(project, canvasId) ?? findPicture(project, canvasId);
}

export const allCanvases = (project: Project): Canvas[] => [...project.scenes, ...project.pictures];

export const isScene = (canvas: Canvas): canvas is Scene => 'cues' in canvas;

export function findItem(project: Project, canvasId: string, itemId: string | undefined): Item | undefined {
  return findCanvas(project, canvasId)?.items.find((item) => item.id === itemId);
}

/** The pictures that a canvas's visible picture items play by time. */
export function playedPictures(project: Project, { items }: Canvas): Canvas[] {
  return items.flatMap((item) =>
    item.kind === 'picture' && isShown(project, item) && item.field === undefined
      ? (findPicture(project, item.pictureId) ?? [])
      : [],
  );
}

/** A scene's visible clocks. */
export const clocksOf = ({ items }: Canvas): Item[] =>
  items.filter(({ kind, visible }) => kind === 'clock' && visible);

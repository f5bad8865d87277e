import type { Layer, Project, Scene } from './schema.ts';

export function findScene(project: Project, sceneId: string | undefined): Scene | undefined {
  return project.scenes.find((scene) => scene.id === sceneId);
}

/** Never missing: the schema requires a scene. */
export function firstScene(project: Project): Scene {
  const [scene] = project.scenes;
  if (!scene) throw new RangeError('A project needs at least one scene.');
  return scene;
}

export function findLayer(project: Project, sceneId: string, layerId: string | undefined): Layer | undefined {
  return findScene(project, sceneId)?.layers.find((layer) => layer.id === layerId);
}

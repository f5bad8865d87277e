import { compileScene, firstScene, parseProject, schedule, type Project } from '@vfd-studio/design';
import { getModule, type Picture } from '@vfd-studio/protocol';
import { emulate } from '../preview/emulate.ts';

const COVER_SHARE = 0.35;

const files = import.meta.glob<string>('../../assets/examples/*.vfdproj', {
  query: '?raw',
  import: 'default',
});

export function loadExamples(): Promise<Project[]> {
  return Promise.all(
    Object.entries(files).map(async ([path, read]) =>
      parseProject(new TextEncoder().encode(await read()), path),
    ),
  );
}

/** The longest scene, far enough in for a scroll to have filled its box. */
export function coverPicture(project: Project): Picture {
  const [longest] = schedule(project).sort((a, b) => b.durationMs - a.durationMs);
  const { steps } = compileScene(project, longest?.scene ?? firstScene(project));
  const emulator = emulate(getModule(project.module), steps);
  emulator.advanceTo(emulator.nowMs + (longest?.durationMs ?? 0) * COVER_SHARE);
  return emulator.picture();
}

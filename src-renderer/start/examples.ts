import { schedule } from '@vfd-studio/design/draw';
import { firstScene, parseProject, type Project, type Scene } from '@vfd-studio/design/model';
import { compileScene } from '@vfd-studio/design/output';
import { getModule, msg, type Picture, type Words } from '@vfd-studio/protocol';
import { emulate } from '../playing/emulate.ts';

const COVER_SHARE = 0.35;

const files = import.meta.glob<string>('../../assets/examples/*.vfdproj', {
  query: '?raw',
  import: 'default',
});

const TITLES = [
  msg`Boot animation`,
  msg`Departure board`,
  msg`Grey dashboard`,
  msg`Moon phase`,
  msg`Now playing`,
  msg`Radio tuner`,
  msg`Shop sign`,
  msg`System monitor`,
  msg`Thermostat menu`,
  msg`Welcome`,
];

/** An example's name on its card. The project itself keeps the English. */
export const titleOf = ({ name }: Project): Words => TITLES.find(({ text }) => text === name) ?? name;

export function loadExamples(): Promise<Project[]> {
  return Promise.all(
    Object.entries(files).map(async ([path, read]) =>
      parseProject(new TextEncoder().encode(await read()), path),
    ),
  );
}

/** The longest, which says most about the example. */
export function coverScene(project: Project): Scene {
  return schedule(project).sort((a, b) => b.durationMs - a.durationMs)[0]?.scene ?? firstScene(project);
}

/** Far enough in for a scroll to have filled its box. */
export function coverPicture(project: Project): Picture {
  const scene = coverScene(project);
  const emulator = emulate(getModule(project.module), compileScene(project, scene).steps);
  const durationMs = schedule(project).find((slot) => slot.scene === scene)?.durationMs ?? 0;
  emulator.advanceTo(emulator.nowMs + durationMs * COVER_SHARE);
  return emulator.picture();
}

import { msg } from '@vfd-studio/protocol';
import type { Canvas, Project } from '../../../model/schema.ts';
import type { Exporter, ExportValues } from '../exporter.ts';
import { describePacking, layoutOptions, packFrames, planesOption } from '../layout-options.ts';
import { exportedCanvases, scenesOption } from '../options.ts';
import {
  byteLines,
  cComment,
  cHeader,
  distinctWords,
  inLines,
  nameWord,
} from '../../../compile/source-text.ts';

/** No suffix here ends another, so two scenes can never declare one identifier. */
function sceneLines(project: Project, scene: Canvas, name: string, values: ExportValues): string[] {
  const frames = packFrames(project, scene, values);
  const macro = name.toUpperCase();
  return [
    cComment(`Scene "${scene.name}"`),
    `#define ${macro}_WIDTH ${scene.width}`,
    `#define ${macro}_HEIGHT ${scene.height}`,
    `#define ${macro}_FRAME_COUNT ${frames.length}`,
    `#define ${macro}_FRAME_BYTES ${frames[0]?.length}`,
    `static const uint8_t ${name}_frames[${frames.length}][${frames[0]?.length}] VFD_DATA = {`,
    ...frames.flatMap((bytes) => ['  {', ...byteLines(bytes, '    '), '  },']),
    '};',
    `static const uint32_t ${name}_durations_ms[${frames.length}] VFD_DATA = {`,
    ...inLines(scene.frames).map((line) => `  ${line.map(({ durationMs }) => `${durationMs},`).join(' ')}`),
    '};',
    '',
  ];
}

export const cScenes: Exporter = {
  id: 'c',
  label: msg`C header`,
  group: msg`Firmware`,
  description: msg`Scenes and pictures as arrays of dots, with their sizes, frames and durations.`,
  extension: '.h',
  options: [scenesOption, ...layoutOptions, planesOption],
  write(project, values) {
    const canvases = exportedCanvases(project);
    const only = values.scene === 'all' ? undefined : canvases[Number(values.scene) - 1];
    const prefix = `vfd_${nameWord(project.name, 'project')}`;
    const sceneNames = canvases.map(({ name }) => name);
    const names = distinctWords(sceneNames, 'scene').map((word) => `${prefix}_${word}`);
    const body = canvases.flatMap((scene, index) =>
      only && scene !== only ? [] : sceneLines(project, scene, names[index] ?? prefix, values),
    );
    const guard = only ? `${names[canvases.indexOf(only)]}_SCENE_H` : `${prefix}_SCENES_H`;
    const comments = [
      `From "${project.name}", exported by VFD Studio.`,
      describePacking(project, values).text,
    ];
    return { subject: (only ?? project).name, contents: cHeader(guard.toUpperCase(), comments, body) };
  },
};

import { concatBytes, msg } from '@vfd-studio/protocol';
import type { Exporter } from '../exporter.ts';
import { describePacking, layoutOptions, packFrames, planesOption } from '../layout-options.ts';
import { chosenScene, sceneOption } from '../options.ts';

export const binary: Exporter = {
  id: 'bin',
  label: msg`Raw binary`,
  group: msg`Firmware`,
  description: msg`A scene's dots, frame after frame, with no header and no commands.`,
  extension: '.bin',
  options: [sceneOption, ...layoutOptions, planesOption],
  write(project, values) {
    const scene = chosenScene(project, values);
    const frames = packFrames(project, scene, values);
    const size = msg`A frame is ${scene.width}x${scene.height} dots in ${frames[0]?.length ?? 0} bytes.`;
    const notes = [msg`${size} ${describePacking(project, values)}`];
    return { subject: scene.name, contents: concatBytes(frames), notes };
  },
};

import { getModule, msg, type Picture } from '@vfd-studio/protocol';
import { encode } from 'fast-png';
import type { GlowImage } from '../../../draw/glass/glow.ts';
import { nearestBrightness, scenePercentAt } from '../../../draw/timeline/transitions.ts';
import type { Exporter } from '../exporter.ts';
import { chosenFrame, chosenScene, filterOption, frameOption, scaleOption, sceneOption } from '../options.ts';
import { enlarged, errorNotes, glassPainter, stillPicture } from '../scene-pictures.ts';

export function encodePng(image: Picture | GlowImage): Uint8Array {
  const { width, height } = image;
  return 'rgba' in image
    ? encode({ width, height, data: image.rgba, channels: 4 })
    : encode({ width, height, data: image.dots, channels: 1 });
}

const common = { group: msg`Pictures`, extension: '.png', pictureType: 'image/png' };

export const png: Exporter = {
  ...common,
  id: 'png',
  label: 'PNG',
  description: msg`One frame of the whole canvas, with lit dots white.`,
  options: [sceneOption, frameOption, scaleOption(1)],
  write(project, values) {
    const scene = chosenScene(project, values);
    const picture = enlarged(stillPicture(project, scene, chosenFrame(values)), Number(values.scale));
    return { subject: scene.name, contents: encodePng(picture) };
  },
};

export const glowingPng: Exporter = {
  ...common,
  id: 'png-glow',
  label: msg`Glowing PNG`,
  description: msg`One frame as it looks on the module's glass.`,
  options: [sceneOption, frameOption, scaleOption(6, 2), filterOption],
  write(project, values) {
    const scene = chosenScene(project, values);
    const frame = chosenFrame(values);
    const percent = nearestBrightness(getModule(project.module).spec, scenePercentAt(scene, 0));
    const image = glassPainter(project, values).paint(
      stillPicture(project, scene, frame, 'screen'),
      percent / 100,
    );
    return {
      subject: `${scene.name} glowing`,
      contents: encodePng(image),
      notes: errorNotes(project, scene, frame),
    };
  },
};

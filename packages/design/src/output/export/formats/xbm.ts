import { getModule, msg } from '@vfd-studio/protocol';
import { packDots, XBM_LAYOUT } from '../../../raster/byte-layout.ts';
import { DARK, LIT } from '../../../raster/raster.ts';
import type { Exporter } from '../exporter.ts';
import { chosenFrame, chosenScene, frameOption, sceneOption } from '../options.ts';
import { stillRaster } from '../scene-pictures.ts';
import { byteLines, nameWord, sourceFile } from '../../../compile/source-text.ts';

export const xbm: Exporter = {
  id: 'xbm',
  label: 'XBM',
  group: msg`Pictures`,
  description: msg`One frame of the whole canvas as C text, for U8g2 and X11. A set bit is a lit dot.`,
  extension: '.xbm',
  options: [sceneOption, frameOption],
  write(project, values) {
    const scene = chosenScene(project, values);
    const raster = stillRaster(project, scene, chosenFrame(values));
    const name = nameWord(scene.name, 'scene').replace(/^\d/, 'scene_$&');
    const contents = sourceFile([
      `#define ${name}_width ${raster.width}`,
      `#define ${name}_height ${raster.height}`,
      `static unsigned char ${name}_bits[] = {`,
      ...byteLines(packDots(raster, XBM_LAYOUT)),
      '};',
    ]);
    const losesGreys =
      getModule(project.module).spec.levels > 2 && raster.inks.some((ink) => ink > DARK && ink < LIT);
    const notes = losesGreys ? [msg`XBM has no greys: dots from half brightness up are lit.`] : [];
    return { subject: scene.name, contents, notes };
  },
};

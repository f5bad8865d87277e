import {
  gp1212a02aBlankScreen,
  msg,
  VfdError,
  type Gp1212a02aCommand,
  type Picture,
} from '@vfd-studio/protocol';
import type { CProgram, ModulePictures } from '../../compile/c-program.ts';
import { stepsOf } from '../../compile/hardware-kit.ts';
import { STOP_MACRO } from './commands/common.ts';
import { DELETE_OLD_MACRO } from './macro/upload.ts';
import { blockAddress } from './memory/image.ts';
import { createPictureStore } from './memory/store.ts';

const light = ({ dots }: Picture): number => dots.reduce((sum, dot) => sum + dot, 0);

/** Flash for a firmware library's pictures, beside the pinned ones and outside the reserved sectors. */
export function picturesForFirmware(program: CProgram): ModulePictures {
  const store = createPictureStore(program.project, { standalone: false });
  /** The first scene's pictures, each at its fullest, so that the technician sees what was written. */
  const proof: Gp1212a02aCommand[] = [];
  let firstSceneId: string | undefined;
  return {
    keep({ x, y, width, height }, pictures, owner) {
      const fullest = pictures.reduce((best, next) => (light(next) > light(best) ? next : best));
      if ((firstSceneId ??= owner.sceneId) === owner.sceneId) {
        const address = blockAddress({ x, row: y / 8 });
        proof.push(
          { name: 'defineBitmapBox', box: 1, address, width, rows: height / 8 },
          { name: 'selectBitmapBox', box: 1 },
          { name: 'copyFlashToBox', ...store.inFlash(fullest, owner) },
        );
      }
      program.uses.add('STORED_PICTURES');
      const places = pictures.map((picture) => store.inFlash(picture, owner));
      const entries = places.map(({ sector, imageRows, address }) => `{${sector},${imageRows},${address}}`);
      return program.table('stored_picture', 'stored', owner.label, entries);
    },
    upload() {
      const [problem] = store.problems();
      if (problem) {
        const cause = msg`The pictures cannot be kept in the module: ${problem.message}`;
        throw new VfdError('input', cause, problem.remedy);
      }
      if (proof.length === 0) return undefined;
      // A stored macro could start at power-up, and the module would then ignore the firmware.
      return [
        STOP_MACRO,
        DELETE_OLD_MACRO,
        ...store.flashSteps(),
        ...gp1212a02aBlankScreen().filter(({ command }) => command.name !== 'controlMacro'),
        ...stepsOf(...proof, { name: 'selectBitmapBox', box: 0 }),
      ];
    },
  };
}

import { createScene, unusedName, type ElementOf, type Scene } from '@vfd-studio/design/model';
import type { Size } from '@vfd-studio/design/raster';
import { Message, msg } from '@vfd-studio/protocol';
import { runAction } from '../../../actions/index.ts';
import { importInto, PICTURE_FILES } from '../../../files/import.ts';
import { placePicture } from '../../../files/place-picture.ts';
import { pickFiles } from '../../../host/page-files.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useLayoutStore } from '../store.ts';

export type PictureHolder = ElementOf<'bitmapBox' | 'scroll'>;

/** The longest strip that a picture can be, in dots. */
const LONGEST_STRIP = 8192;

function createPicture(name: string, size: Size): Scene {
  return { ...createScene(name, size), role: 'picture' };
}

function attach(label: Message, holder: PictureHolder, picture: Scene): void {
  const work = useProjectStore();
  const present = work.scene.elements.find(({ id }) => id === holder.id);
  const point = useLayoutStore().putting(
    present ? [Object.assign({ ...present }, { pictureId: picture.id })] : [],
  );
  work.edit(label, (draft) => {
    draft.scenes.push(picture);
    point(draft);
  });
}

export async function openPicture(id: string): Promise<void> {
  useProjectStore().selectScene(id);
  await runAction('workspace.pixels');
}

export async function drawNewPicture(holder: PictureHolder): Promise<void> {
  const picture = createPicture(unusedName('Picture', useProjectStore().project.scenes), holder);
  attach(msg`New picture`, holder, picture);
  await openPicture(picture.id);
}

/** A picture for a box is fitted to the box. One for a scroll is fitted to its height and keeps its own length. */
export async function importPicture(holder: PictureHolder): Promise<void> {
  const [file] = await pickFiles(PICTURE_FILES, false);
  if (!file) return;
  const scrolls = holder.kind === 'scroll';
  const area = { width: scrolls ? LONGEST_STRIP : holder.width, height: holder.height };
  await importInto(
    {
      area,
      place(layer, frameDelays) {
        const length = Math.max(layer.cels[0]?.[0]?.length ?? 0, 1);
        const picture = createPicture(layer.name, scrolls ? { ...area, width: length } : area);
        placePicture(picture, scrolls ? { ...layer, x: 0 } : layer, frameDelays);
        attach(msg`Import picture`, holder, picture);
      },
    },
    file,
  );
}

/** Goes from a picture to the first element that shows it, or else to the first screen. */
export function leavePicture(): void {
  const work = useProjectStore();
  if (work.scene.role !== 'picture') return;
  const pictureId = work.scene.id;
  const screens = work.project.scenes.filter(({ role }) => role === 'screen');
  const holders = ({ elements }: Scene): string[] =>
    elements.filter((one) => 'pictureId' in one && one.pictureId === pictureId).map(({ id }) => id);
  const screen = screens.find((scene) => holders(scene).length > 0) ?? screens[0];
  if (!screen) return;
  work.selectScene(screen.id);
  work.selectElements(holders(screen).slice(0, 1));
}

import { createCanvas, findItem, unusedName, type Canvas, type ItemOf } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { importInto, PICTURE_FILES } from '../../../files/import.ts';
import { placePicture } from '../../../files/place-picture.ts';
import { pickFiles } from '../../../host/page-files.ts';
import { useProjectStore } from '../../../stores/project.ts';

export type PictureHolder = ItemOf<'picture' | 'scroll'>;

/** The longest strip that a picture can be, in dots. */
const LONGEST_STRIP = 8192;

function attach(label: Message, { id }: PictureHolder, picture: Canvas): void {
  const work = useProjectStore();
  const canvasId = work.canvas.id;
  work.edit(label, (draft) => {
    draft.pictures.push(picture);
    Object.assign(findItem(draft, canvasId, id) ?? {}, { pictureId: picture.id });
  });
}

export function drawNewPicture(holder: PictureHolder): void {
  const work = useProjectStore();
  const picture = createCanvas(unusedName('Picture', work.project.pictures), holder);
  attach(msg`New picture`, holder, picture);
  work.selectCanvas(picture.id);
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
      place(drawing, frameDelays) {
        const length = Math.max(drawing.cels[0]?.[0]?.length ?? 0, 1);
        const picture = createCanvas(drawing.name, scrolls ? { ...area, width: length } : area);
        placePicture(picture, scrolls ? { ...drawing, x: 0 } : drawing, frameDelays);
        attach(msg`Import picture`, holder, picture);
      },
    },
    file,
  );
}

import { msg } from '@vfd-studio/protocol';
import { createCanvas, unusedName } from '../../model/create.ts';
import { findPicture } from '../../model/find.ts';
import type { Item } from '../../model/items/kinds.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import { changing, type Fix, type Obstacle } from './fixes.ts';

export function missingPicture(project: Project, canvas: Canvas, item: Item): Obstacle[] {
  if (item.kind !== 'picture' && (item.kind !== 'scroll' || item.source === 'text')) return [];
  if (findPicture(project, item.pictureId)) return [];
  const fix = (): Fix => {
    const picture = createCanvas(unusedName('Picture', project.pictures), item);
    const choose = changing(canvas, item, msg`Give it a new picture`, { pictureId: picture.id });
    const apply = (draft: Project): void => {
      choose.apply(draft);
      if (!findPicture(draft, picture.id)) draft.pictures.push(picture);
    };
    return { ...choose, apply };
  };
  const message = item.pictureId
    ? msg`The picture of "${item.name}" was deleted, so it shows nothing.`
    : msg`"${item.name}" has no picture yet.`;
  return [{ code: 'missing-picture', message, remedy: msg`Choose a picture, or draw a new one.`, fix }];
}

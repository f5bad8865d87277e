import { listOf, msg, VfdError } from '@vfd-studio/protocol';
import { asScene } from '../model/create.ts';
import { isScene } from '../model/find.ts';
import { kindOf } from '../model/items/kinds.ts';
import type { Canvas, Project, Scene } from '../model/schema.ts';
import type { Recipe } from './history.ts';

const quoted = (named: readonly { name: string }[]): string[] => named.map(({ name }) => `"${name}"`);

function intoPicture({ id, name, width, height, frames, items, cues }: Scene): Recipe {
  const unfit = items.filter((item) => !kindOf(item).fitsInPicture);
  if (unfit.length > 0) {
    const message = msg`A picture cannot hold ${listOf(quoted(unfit))}.`;
    throw new VfdError(
      'input',
      message,
      msg`Cut them out of "${name}" first, and paste them into another scene.`,
    );
  }
  if (cues.length > 0)
    throw new VfdError(
      'input',
      msg`A picture cannot hold cues.`,
      msg`Delete those of "${name}" in the Timeline first.`,
    );
  return (draft) => {
    draft.scenes = draft.scenes.filter((scene) => scene.id !== id);
    draft.pictures.push({ id, name, width, height, frames, items });
  };
}

function intoScene(project: Project, picture: Canvas): Recipe {
  const showing = project.scenes.filter(({ items }) =>
    items.some((item) => 'pictureId' in item && item.pictureId === picture.id),
  );
  if (showing.length > 0) {
    const message = msg`"${picture.name}" is shown in ${listOf(quoted(showing))}, which cannot show a scene.`;
    throw new VfdError('input', message, msg`Duplicate the picture, and turn the copy into a scene.`);
  }
  return (draft) => {
    draft.pictures = draft.pictures.filter(({ id }) => id !== picture.id);
    draft.scenes.push(asScene(picture));
  };
}

/** Turns a scene into a picture, or a picture into a scene. It throws where content would be lost. */
export const switchRole = (project: Project, canvas: Canvas): Recipe =>
  isScene(canvas) ? intoPicture(canvas) : intoScene(project, canvas);

import { msg, type Message } from '@vfd-studio/protocol';
import { findScene } from '../../model/find.ts';
import type { Item, KindName } from '../../model/items/kinds.ts';
import type { Project, Scene } from '../../model/schema.ts';
import type { Problem } from '../compiled.ts';

export type Fix = NonNullable<Problem['fix']>;
export type Wording = Pick<Problem, 'code' | 'message' | 'remedy'> & Partial<Pick<Problem, 'severity'>>;

export const KIND_NAMES: Record<KindName, Message> = {
  textBox: msg`text box`,
  bitmapBox: msg`BMP box`,
  scroll: msg`scroll`,
  clock: msg`clock`,
  shape: msg`shape`,
};

/** A fix that sets properties of these elements. Only those that differ are set, so a text keeps its fields. */
export function changing<Placed extends Item>(
  scene: Scene,
  elements: readonly Placed[],
  label: Message,
  change: Partial<Placed>,
): Fix {
  const apply = (draft: Project): void => {
    for (const placed of findScene(draft, scene.id)?.elements ?? []) {
      const seen = elements.find(({ id }) => id === placed.id);
      if (!seen) continue;
      const differing = Object.entries(change).filter(([key, value]) => Reflect.get(seen, key) !== value);
      Object.assign(placed, Object.fromEntries(differing));
    }
  };
  return { label, apply };
}

export const asPixels = (scene: Scene, ...elements: Item[]): Fix =>
  changing(scene, elements, msg`Send as pixels`, { sendAs: 'pixels' });

export function removing(scene: Scene, placed: Item): Fix {
  const apply = (draft: Project): void => {
    const found = findScene(draft, scene.id);
    if (found) found.elements = found.elements.filter(({ id }) => id !== placed.id);
  };
  return { label: msg`Remove the ${KIND_NAMES[placed.kind]}`, apply };
}

/** A problem that selects an element. It is a warning unless the wording says otherwise. */
export function elementProblem(scene: Scene, placed: Item, wording: Wording, fix: Fix): Problem {
  return { severity: 'warning', ...wording, sceneId: scene.id, itemId: placed.id, fix };
}

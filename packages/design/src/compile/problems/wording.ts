import { type Message, msg, type Words } from '@vfd-studio/protocol';
import { findLayer } from '../../model/find.ts';
import type { Layer, Scene } from '../../model/schema.ts';
import type { Problem } from '../compiled.ts';

type Wording = Pick<Problem, 'code' | 'severity' | 'message' | 'remedy'>;

export interface LayerFix<L extends Layer> {
  readonly label: Message;
  readonly change: Partial<L>;
}

/** A problem that selects `layer`, and whose fix sets some of its properties. */
export function layerProblem<L extends Layer>(
  scene: Scene,
  layer: L,
  wording: Wording,
  fix?: LayerFix<L>,
): Problem {
  const problem = { ...wording, sceneId: scene.id, itemId: layer.id };
  if (!fix) return problem;
  const apply: NonNullable<Problem['fix']>['apply'] = (draft) => {
    Object.assign(findLayer(draft, scene.id, layer.id) ?? {}, fix.change);
  };
  return { ...problem, fix: { label: fix.label, apply } };
}

const MOST_NAMED = 8;

/** Such as `"é" (U+00E9), "ß" (U+00DF)`. Control characters are named by number alone. */
export function nameCharacters(characters: readonly string[]): Words {
  const named = characters.slice(0, MOST_NAMED).map((character) => {
    const number = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    return /\p{C}/u.test(character) ? number : `"${character}" (${number})`;
  });
  const more = characters.length - named.length;
  return more > 0 ? msg`${named.join(', ')} and ${more} more` : named.join(', ');
}

export const seconds = (ms: number): Message => msg`${Number((ms / 1000).toFixed(3))} s`;

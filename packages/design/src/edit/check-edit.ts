import { Message, msg, VfdError } from '@vfd-studio/protocol';
import type { z } from 'zod';
import { allCanvases } from '../model/find.ts';
import { fontFault } from '../model/font-faults.ts';
import type { Font } from '../model/font-schema.ts';
import type { Item } from '../model/items/kinds.ts';
import { grouped, sizeFault, UNTIL_FIRST_FAULT } from '../model/limits.ts';
import { MAX_CANVAS, MAX_ITEMS } from '../model/schema-parts.ts';
import { projectSchema, type Canvas, type Project, type Scene } from '../model/schema.ts';

/** The parts that `before` lacks, each cut down to what is new in it. A list that is too long stays so. */
function changedIn<Part extends { readonly id: string }>(
  now: Part[],
  before: readonly Part[] | undefined,
  cutDown: (part: Part, old: Part) => Part = (part) => part,
): Part[] {
  if (now === before) return [];
  if (!before || now.length > MAX_ITEMS) return now;
  const olds = new Map(before.map((part) => [part.id, part]));
  return now.flatMap((part) => {
    const old = olds.get(part.id);
    if (part === old) return [];
    return old ? cutDown(part, old) : part;
  });
}

function changedItem(item: Item, old: Item): Item {
  if (item.kind !== 'drawing' || old.kind !== 'drawing' || item.cels.length > MAX_ITEMS) return item;
  const known = new Set(old.cels);
  const cels = item.cels.filter((cel) => !known.has(cel));
  return { ...item, cels: cels.length === 0 && item.cels.length > 0 ? [[]] : cels };
}

const changedCanvas = <C extends Canvas>(canvas: C, old: C): C => ({
  ...canvas,
  frames: canvas.frames === old.frames ? canvas.frames.slice(0, 1) : canvas.frames,
  items: changedIn(canvas.items, old.items, changedItem),
});

const changedScene = (scene: Scene, old: Scene): Scene => ({
  ...changedCanvas(scene, old),
  cues: changedIn(scene.cues, old.cues),
});

function changedFont(font: Font, old: Font): Font {
  if (font.height !== old.height) return font;
  const entries = font.glyphs === old.glyphs ? [] : Object.entries(font.glyphs);
  return { ...font, glyphs: Object.fromEntries(entries.filter(([key, rows]) => rows !== old.glyphs[key])) };
}

/** A project of only what the edit made. It is sound if, and only if, those parts are. */
function changedParts(project: Project, before: Project): Project {
  const scenes = changedIn(project.scenes, before.scenes, changedScene);
  // The schema wants a scene.
  if (scenes.length === 0) scenes.push(...project.scenes.slice(0, 1).map((one) => changedScene(one, one)));
  const pictures = changedIn(project.pictures, before.pictures, changedCanvas);
  return { ...project, scenes, pictures, fonts: changedIn(project.fonts, before.fonts, changedFont) };
}

/** The rule that was broken, in the user's words where a user can break it. */
function ruleOf(issue: z.core.$ZodIssue): Message {
  const key = String(issue.path.findLast((step) => typeof step === 'string'));
  if (issue.code !== 'too_big' && issue.code !== 'too_small')
    return msg`Its ${key} is wrong: ${new Message(issue.message)}.`;
  if (key === 'x' || key === 'y')
    return msg`Nothing can lie more than ${MAX_CANVAS.width} dots from the canvas’s corner.`;
  if (issue.code === 'too_small') return msg`Its ${key} must be at least ${Number(issue.minimum)}.`;
  const most = grouped(Number(issue.maximum));
  const lists: Record<string, Message> = {
    scenes: msg`A project can have at most ${most} scenes.`,
    pictures: msg`A project can have at most ${most} pictures.`,
    fonts: msg`A project can have at most ${most} fonts.`,
    fields: msg`A project can have at most ${most} fields.`,
    pins: msg`A project can have at most ${most} pins.`,
    frames: msg`A scene can have at most ${most} frames.`,
    items: msg`A scene can have at most ${most} items.`,
    cues: msg`A scene can have at most ${most} cues.`,
  };
  const tooMany = lists[key === 'cels' && issue.path.at(-1) === key ? 'frames' : key];
  if (tooMany instanceof Message) return tooMany;
  if (key === 'cels') return msg`A drawing can span at most ${MAX_CANVAS.width} × ${MAX_CANVAS.height} dots.`;
  if (issue.origin !== 'string') return msg`Its ${key} must be at most ${most}.`;
  if (key === 'name') return msg`A name can have at most ${most} characters.`;
  return msg`A text can have at most ${most} characters.`;
}

const refusal = (reason: Message): VfdError =>
  new VfdError(
    'input',
    msg`That change was not made, because the project could not be saved with it.`,
    reason,
  );

/**
 * Refuses an edit after which the project would not save or open again. `before` is taken as sound, so the dots
 * that the edit left alone are not looked at.
 */
export function checkEdit(before: Project, edited: Project): void {
  if (edited === before) return;
  const changed = changedParts(edited, before);
  const [issue] = projectSchema.safeParse(changed, UNTIL_FIRST_FAULT).error?.issues ?? [];
  if (issue) throw refusal(ruleOf(issue));
  const tooLarge = sizeFault(edited, allCanvases(edited.fields === before.fields ? changed : edited));
  if (tooLarge) {
    const message = msg`That change would make the project too large: ${tooLarge.limit}.`;
    throw new VfdError('input', message, tooLarge.remedy);
  }
  for (const font of changed.fonts) {
    const fault = fontFault(font);
    if (fault) throw refusal(msg`In the font "${font.name}", ${fault}.`);
  }
}

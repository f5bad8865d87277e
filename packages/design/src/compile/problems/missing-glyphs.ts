import { getModule, msg, type Message } from '@vfd-studio/protocol';
import { charactersTyped } from '../../fonts/characters.ts';
import { fontChoices, type FontChoice } from '../../fonts/fonts.ts';
import { findItem } from '../../model/find.ts';
import { kindOf, type Item } from '../../model/items/kinds.ts';
import type { Canvas, Project } from '../../model/schema.ts';
import type { PixelFont } from '../../model/text/pixel-font.ts';
import { blankCell, fontOfCell, startGlyph } from '../../model/text/start-glyph.ts';
import { borrowingCell, textFont } from '../../model/text/text-font.ts';
import { textLines, typeset } from '../../model/text/typeset.ts';
import { DARK, LIT } from '../../raster/raster.ts';
import type { Problem } from '../compiled.ts';
import type { Fix } from './fixes.ts';
import { inFont } from './place.ts';
import { isHarmless, placing } from './room.ts';
import { nameCharacters } from './wording.ts';

const HIRAGANA_TO_KATAKANA = 0x60;

/** No ideograph is legible in a cell of this height. */
const SMALL_CELL = 8;
const IDEOGRAPH = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u;

const inKatakana = (text: string): string =>
  text.replace(/[\u3041-\u3096]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + HIRAGANA_TO_KATAKANA));

const lackedBy = (font: PixelFont, text: string): readonly string[] =>
  typeset(text, font, { ink: LIT, paper: DARK }).missing;

/** The fonts that a line can be shown in. On a character module, any other would take a user character a cell. */
function usableFonts(project: Project): (FontChoice & { font: PixelFont })[] {
  const { height, glass } = getModule(project.module).spec;
  return fontChoices(project).flatMap((choice) => {
    const font = textFont(choice.id, project);
    const isOwn = choice.inRom || project.fonts.some(({ id }) => id === choice.id);
    const suits = font && (glass.cell ? isOwn && font.height === glass.cell.height : font.height <= height);
    return suits ? { ...choice, font } : [];
  });
}

/** Whether text that leaves a ROM font for this one would take a user character for each of its letters. */
function spendsSlots(project: Project, from: PixelFont, to: FontChoice & { font: PixelFont }): boolean {
  const { romFonts, userCharacters } = getModule(project.module).spec;
  const hasSlots = userCharacters?.sizes.some(({ height }) => height === to.font.height) ?? false;
  return hasSlots && !to.inRom && romFonts.some(({ id }) => id === from.id);
}

/** Starts a blank glyph where the text finds it: in its font if that is the project's, or else in one of its cell. */
function drawing({ fonts }: Project, fontId: string, character: string): Fix {
  const cell = borrowingCell(fontId, fonts);
  const isWide = cell.height > SMALL_CELL && IDEOGRAPH.test(character);
  const rows = blankCell({ ...cell, width: cell.width * (isWide ? 2 : 1) });
  const own = fonts.find(({ id }) => id === fontId);
  const apply = (draft: Project): void => {
    const font = draft.fonts.find(({ id }) => id === fontId);
    if (font) font.glyphs[character] = rows;
    else startGlyph(draft, cell, character, rows);
  };
  return { label: msg`Draw it`, apply, opens: { fontId: (own ?? fontOfCell(fonts, cell)).id, character } };
}

/** Works on the text as it was typed, so its fields stay, and on their samples. */
function rewriting(canvas: Canvas, { id }: Item, label: Message, rewrite: (text: string) => string): Fix {
  const apply = (draft: Project): void => {
    const typed = findItem(draft, canvas.id, id);
    if (!typed || !('text' in typed)) return;
    const rewriteWords = (part: string): string =>
      draft.fields.some(({ name }) => part === `{${name}}`) ? part : rewrite(part);
    typed.text = typed.text
      .split(/(\{[^{}]*\})/)
      .map(rewriteWords)
      .join('');
    for (const field of draft.fields) {
      if (typeof field.sample === 'string' && typed.text.includes(`{${field.name}}`))
        field.sample = rewrite(field.sample);
    }
  };
  return { label, apply };
}

/** A font that does not exist, or lacks some of the text. The fix keeps as much of the text as it can. */
export function glyphProblems(project: Project, canvas: Canvas, item: Item): Problem[] {
  const written = kindOf(item).lettering?.(item);
  if (!written) return [];
  const [{ name }, { text }] = [item, written];
  const font = textFont(written.font, project);
  const missing = font ? lackedBy(font, text) : [];
  if (font && missing.length === 0) return [];
  const usable = usableFonts(project);
  const able = usable.filter(
    (choice) => lackedBy(choice.font, text).length === 0 && !(font && spendsSlots(project, font, choice)),
  );
  const others = font || able.length > 0 ? able : usable;
  const [other] = others;
  const toOther = others.reduce<Fix | undefined>(
    (found, { id, label }) =>
      found ?? placing(project, canvas, item, msg`Use ${label}`, inFont(project, canvas, item, id)),
    undefined,
  );
  const place = { severity: 'error', sceneId: canvas.id, itemId: item.id } as const;
  if (!font) {
    const message = msg`"${name}" uses the font "${written.font}", which does not exist.`;
    const ids = fontChoices(project).map(({ id }) => id);
    return [
      {
        ...place,
        code: 'unknown-font',
        message,
        remedy: msg`Choose one of ${ids.join(', ')}.`,
        fix: toOther,
      },
    ];
  }

  const leaveOut = (typed: string): string =>
    textLines(typed)
      .map((line) => line.filter((character) => !missing.includes(character)).join(''))
      .join('\n');
  const asKatakana = lackedBy(font, inKatakana(text)).length === 0;
  const [label, rewrite] = asKatakana
    ? [msg`Write it in katakana`, inKatakana]
    : [msg`Leave them out`, leaveOut];
  const mayRewrite = 'text' in item && isHarmless(project, canvas, item, { ...item, text: rewrite(text) });
  const rewritten = mayRewrite ? rewriting(canvas, item, label, rewrite) : undefined;
  const drawable = missing.find(
    (one) => charactersTyped(one)[0] === one && (font.height > SMALL_CELL || !IDEOGRAPH.test(one)),
  );
  const drawn = drawable === undefined ? undefined : drawing(project, written.font, drawable);
  // A sign is soon drawn and leaves the text as it looks. Words are better served by a font that has their letters.
  const lacksLetters = missing.some((one) => /\p{L}/u.test(one));
  const fix = (lacksLetters ? toOther : undefined) ?? drawn ?? toOther ?? rewritten;
  const message = msg`The font of "${name}" has no ${nameCharacters(missing)}.`;
  const remedy =
    other && fix !== drawn
      ? msg`Use the font ${other.id}, or change the text.`
      : msg`Change the text, or draw the character.`;
  return [{ ...place, code: 'missing-glyph', message, remedy, fix }];
}

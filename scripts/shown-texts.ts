import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'vue/compiler-sfc';
import { ASSEMBLED } from '../src-renderer/language/ja/assembled.ts';
import { JAPANESE, TOPICS } from '../src-renderer/language/ja/index.ts';
import { findScriptTexts } from './script-text.ts';
import { translateTree } from './template-text.ts';
import { ENGLISH_FILES, ENGLISH_TEXTS, isCommandName, SOURCE_CODE } from './untranslatable.ts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FOLDERS = ['src-renderer', 'src-api', 'src-main', 'packages/design/src', 'packages/protocol/src'];
const EXAMPLES = 'assets/examples';
/** Two words or more, or one with a capital. One small word is more often a name in the code. */
const READS_AS_ENGLISH = /^(?=.*[a-z]{2}).* |^([A-Z]|\d+-)[a-z-]+[….]?$/s;

export interface SourceText {
  readonly english: string;
  readonly file: string;
  /** Whether it reads as something for a person. */
  readonly worded: boolean;
}

const filesIn = (folder: string): string[] =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .sort();
const textOf = (file: string): string => readFileSync(join(ROOT, file), 'utf8');

export function textsIn(file: string, source: string): SourceText[] {
  const texts: SourceText[] = [];
  const text = (english: string): void => void texts.push({ english, file, worded: true });
  const code = (script: string): void =>
    findScriptTexts(script, (english) => {
      const worded = READS_AS_ENGLISH.test(english) && !SOURCE_CODE.test(english);
      texts.push({ english, file, worded: worded && !isCommandName(english, file) });
    });
  const parts = file.endsWith('.vue') ? parse(source).descriptor : undefined;
  if (parts?.template?.ast) translateTree(parts.template.ast, { text, code });
  code(parts ? `${parts.script?.content ?? ''}\n${parts.scriptSetup?.content ?? ''}` : source);
  return texts;
}

/** Every text in the source that can reach the window, and the names of the examples. */
export function sourceTexts(): SourceText[] {
  const sources = FOLDERS.flatMap(filesIn).filter(
    (file) => /\.(ts|vue)$/.test(file) && !ENGLISH_FILES.test(file),
  );
  const examples = filesIn(EXAMPLES).filter((file) => file.endsWith('.vfdproj'));
  return [
    ...sources.flatMap((file) => textsIn(file, textOf(file))),
    ...examples.map((file) => ({
      english: (JSON.parse(textOf(file)) as { name: string }).name,
      file,
      worded: true,
    })),
  ];
}

/** Whether `entry` is `english` with some of its values filled in. */
function spellsOut(entry: string, english: string): boolean {
  const pieces = english.split(/\{\d\}/);
  if (pieces.length < 2 || !/[A-Za-z]{3}/.test(english)) return false;
  const escaped = pieces.map((piece) => piece.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
  return new RegExp(`^${escaped.join('.+')}$`).test(entry);
}

/** What the catalogue lacks, a line for each text, with what to do about it. */
export function missingTranslations(texts: readonly SourceText[]): string[] {
  const assembled = Object.keys(ASSEMBLED);
  const lines = texts
    .filter(({ english, worded }) => worded && !JAPANESE.has(english) && !ENGLISH_TEXTS.has(english))
    .filter(({ english }) => !assembled.some((entry) => spellsOut(entry, english)))
    .map(
      ({ english, file }) =>
        `${file}: «${english}» has no Japanese. Add it to src-renderer/language/ja or, if the window never shows it, to scripts/untranslatable.ts.`,
    );
  return [...new Set(lines)];
}

/** What the catalogue and the list of exceptions hold in vain. */
export function unusedEntries(texts: readonly SourceText[]): string[] {
  const used = new Set(texts.map(({ english }) => english));
  const isUsed = (entry: string): boolean =>
    used.has(entry) || (entry in ASSEMBLED && [...used].some((english) => spellsOut(entry, english)));
  const unused = (entries: Iterable<string>, home: string): string[] =>
    [...entries]
      .filter((entry) => !isUsed(entry))
      .map(
        (entry) =>
          `«${entry}» is no longer in the source. Remove it from ${home}, or give it the new wording.`,
      );
  return [
    ...unused(TOPICS.flatMap(Object.keys), 'src-renderer/language/ja'),
    ...unused(ENGLISH_TEXTS, 'scripts/untranslatable.ts'),
  ];
}

import { extendFont } from '@vfd-studio/design/edit';
import {
  charactersInProject,
  charactersInRanges,
  DEFAULT_FONT_THRESHOLD,
  FONT_EXTENSIONS,
  fontFormatOf,
  fontReaderOf,
  type FontRequest,
  type ImportedFont,
} from '@vfd-studio/design/fonts';
import { createId, MAX_NAME_LENGTH, unusedName, type Font } from '@vfd-studio/design/model';
import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { withoutExtension } from '../host/file-names.ts';
import { pickFiles, readBytes } from '../host/page-files.ts';
import { studio } from '../host/studio.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';
import { explain, type Failure } from '../ui/notices.ts';

const ASCII = '20-7E';
export const OWN_CHARSET = 'own';
export const NEW_FONT = 'a new font';

interface ImportChoices {
  spacing: 'proportional' | 'fixed';
  width: number;
  height: number;
  threshold: number;
  charset: string;
  take: 'ranges' | 'typed' | 'all';
  /** Whether the characters that the project uses come too. */
  used: boolean;
  ranges: string;
  typed: string;
  sheetWidth: number;
  sheetHeight: number;
  sheetCharacters: string;
}

const defaults = (): ImportChoices => ({
  spacing: 'proportional',
  width: 8,
  height: 16,
  threshold: DEFAULT_FONT_THRESHOLD,
  charset: OWN_CHARSET,
  take: 'ranges',
  used: true,
  ranges: ASCII,
  typed: '0123456789:.-',
  sheetWidth: 8,
  sheetHeight: 8,
  sheetCharacters: charactersInRanges(ASCII).replaceAll('\n', ''),
});

/** The font file being imported, the choices for it, and what they give. */
export const useFontImportStore = defineStore('font-import', () => {
  const work = useProjectStore();
  const file = shallowRef<{ name: string; bytes: Uint8Array; isSheet: boolean; takesCharset?: boolean }>();
  const form = reactive(defaults());
  /** Until the user sets a height, a font of dots keeps its own. */
  const heightChosen = ref(false);
  const result = shallowRef<ImportedFont>();
  const failure = shallowRef<Failure>();
  const busy = ref(false);
  /** How much of a long conversion is done, from 0 to 1. */
  const progress = ref<number>();
  let outdated = false;
  /** The id of the conversion whose answer is awaited. */
  let running: string | undefined;

  /** The project's fonts that came from a file of this name. */
  const earlier = computed(() =>
    work.project.fonts.filter(
      ({ imported }) => imported && imported.file === file.value?.name.slice(0, MAX_NAME_LENGTH),
    ),
  );
  const targetId = ref(NEW_FONT);
  /** The font that gets more characters. Without one, the import makes a new font. */
  const target = computed(() => earlier.value.find(({ id }) => id === targetId.value));
  const extension = computed(
    () => target.value && result.value && extendFont(target.value, result.value.font),
  );

  const height = computed({
    get: () => (heightChosen.value ? form.height : (result.value?.font.height ?? form.height)),
    set(dots) {
      form.height = dots;
      heightChosen.value = true;
    },
  });

  function characters(): string | undefined {
    if (form.take === 'all') return undefined;
    const chosen = form.take === 'ranges' ? charactersInRanges(form.ranges) : form.typed;
    return form.used ? `${chosen}\n${charactersInProject(work.project)}` : chosen;
  }

  /** More glyphs for a font are drawn as its first ones were. */
  function drawing(): { width?: number; height?: number; threshold: number } {
    if (target.value?.imported) {
      const { width, height, threshold } = target.value.imported;
      return { width: width && target.value.width, height, threshold };
    }
    return {
      width: form.spacing === 'fixed' ? form.width : undefined,
      height: heightChosen.value ? form.height : undefined,
      threshold: form.threshold,
    };
  }

  const request = (): FontRequest => ({
    ...drawing(),
    characters: characters(),
    charset: form.charset === OWN_CHARSET ? undefined : form.charset,
    sizedBy: target.value && { characters: target.value.imported?.characters },
    sheet: { width: form.sheetWidth, height: form.sheetHeight, characters: form.sheetCharacters },
  });

  function cancel(): void {
    // If the host is out of reach, the conversion fails by itself.
    if (running) studio.cancelFontImport(running).catch(() => undefined);
    running = progress.value = undefined;
  }

  studio.on('fontProgress', ({ id, part }) => {
    if (id !== running) return;
    if (outdated) cancel();
    else progress.value = part;
  });

  /** One conversion at a time: changes made meanwhile are taken together by the next, and cancel a long one. */
  async function convert(): Promise<void> {
    outdated = true;
    if (busy.value) return;
    busy.value = true;
    while (outdated && file.value) {
      outdated = false;
      const id = (running = createId());
      try {
        const imported = await studio.importFont(file.value.name, file.value.bytes, request(), id);
        if (id === running) [result.value, failure.value] = [imported, undefined];
      } catch (error) {
        if (id === running) [result.value, failure.value] = [undefined, explain(error)];
      }
      running = progress.value = undefined;
    }
    busy.value = false;
  }
  watch([file, form, heightChosen, target], convert);

  function open(name: string, bytes: Uint8Array): void {
    cancel();
    Object.assign(form, defaults());
    heightChosen.value = false;
    result.value = failure.value = undefined;
    const reader = fontReaderOf(bytes);
    file.value = { name, bytes, isSheet: !reader, takesCharset: reader?.takesCharset };
    targetId.value = earlier.value.at(-1)?.id ?? NEW_FONT;
  }

  async function choose(): Promise<void> {
    const [picked] = await pickFiles(`${FONT_EXTENSIONS.join()},.pgm,.pbm,image/*`, false);
    if (picked) open(picked.name, await readBytes(picked));
  }

  function close(): void {
    cancel();
    file.value = undefined;
  }

  /** Closes the dialog and gives the extended font, or a new one named apart from the project's others. */
  function finish(): Font | undefined {
    const [font, extended] = [result.value?.font, extension.value?.font];
    if (!font || !file.value) return undefined;
    const imported = {
      file: file.value.name.slice(0, MAX_NAME_LENGTH),
      characters: characters(),
      ...drawing(),
    };
    close();
    if (extended) return extended;
    const { fonts } = work.project;
    const name = `${font.name} ${font.width ? `${font.width}×` : ''}${font.height}`;
    return {
      ...font,
      imported,
      id: createId(),
      name: fonts.some((other) => other.name === name) ? unusedName(name, fonts) : name,
    };
  }

  return {
    file,
    form,
    earlier,
    targetId,
    target,
    extension,
    height,
    result,
    failure,
    busy,
    progress,
    open,
    choose,
    close,
    finish,
  };
});

/** Opens the import dialog for a dropped font. False if the file is no font. */
export async function offerAsFont(name: string, bytes: Uint8Array): Promise<boolean> {
  if (!fontFormatOf(bytes)) return false;
  const doc = useDocumentStore();
  if (doc.isOpen || (await doc.create(withoutExtension(name)))) useFontImportStore().open(name, bytes);
  return true;
}

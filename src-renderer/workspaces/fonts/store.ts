import { changeGlyphs, type Recipe } from '@vfd-studio/design/edit';
import { charactersOf, searchCharacters } from '@vfd-studio/design/fonts';
import type { Font } from '@vfd-studio/design/model';
import type { Rows } from '@vfd-studio/design/raster';
import { Message } from '@vfd-studio/protocol';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useFixingStore } from '../../stores/fixing.ts';
import { useProjectStore } from '../../stores/project.ts';

/** The font being worked on and the glyphs chosen in it. Edits go into the project's history. */
export const useFontStore = defineStore('fonts', () => {
  const work = useProjectStore();
  const fontId = ref<string>();
  const query = ref('');
  const sample = ref('');
  const showsSample = ref(true);
  const dialog = ref<'new' | 'glyphs'>();
  const wanted = shallowRef<readonly string[]>([]);
  const cursor = ref<string>();
  let anchor: string | undefined;

  const font = computed(
    () => work.project.fonts.find(({ id }) => id === fontId.value) ?? work.project.fonts[0],
  );
  /** The same array while only dots change, so that a stroke neither sorts nor searches. */
  const characters = computed<readonly string[]>((last) => {
    const glyphs = font.value?.glyphs ?? {};
    if (last?.length === Object.keys(glyphs).length && last.every((key) => key in glyphs)) return last;
    return font.value ? charactersOf(font.value) : [];
  });
  const shown = computed(() => searchCharacters(characters.value, query.value));
  /** The glyph in the editor. */
  const character = computed(() =>
    [cursor.value, 'A', shown.value.find((key) => key.trim()), shown.value[0]].find(
      (key) => key !== undefined && shown.value.includes(key),
    ),
  );
  const glyph = computed(() => font.value?.glyphs[character.value ?? '']);
  /** Only glyphs that the search shows, so that nothing changes out of sight. */
  const selected = computed(() => {
    const chosen = new Set([...wanted.value, character.value]);
    return shown.value.filter((key) => chosen.has(key));
  });

  function select(chosen: readonly string[], edited = chosen[0]): void {
    wanted.value = chosen;
    cursor.value = anchor = edited;
  }

  function toggle(key: string): void {
    const others = selected.value.filter((other) => other !== key);
    if (others.length === selected.value.length) select([...others, key], key);
    else if (others.length > 0) select(others);
  }

  function extendTo(key: string): void {
    if (anchor === undefined || !shown.value.includes(anchor)) anchor = character.value;
    const ends = [anchor ?? key, key].map((end) => shown.value.indexOf(end));
    wanted.value = shown.value.slice(Math.min(...ends), Math.max(...ends) + 1);
    cursor.value = key;
  }

  function selectFont(id: string): void {
    fontId.value = id;
    query.value = '';
    select([]);
  }

  function openGlyph(id: string, key: string): void {
    selectFont(id);
    select([key]);
  }

  const fixing = useFixingStore();
  watch(
    () => fixing.glyphToDraw,
    (asked) => asked && openGlyph(asked.fontId, asked.character),
    { immediate: true },
  );

  function addFont(label: Message, added: Font): void {
    work.edit(label, (draft) => void draft.fonts.push(added));
    selectFont(added.id);
  }

  /** Puts `changed` in the place of the font with its id. */
  function replacing(changed: Font): Recipe {
    return (draft) => {
      const index = draft.fonts.findIndex(({ id }) => id === changed.id);
      if (index >= 0) draft.fonts[index] = changed;
    };
  }

  function editFont(label: Message, change: (font: Font) => Font, mergeKey?: string): void {
    if (font.value) work.edit(label, replacing(change(font.value)), mergeKey);
  }

  function editSelected(label: Message, change: (glyph: Rows, character: string) => Rows | undefined): void {
    editFont(label, (before) => changeGlyphs(before, selected.value, (rows = [], key) => change(rows, key)));
  }

  return {
    font,
    query,
    sample,
    showsSample,
    dialog,
    characters,
    shown,
    character,
    glyph,
    selected,
    select,
    toggle,
    extendTo,
    selectFont,
    openGlyph,
    addFont,
    replacing,
    editFont,
    editSelected,
  };
});

<script setup lang="ts">
import { ArrowLeft } from 'lucide-vue-next';
import { computed, shallowRef, useTemplateRef, watchPostEffect } from 'vue';
import { t } from '../language/index.ts';
import { UiDialog, UiIconButton } from '../ui/index.ts';
import { contents, pageHtml, placeOf, type Place } from './manual.ts';

/** A place, and how far down the reader was on leaving it. */
type Visit = Place & { readonly top?: number };

const { start } = defineProps<{ start: string }>();
const emit = defineEmits<{ close: [] }>();

const pages = contents();
const article = useTemplateRef('article');
const list = useTemplateRef('list');
const here = shallowRef<Visit>(placeOf(start));
const earlier = shallowRef<Visit[]>([]);
const html = computed(() => pageHtml(here.value.path));

function go(place: Place): void {
  earlier.value = [...earlier.value, { ...here.value, top: article.value?.scrollTop }];
  here.value = place;
}

function back(): void {
  here.value = earlier.value.at(-1) ?? here.value;
  earlier.value = earlier.value.slice(0, -1);
}

function follow(event: MouseEvent): void {
  const link = event.target instanceof Element ? event.target.closest('a')?.dataset.link : undefined;
  if (link === undefined) return;
  event.preventDefault();
  go(placeOf(link, here.value.path));
}

async function reveal(page: HTMLElement, visit: Visit): Promise<void> {
  page.focus();
  page.scrollTop = 0;
  list.value?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: 'nearest' });
  // A picture moves what is below it as it loads.
  await Promise.allSettled([...page.querySelectorAll('img')].map((picture) => picture.decode()));
  if (visit !== here.value) return;
  if (visit.top !== undefined) page.scrollTop = visit.top;
  else page.querySelector(`[data-anchor="${CSS.escape(visit.anchor)}"]`)?.scrollIntoView();
}

watchPostEffect(() => {
  if (article.value) void reveal(article.value, here.value);
});
</script>

<template>
  <UiDialog :open="true" wide :title="t`Manual`" @update:open="emit('close')">
    <div class="manual">
      <!-- eslint-disable vue/no-v-html -- The project's own pages, with any HTML in them escaped. -->
      <article ref="article" lang="en" tabindex="0" @click="follow" @auxclick="follow" v-html="html" />
      <!-- eslint-enable vue/no-v-html -->
      <nav :aria-label="t`Pages`">
        <UiIconButton :icon="ArrowLeft" :label="t`Back`" :disabled="earlier.length === 0" @click="back" />
        <ul ref="list" lang="en">
          <li v-for="{ path, title } in pages" :key="path">
            <button
              type="button"
              class="ui-row"
              :aria-current="path === here.path"
              @click="go({ path, anchor: '' })"
            >
              {{ title }}
            </button>
          </li>
        </ul>
      </nav>
    </div>
  </UiDialog>
</template>

<style>
.ui-dialog.wide:has(> .manual) {
  top: 4vh;
  width: min(1120px, 94vw);
  height: 92vh;
}
.manual {
  display: flex;
  flex: 1;
  flex-direction: row-reverse;
  gap: var(--space-3);
  min-height: 0;

  nav {
    display: flex;
    flex: 0 0 220px;
    flex-direction: column;
    gap: var(--space-1);
  }
  nav ul {
    overflow-y: auto;
  }
}
.manual article {
  flex: 1;
  padding: 0 var(--space-5) var(--space-5);
  overflow: auto;
  overflow-wrap: break-word;
  border-left: 1px solid var(--color-border);
  outline: none;
  font-size: var(--text-large);
  line-height: 1.6;
  user-select: text;

  &:focus-visible {
    border-color: var(--color-border-strong);
  }
  > * {
    margin: 0 0 var(--space-3);
  }
  h1,
  h2,
  h3,
  th {
    font-weight: var(--weight-strong);
  }
  h1 {
    font-size: var(--text-title);
  }
  h2,
  h3 {
    margin: var(--space-5) 0 var(--space-2);
  }
  h2 {
    font-size: 1.3em;
  }
  ul,
  ol {
    padding-left: var(--space-5);
    list-style: revert;
  }
  li + li {
    margin-top: var(--space-2);
  }
  a {
    color: var(--color-accent);
  }
  img {
    display: block;
    max-width: min(100%, 720px);
    margin-block: var(--space-3);
    border: 1px solid var(--color-border-strong);
    border-radius: var(--radius);
  }
  code {
    font: 0.9em var(--font-mono);
    font-variant-ligatures: none;
  }
  code span {
    white-space: nowrap;
  }
  pre {
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--color-canvas);
    white-space: pre-wrap;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 0.93em;
  }
  th,
  td {
    padding: var(--space-1) var(--space-3) var(--space-1) 0;
    border-bottom: 1px solid var(--color-border);
    vertical-align: top;
  }
  th:not([align]) {
    text-align: left;
  }
}
</style>

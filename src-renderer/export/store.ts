import {
  exportedCanvases,
  EXPORTERS,
  exportSettings,
  exportValues,
  getExporter,
  type ExportValues,
} from '@vfd-studio/design/output';
import { msg } from '@vfd-studio/protocol';
import { FileOutput } from 'lucide-vue-next';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { useActions } from '../actions/index.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';

/** The choices in the Export dialog. Each format keeps its own while the application runs. */
export const useExportStore = defineStore('export', () => {
  const work = useProjectStore();
  const isOpen = ref(false);
  const format = ref(EXPORTERS[0].id);
  const byFormat = shallowRef<Record<string, ExportValues>>({});
  /** What is exported, which carries over from one format to the next. */
  const subject = shallowRef<ExportValues>({});
  const sceneIsChosen = ref(false);

  const exporter = computed(() => getExporter(format.value));
  const settings = computed(() => {
    // The film of a project that plays its timeline is the timeline, not the scene that happens to be open.
    const { playback, scenes } = work.project;
    const whole = format.value === 'gif' && !sceneIsChosen.value && playback !== 'still' && scenes.length > 1;
    const given = { ...byFormat.value[format.value], ...subject.value, ...(whole && { scene: 'all' }) };
    return exportSettings(work.project, exporter.value, given);
  });
  const values = computed(() => exportValues(settings.value));

  function set(id: string, value: string): void {
    if (id === 'scene') sceneIsChosen.value = true;
    if (id in subject.value) subject.value = { ...subject.value, [id]: value };
    else
      byFormat.value = {
        ...byFormat.value,
        [format.value]: { ...byFormat.value[format.value], [id]: value },
      };
  }

  function open(): void {
    const scene = exportedCanvases(work.project).findIndex(({ id }) => id === work.canvas.id) + 1;
    subject.value = { scene: String(scene), frame: String(work.frameIndex + 1), font: subject.value.font };
    sceneIsChosen.value = false;
    isOpen.value = true;
  }

  return { isOpen, format, exporter, settings, values, set, open };
});

export function useExportActions(): void {
  const doc = useDocumentStore();
  useActions([
    {
      id: 'file.export',
      label: msg`Export…`,
      menu: 'File',
      group: 'import',
      icon: FileOutput,
      shortcut: 'Mod+Shift+E',
      enabled: () => doc.isOpen,
      run: useExportStore().open,
    },
  ]);
}

<script setup lang="ts">
import { useShortcuts } from '../actions/keyboard.ts';
import { useDeviceActions } from '../device/actions.ts';
import DeviceDialog from '../device/DeviceDialog.vue';
import { usePortActions } from '../device/port/actions.ts';
import PortDialog from '../device/port/PortDialog.vue';
import ExportDialog from '../export/ExportDialog.vue';
import { useExportActions, useExportStore } from '../export/store.ts';
import FieldsDialog from '../fields/FieldsDialog.vue';
import { useDocumentWindow, useFileActions } from '../files/actions.ts';
import DropZone from '../files/DropZone.vue';
import OpenDialog from '../files/OpenDialog.vue';
import SaveDialog from '../files/SaveDialog.vue';
import { useFlashEntry } from '../flash/actions.ts';
import FlashView from '../flash/FlashView.vue';
import { useFlashViewStore } from '../flash/view.ts';
import HelpEntry from '../help/HelpEntry.vue';
import { useHostStore } from '../host/store.ts';
import ChangeModuleDialog from '../modules/ChangeModuleDialog.vue';
import NewProjectDialog from '../modules/NewProjectDialog.vue';
import { useModuleChangeStore } from '../modules/store.ts';
import { useReconnecting } from '../sources/reconnecting.ts';
import SourcesDialog from '../sources/SourcesDialog.vue';
import { useSourcesActions, useSourcesStore } from '../sources/store.ts';
import StartPage from '../start/StartPage.vue';
import { useDeviceStore } from '../stores/device.ts';
import { modulePrompt, savePrompt, useDocumentStore } from '../stores/document.ts';
import { fieldsPrompt } from '../stores/fields-prompt.ts';
import { question } from '../ui/prompt.ts';
import DevicePage from '../workspaces/device/DevicePage.vue';
import { devicePageOpen, useDevicePageAction } from '../workspaces/device/page.ts';
import FontImportDialog from '../workspaces/fonts/import/FontImportDialog.vue';
import { useTheme } from './actions.ts';
import CommandPalette from './CommandPalette.vue';
import ContextMenu from './ContextMenu.vue';
import { useFocusKeeping } from './focus.ts';
import { useHistoryActions } from './history-actions.ts';
import { useLanguage } from './language-actions.ts';
import { useNativeMenus } from './native-menus.ts';
import ProjectShell from './ProjectShell.vue';
import QuestionDialog from './QuestionDialog.vue';
import ShortcutSheet from './ShortcutSheet.vue';
import StatusBar from './StatusBar.vue';
import TitleBar from './TitleBar.vue';

const doc = useDocumentStore();
const moduleChange = useModuleChangeStore();
const device = useDeviceStore();
const flashView = useFlashViewStore();
const sources = useSourcesStore();
const exporting = useExportStore();

useFileActions();
useExportActions();
useFlashEntry();
useHistoryActions();
useDeviceActions();
useDevicePageAction();
usePortActions();
useSourcesActions();
useReconnecting();
useTheme();
useLanguage();
useShortcuts();
useFocusKeeping();
useDocumentWindow();
if (useHostStore().native) useNativeMenus();
</script>

<template>
  <div class="studio-window">
    <TitleBar />
    <FlashView v-if="flashView.isOpen" />
    <template v-else-if="doc.isOpen">
      <ProjectShell />
      <StatusBar />
    </template>
    <DevicePage v-else-if="devicePageOpen" />
    <StartPage v-else />
  </div>
  <OpenDialog v-if="doc.browsing" />
  <SaveDialog v-if="savePrompt.request.value !== undefined" :suggestion="savePrompt.request.value" />
  <NewProjectDialog v-if="modulePrompt.request.value" :suggestion="modulePrompt.request.value" />
  <ChangeModuleDialog v-if="moduleChange.isOpen" />
  <DeviceDialog v-if="device.picking" />
  <ExportDialog v-if="exporting.isOpen" />
  <PortDialog />
  <SourcesDialog v-if="sources.isOpen" />
  <FontImportDialog v-if="doc.isOpen && !flashView.isOpen" />
  <FieldsDialog v-if="fieldsPrompt.request.value" :project="fieldsPrompt.request.value" />
  <QuestionDialog v-if="question.request.value" :asked="question.request.value" />
  <CommandPalette />
  <ShortcutSheet />
  <HelpEntry />
  <ContextMenu />
  <DropZone />
</template>

<style scoped>
.studio-window {
  display: flex;
  flex-direction: column;
  height: 100%;
}
</style>

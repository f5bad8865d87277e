import { recogniseCapture } from '@vfd-studio/design/output';
import { msg } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  ClipboardPaste,
  Download,
  FolderOpen,
  MemoryStick,
  Trash2,
  TriangleAlert,
} from 'lucide-vue-next';
import { useActionGroup } from '../../actions/index.ts';
import { isInPopup, isTextField } from '../../actions/keyboard.ts';
import type { Action } from '../../actions/registry.ts';
import { useDropTarget } from '../../files/drop-target.ts';
import { download, pickFiles } from '../../host/page-files.ts';
import { useCaptureStore } from './capture-store.ts';
import { useInspectorStore } from './store.ts';
import { useTrafficStore } from './traffic-store.ts';

export function openPasted(text: string): void {
  const bytes = new TextEncoder().encode(text);
  // Nobody pastes raw bytes, so text in no known form is hex with a mistake to point out.
  useCaptureStore().open(msg`Pasted hex`, bytes, recogniseCapture(bytes) === 'binary' ? 'hex' : undefined);
  useInspectorStore().source = 'capture';
}

export function useInspectorActions(): void {
  const [inspector, captures, traffic] = [useInspectorStore(), useCaptureStore(), useTrafficStore()];

  async function open(capture: File): Promise<void> {
    await captures.openFile(capture);
    inspector.source = 'capture';
  }
  useDropTarget({ title: msg`Drop a capture to open it`, open });

  async function openCapture(): Promise<void> {
    const [picked] = await pickFiles('', false);
    if (picked) await open(picked);
  }

  function saveCapture(): void {
    const { trace } = inspector;
    if (trace) download(`${trace.module.spec.id}-${trace.wire.id}.bin`, trace.bytes.slice());
  }

  function clear(): void {
    if (inspector.source === 'live' || inspector.source === 'listen') traffic.clear(inspector.source);
  }

  const goTo = (row: () => number | undefined) => () => (inspector.row = row() ?? inspector.row);
  const mayGoBack = (): boolean => inspector.row >= 0;
  const mayGoOn = (): boolean => inspector.row < inspector.count - 1;
  const warning = (direction: 1 | -1): Pick<Action, 'icon' | 'enabled' | 'run'> => ({
    icon: TriangleAlert,
    enabled: () => inspector.size.warnings > 0,
    run: goTo(() => inspector.trace?.findWarning(inspector.row, direction)),
  });

  useActionGroup('File', 'inspector', [
    {
      id: 'inspector.open',
      label: msg`Open capture…`,
      icon: FolderOpen,
      shortcut: 'Shift+O',
      run: openCapture,
    },
    {
      id: 'inspector.paste',
      label: msg`Paste hex…`,
      icon: ClipboardPaste,
      run: () => (inspector.pasting = true),
    },
    {
      id: 'inspector.save',
      label: msg`Save as capture`,
      icon: Download,
      enabled: () => inspector.count > 0 && !inspector.reading,
      run: saveCapture,
    },
  ]);
  useActionGroup('View', 'inspector', [
    {
      id: 'inspector.first',
      label: msg`Go to power-on`,
      icon: ChevronFirst,
      shortcut: 'Home',
      enabled: mayGoBack,
      run: goTo(() => -1),
    },
    {
      id: 'inspector.back',
      label: msg`Step back`,
      icon: ChevronLeft,
      shortcut: ',',
      enabled: mayGoBack,
      run: goTo(() => inspector.row - 1),
    },
    {
      id: 'inspector.forward',
      label: msg`Step forward`,
      icon: ChevronRight,
      shortcut: '.',
      enabled: mayGoOn,
      run: goTo(() => inspector.row + 1),
    },
    {
      id: 'inspector.last',
      label: msg`Go to the end`,
      icon: ChevronLast,
      shortcut: 'End',
      enabled: mayGoOn,
      run: goTo(() => Infinity),
    },
    { ...warning(1), id: 'inspector.nextWarning', label: msg`Next warning`, shortcut: 'F8' },
    { ...warning(-1), id: 'inspector.previousWarning', label: msg`Previous warning`, shortcut: 'Shift+F8' },
    {
      id: 'inspector.memory',
      label: msg`Show memory`,
      icon: MemoryStick,
      shortcut: 'M',
      checked: () => inspector.showsMemory,
      run: () => (inspector.showsMemory = !inspector.showsMemory),
    },
    {
      id: 'inspector.clear',
      label: msg`Clear the list`,
      icon: Trash2,
      enabled: () => ['live', 'listen'].includes(inspector.source) && inspector.count > 0,
      run: clear,
    },
  ]);

  useEventListener(window, 'paste', (event) => {
    const text = event.clipboardData?.getData('text/plain');
    if (!text?.trim() || event.defaultPrevented || isTextField(event.target) || isInPopup(event.target))
      return;
    event.preventDefault();
    openPasted(text);
  });
}

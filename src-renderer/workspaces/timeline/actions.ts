import type { Cue } from '@vfd-studio/design/model';
import { Message, msg } from '@vfd-studio/protocol';
import { ChevronFirst, Pause, Play, Trash2, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { useActions, type Action } from '../../actions/index.ts';
import { addCue, deleteCue } from './edits.ts';
import { snapped, STEP_MS, useTimelineStore } from './store.ts';
import { CUE_LOOKS } from './wording.ts';

const MOST_ZOOM = 256;

export function useTimelineActions(): void {
  const timeline = useTimelineStore();
  const transport = { menu: 'Scene', group: 'transport' } as const;
  const zooming = { menu: 'View', group: 'timeline' } as const;
  const step = (ms: number) => (): void => timeline.seek(snapped(timeline.atMs) + ms);
  const adding = (kind: Cue['kind'], label: Message, shortcut: string): Action => ({
    id: `timeline.add.${kind}`,
    label,
    menu: 'Scene',
    group: 'cues',
    icon: CUE_LOOKS[kind].icon,
    shortcut,
    run: () => addCue(kind),
  });
  useActions([
    {
      ...transport,
      id: 'timeline.play',
      label: () => (timeline.playing ? msg`Pause` : msg`Play`),
      get icon() {
        return timeline.playing ? Pause : Play;
      },
      shortcut: 'Shift+Enter',
      run: () => (timeline.playing = !timeline.playing),
    },
    {
      ...transport,
      id: 'timeline.start',
      label: msg`Go to the start`,
      icon: ChevronFirst,
      shortcut: 'Home',
      run: () => timeline.seek(0),
    },
    { ...transport, id: 'timeline.back', label: msg`Step back`, shortcut: ',', run: step(-STEP_MS) },
    { ...transport, id: 'timeline.forward', label: msg`Step forward`, shortcut: '.', run: step(STEP_MS) },
    { ...transport, id: 'timeline.end', label: msg`Go to the end`, shortcut: 'End', run: step(Infinity) },
    adding('brightness', msg`Add dimming cue`, 'D'),
    adding('power', msg`Add power cue`, 'P'),
    adding('raw', msg`Add command cue`, 'C'),
    {
      id: 'timeline.deleteCue',
      label: msg`Delete cue`,
      menu: 'Scene',
      group: 'cues',
      icon: Trash2,
      shortcut: ['Delete', 'Backspace'],
      enabled: () => timeline.cue !== undefined,
      run: deleteCue,
    },
    {
      ...zooming,
      id: 'timeline.zoomIn',
      label: msg`Zoom in`,
      icon: ZoomIn,
      shortcut: ['+', '='],
      enabled: () => timeline.zoom < MOST_ZOOM,
      run: () => (timeline.zoom *= 2),
    },
    {
      ...zooming,
      id: 'timeline.zoomOut',
      label: msg`Zoom out`,
      icon: ZoomOut,
      shortcut: '-',
      enabled: () => timeline.zoom > 1,
      run: () => (timeline.zoom /= 2),
    },
  ]);
}

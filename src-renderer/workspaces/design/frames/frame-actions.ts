import { msg } from '@vfd-studio/protocol';
import { Blend, CopyPlus, Equal, Pause, Play, Plus, Trash2 } from 'lucide-vue-next';
import { useActions, type Action } from '../../../actions/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import * as edits from './frame-edits.ts';
import { useFrameStore } from './frame-store.ts';

export function useFrameActions(): void {
  const work = useProjectStore();
  const frames = useFrameStore();
  const count = (): number => work.canvas.frames.length;

  const stopped = (edit: () => void) => (): void => {
    frames.stop();
    edit();
  };
  const moved = (by: number): Pick<Action, 'run' | 'enabled'> => ({
    enabled: () => work.frameIndex + by in work.canvas.frames,
    run: stopped(() => edits.move(work.frameIndex, work.frameIndex + by)),
  });
  const step = (by: number): void => frames.goTo((work.frameIndex + by + count()) % count());

  const add = { menu: 'Frame', group: 'add' } as const;
  const change = { menu: 'Frame', group: 'change', enabled: () => count() > 1 } as const;
  const watch = { ...change, group: 'watch' } as const;
  useActions([
    {
      ...add,
      id: 'frame.add',
      label: msg`New empty frame`,
      icon: Plus,
      shortcut: 'Alt+B',
      run: stopped(() => edits.add('empty')),
    },
    {
      ...add,
      id: 'frame.duplicate',
      label: msg`Duplicate frame`,
      icon: CopyPlus,
      shortcut: 'Alt+N',
      run: stopped(() => edits.add('copied')),
    },
    {
      ...change,
      id: 'frame.delete',
      label: msg`Delete frame`,
      icon: Trash2,
      shortcut: 'Alt+C',
      run: stopped(edits.remove),
    },
    { ...change, id: 'frame.earlier', label: msg`Move frame earlier`, shortcut: '<', ...moved(-1) },
    { ...change, id: 'frame.later', label: msg`Move frame later`, shortcut: '>', ...moved(1) },
    { ...change, id: 'frame.reverse', label: msg`Reverse frames`, shortcut: 'Alt+I', run: edits.reverse },
    {
      ...change,
      id: 'frame.spread',
      label: msg`Use this duration for all frames`,
      icon: Equal,
      run: edits.spreadDuration,
    },
    {
      ...watch,
      id: 'frame.play',
      label: () => (frames.playing ? msg`Pause frames` : msg`Play frames`),
      get icon() {
        return frames.playing ? Pause : Play;
      },
      shortcut: 'Shift+Enter',
      run: () => (frames.playing = !frames.playing),
    },
    { ...watch, id: 'frame.previous', label: msg`Previous frame`, shortcut: ',', run: () => step(-1) },
    { ...watch, id: 'frame.next', label: msg`Next frame`, shortcut: '.', run: () => step(1) },
    {
      ...watch,
      id: 'frame.onion',
      label: msg`Onion skin`,
      icon: Blend,
      shortcut: 'F3',
      checked: () => frames.showsOnion,
      run: () => (frames.showsOnion = !frames.showsOnion),
    },
  ]);
}

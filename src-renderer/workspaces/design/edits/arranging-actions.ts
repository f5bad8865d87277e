import { alignItems, distributeItems } from '@vfd-studio/design/edit';
import { isScene } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
} from 'lucide-vue-next';
import type { Action } from '../../../actions/index.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { useDesignStore } from '../store.ts';

const ALIGNINGS = [
  { label: msg`Align left`, icon: AlignStartVertical, shortcut: 'Alt+A', axis: 'x', share: 0 },
  { label: msg`Align centres`, icon: AlignCenterVertical, shortcut: 'Alt+H', axis: 'x', share: 0.5 },
  { label: msg`Align right`, icon: AlignEndVertical, shortcut: 'Alt+D', axis: 'x', share: 1 },
  { label: msg`Align top`, icon: AlignStartHorizontal, shortcut: 'Alt+W', axis: 'y', share: 0 },
  { label: msg`Align middles`, icon: AlignCenterHorizontal, shortcut: 'Alt+V', axis: 'y', share: 0.5 },
  { label: msg`Align bottom`, icon: AlignEndHorizontal, shortcut: 'Alt+S', axis: 'y', share: 1 },
] as const;
const SPREADINGS = [
  { label: msg`Distribute across`, icon: AlignHorizontalSpaceBetween, shortcut: 'Alt+Shift+H', axis: 'x' },
  { label: msg`Distribute down`, icon: AlignVerticalSpaceBetween, shortcut: 'Alt+Shift+V', axis: 'y' },
] as const;

export const ARRANGING_IDS = [...ALIGNINGS, ...SPREADINGS].map((_, index) => `item.arrange.${index}`);

export function arrangingActions(): Action[] {
  const [work, design] = [useProjectStore(), useDesignStore()];
  return [...ALIGNINGS, ...SPREADINGS].map((way, index) => ({
    id: `item.arrange.${index}`,
    label: way.label,
    icon: way.icon,
    shortcut: way.shortcut,
    menu: 'Transform',
    group: 'share' in way ? 'align' : 'distribute',
    enabled: () => work.items.length >= ('share' in way ? 1 : 3) && !work.items.some(({ locked }) => locked),
    run: () =>
      work.putItems(
        way.label,
        'share' in way
          ? alignItems(
              work.project,
              work.items,
              way.axis,
              way.share,
              work.frameIndex,
              isScene(work.canvas) ? work.spec : work.canvas,
              design.gridKeepers(work.items),
            )
          : distributeItems(
              work.project,
              work.items,
              way.axis,
              work.frameIndex,
              design.gridKeepers(work.items),
            ),
      ),
  }));
}

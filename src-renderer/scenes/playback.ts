import { PLAYBACKS, type Project } from '@vfd-studio/design/model';
import { getDriver } from '@vfd-studio/design/modules';
import { msg, type Message } from '@vfd-studio/protocol';
import { useActions } from '../actions/index.ts';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';

type Playback = Project['playback'];

export function playbackLabel(playback: Playback): Message {
  const loop = getDriver(useProjectStore().spec.id).macro ? msg`Loop from power-up` : msg`Loop`;
  return { still: msg`One scene`, once: msg`Once`, loop }[playback];
}

export function choosePlayback(playback: Playback): void {
  useProjectStore().edit(msg`Change playback`, (draft) => void (draft.playback = playback));
}

export function usePlaybackActions(): void {
  const work = useProjectStore();
  useActions(
    PLAYBACKS.map((playback) => ({
      id: `playback.${playback}`,
      label: () => t`Playback: ${t(playbackLabel(playback)).toLowerCase()}`,
      menu: 'Scene',
      group: 'playback',
      checked: () => work.project.playback === playback,
      run: () => choosePlayback(playback),
    })),
  );
}

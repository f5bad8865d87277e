import type { Cue, Scene } from '@vfd-studio/design/model';
import { commandsFromHex } from '@vfd-studio/design/output';
import { getWire, Message, msg, type DisplayModule } from '@vfd-studio/protocol';
import { Power, Sun, Terminal } from 'lucide-vue-next';
import { t } from '../../language/index.ts';
import { explain, type Failure } from '../../ui/notices.ts';

export const seconds = (ms: number): string => t`${Number((ms / 1000).toFixed(2))} s`;

export const TRANSITION_LABELS: Record<Scene['transition'], Message> = {
  cut: msg`Cut`,
  fade: msg`Fade`,
  wipe: msg`Wipe`,
  slide: msg`Slide`,
};

export const CUE_LOOKS = {
  brightness: { title: msg`Dimming cue`, icon: Sun },
  power: { title: msg`Power cue`, icon: Power },
  raw: { title: msg`Command cue`, icon: Terminal },
} as const;

/** A line for each command in the hex text, or what is wrong with it. */
export function readCommands(module: DisplayModule, hex: string): { lines: string[]; failure?: Failure } {
  try {
    return { lines: commandsFromHex(getWire(module), hex).map((command) => module.describe(command)) };
  } catch (error) {
    return { lines: [], failure: explain(error) };
  }
}

export function cueLabel(module: DisplayModule, cue: Cue): string {
  if (cue.kind === 'brightness') return t`Dim to ${cue.percent}%`;
  if (cue.kind === 'power') return cue.on ? t`Power on` : t`Power off`;
  const { lines, failure } = readCommands(module, cue.hex);
  return lines[0] ?? (failure ? t`Unreadable command` : t`No command yet`);
}

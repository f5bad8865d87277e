import { gp1212a02a, msg, type Gp1212a02aCommand, type Step } from '@vfd-studio/protocol';
import { AT_POWER_UP, NEVER_SENT, stepsOf, type HardwareKit } from '../../../compile/hardware-kit.ts';
import { DELETE_MACRO, eraseSector, setClock, STOP_MACRO, type FontId } from '../commands/common.ts';
import { eviction } from '../scene/eviction.ts';
import { flashChecks } from './flash-checks.ts';
import { motionChecks } from './motion-checks.ts';
import { onBlank, textAt } from './parts.ts';
import { screenChecks } from './screen-checks.ts';

const { romFonts, layout } = gp1212a02a.spec;

const afterStop = (command: Gp1212a02aCommand): Step[] => [STOP_MACRO, ...stepsOf(command)];

export const gp1212a02aKit: HardwareKit = {
  controls: {
    attention: [STOP_MACRO],
    // 4-1-4. On is the default, so a reset switches on too.
    power: {
      intervalMs: layout.macro?.powerSwitchMs ?? 0,
      steps: (on) => afterStop({ name: 'setPower', on }),
      after: ({ name, on }) => (name === 'setPower' ? on === true : name === 'reset' || undefined),
    },
    setClock: (now) => afterStop(setClock(now)),
    reset: afterStop({ name: 'reset' }),
    macro: {
      start: afterStop({ name: 'controlMacro', action: 'start' }),
      stop: [STOP_MACRO],
      delete: [STOP_MACRO, DELETE_MACRO],
    },
    sectors: { count: layout.memory?.sectors ?? 0, erase: (sector) => [STOP_MACRO, eraseSector(sector)] },
    eraseFonts: [
      STOP_MACRO,
      {
        command: { name: 'controlUserFonts', action: 'delete' },
        confirm: true,
        erases: msg`the stored user fonts`.text,
      },
    ],
  },
  fonts: romFonts.map((font) => ({ ...font, lastCode: font.id === '6x8' ? 0xff : 0xfcfc })),
  writeLines(fontId, lines) {
    const rows = (romFonts.find(({ id }) => id === fontId)?.height ?? 8) / 8;
    const texts = lines.map((codes, line) => textAt(0, line * rows, fontId as FontId, codes));
    // Only a page of 6x8 can show every code, and so leave none for the placeholders.
    const parts = rows === 1 ? texts : [texts.flat()];
    return onBlank(...parts.flatMap((text) => [...eviction(text), ...text]));
  },
  checks: [...screenChecks, ...motionChecks, ...flashChecks],
  unchecked: {
    'unknown-command': NEVER_SENT,
    'out-of-range': NEVER_SENT,
    'broken-character': NEVER_SENT,
    'start-up': AT_POWER_UP,
    'macro-timing': msg`The times are too short for the eye: it takes a camera or a logic analyser.`,
  },
};

import {
  gp1212a02a,
  Message,
  msg,
  readHexText,
  VfdError,
  type Gp1212a02aCommand,
} from '@vfd-studio/protocol';
import type { Problem } from '../../../compile/compiled.ts';
import { seconds } from '../../../compile/problems/wording.ts';
import type { Slot } from '../../../draw/timeline/schedule.ts';
import { findScene } from '../../../model/find.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import type { Cue } from '../../../model/timing-schema.ts';
import { dimming } from '../commands/common.ts';
import type { MacroMoment } from '../commands/macro.ts';

type CommandName = Gp1212a02aCommand['name'];

const IN_NO_MACRO = msg`which a macro must not hold`;
const WEARS_FLASH = msg`which would rewrite flash each time that the timeline plays`;

/** Why a raw cue may not hold a command. The datasheet forbids the first three (4-5-6). */
const REFUSALS: Partial<Record<CommandName, Message>> = {
  reset: IN_NO_MACRO,
  defineMacro: IN_NO_MACRO,
  controlMacro: IN_NO_MACRO,
  macroWait: msg`which would delay all that follows on the timeline`,
  eraseFlash: WEARS_FLASH,
  writeFlash: WEARS_FLASH,
};

function refusalOf(command: Gp1212a02aCommand): Message | undefined {
  if (command.name === 'controlUserFonts' && command.action !== 'transfer') return WEARS_FLASH;
  return REFUSALS[command.name];
}

/** Throws a `VfdError` unless the text is whole commands that may all stand on a timeline. */
function rawCommands(hex: string): Gp1212a02aCommand[] {
  const decoder = gp1212a02a.wires[0].createDecoder();
  return [...decoder.push(readHexText(hex)), ...decoder.end()].map(({ command, skip, offset }) => {
    if (skip)
      throw new VfdError(
        'input',
        msg`At byte ${offset + 1}: ${skip.words ?? skip.message}`,
        msg`Give whole commands.`,
      );
    const refusal = refusalOf(command);
    if (!refusal) return command;
    const title = gp1212a02a.commands.find(({ name }) => name === command.name)?.title ?? command.name;
    throw new VfdError(
      'input',
      msg`Byte ${offset + 1} starts "${title}", ${refusal}.`,
      msg`Take that command out.`,
    );
  });
}

function cueProblem(scene: Scene, cue: Cue, wording: Omit<Problem, 'fix'>): Problem {
  const apply = (draft: Project): void => {
    const own = findScene(draft, scene.id);
    if (own) own.cues = own.cues.filter(({ id }) => id !== cue.id);
  };
  return { ...wording, sceneId: scene.id, cueId: cue.id, fix: { label: msg`Remove the cue`, apply } };
}

function commandsOf(cue: Cue): Gp1212a02aCommand[] {
  if (cue.kind === 'raw') return rawCommands(cue.hex);
  return [cue.kind === 'power' ? { name: 'setPower', on: cue.on } : dimming(cue.percent)];
}

/** A scene's cues, from its start. All but the power wait for the end of its transition, at `leadMs`. */
export function cueMoments(
  { scene, durationMs }: Slot,
  leadMs: number,
): { moments: MacroMoment[]; problems: Problem[] } {
  const moments: MacroMoment[] = [];
  const problems: Problem[] = [];
  for (const cue of scene.cues.toSorted((a, b) => a.atMs - b.atMs)) {
    const where = msg`at ${seconds(cue.atMs)} in "${scene.name}"`;
    if (cue.atMs >= durationMs) {
      const message = msg`The cue ${where} never comes, since the scene lasts ${seconds(durationMs)}.`;
      const remedy = msg`Move the cue, or make the scene longer.`;
      problems.push(cueProblem(scene, cue, { code: 'cue-after-end', severity: 'warning', message, remedy }));
      continue;
    }
    try {
      const atMs = cue.kind === 'power' ? cue.atMs : Math.max(cue.atMs, leadMs);
      moments.push({ atMs, commands: commandsOf(cue) });
    } catch (error) {
      if (!(error instanceof VfdError)) throw error;
      const message = msg`The raw commands ${where} are refused. ${error.words.message}`;
      const remedy = msg`${error.words.remedy}`;
      problems.push(cueProblem(scene, cue, { code: 'raw-refused', severity: 'error', message, remedy }));
    }
  }
  return { moments, problems };
}

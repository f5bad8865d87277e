import { z } from 'zod';
import { duration, id, MAX_DURATION_MS, MAX_ITEMS } from './schema-parts.ts';

export const PLAYBACKS = ['still', 'once', 'loop'] as const;
export const TRANSITIONS = ['cut', 'fade', 'wipe', 'slide'] as const;

const percent = z.number().min(0).max(100);
/** `atMs` counts from the start of the cue's scene. */
const timed = { id, atMs: z.int().min(0).max(MAX_DURATION_MS) };

const cue = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('brightness'), ...timed, percent }),
  z.strictObject({ kind: z.literal('power'), ...timed, on: z.boolean() }),
  /** Whole commands, as hex text of the module's default wire. */
  z.strictObject({ kind: z.literal('raw'), ...timed, hex: z.string().max(200_000) }),
]);

/** What a scene says of time. */
export const sceneTiming = {
  /** Frames repeat until it is over. Absent: until its scrolls and one round of its frames are through, or else 3 s. */
  durationMs: duration.optional(),
  /** At the scene's start. The module takes its nearest setting. */
  brightness: percent.default(100),
  /** A whole cycle, shown and then dark. */
  blinkMs: duration.default(1000),
  /** Into this scene. It takes the first `transitionMs` of the scene's own time. */
  transition: z.enum(TRANSITIONS).default('cut'),
  transitionMs: duration.default(500),
  cues: z.array(cue).max(MAX_ITEMS).default([]),
};

/** What a project says of time, memory and fields. */
export const projectTiming = {
  /** `still` sends one scene. The others send the timeline: as a macro, where the module has one. */
  playback: z.enum(PLAYBACKS).default('still'),
  /** Flash sectors that the compiler leaves alone. */
  reservedSectors: z.array(z.int().min(1).max(64)).max(64).default([]),
  /** Pictures at addresses of the user's choice. `memory` is an id among the emulator's memories. */
  pins: z
    .array(z.strictObject({ pictureId: id, memory: id, address: z.int().min(0) }))
    .max(MAX_ITEMS)
    .default([]),
  /** `{name}` in a text is filled when sending. The sample stands in for it while designing. No two units share a unique field's value. */
  fields: z
    .array(
      z.strictObject({ name: id, sample: z.string().max(200).optional(), unique: z.boolean().optional() }),
    )
    .max(100)
    .default([]),
};

export type Cue = z.output<typeof cue>;

import { z } from 'zod';
import { conditionSchema } from './condition.ts';
import { fieldSchema, MAX_FIELDS } from './field-schema.ts';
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
  /** Makes it an alert: it has no turn in the timeline, and breaks into it for as long as this holds. */
  alert: conditionSchema.optional(),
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
  /** `{name}` in a text shows one, and widgets and conditions name them. */
  fields: z.array(fieldSchema).max(MAX_FIELDS).default([]),
};

export type Cue = z.output<typeof cue>;

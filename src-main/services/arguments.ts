import { NATIVE_TEXTS, SOURCE_KINDS, type StudioCalls } from '@vfd-studio/api';
import { fontRequestSchema } from '@vfd-studio/design/fonts';
import { projectSchema } from '@vfd-studio/design/model';
import { z } from 'zod';
import { profileSchema } from '../devices/profiles.ts';
import { path, serialTarget, target, words } from '../devices/target-schema.ts';
import { liveSettingsSchema, sourceSettingsSchema } from './live-settings.ts';
import { stationSchema } from './station-service.ts';

const MAX_WAIT_MS = 86_400_000;
const MAX_UNITS_AT_ONCE = 256;

const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes');

/** Only the shape: the module's encoder checks names and ranges before anything is sent. */
const command = z
  .object({ name: words })
  .catchall(z.union([z.number(), z.string(), z.boolean(), bytes, z.undefined()]));

const steps = z.array(
  z.strictObject({
    command,
    waitMs: z.number().min(0).max(MAX_WAIT_MS).optional(),
    confirm: z.boolean().optional(),
    erases: words.optional(),
    label: words.optional(),
  }),
);

const picture = z
  .object({ width: z.int().positive(), height: z.int().positive(), dots: bytes })
  .refine(({ width, height, dots }) => dots.length === width * height, 'a picture has one byte a dot');

const screen = z.union([z.strictObject({ still: picture }), z.strictObject({ steps })]);

const label = z.string().max(500);

const menuItem = z.object({
  actionId: label,
  label,
  shortcut: z.string().max(50).optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});

const menu = z.object({ label, groups: z.array(z.array(menuItem).max(100)).max(50) });

const values = z.record(words, words);

const fieldSources = z
  .strictObject({
    fixed: values,
    counters: values,
    scanned: z.array(words),
    table: z.strictObject({ name: words, bytes, trailingRows: z.enum(['skip', 'flash']).optional() }),
    unique: z.record(words, z.boolean()),
    otherJobs: z.enum(['carry-on', 'reuse']),
  })
  .partial();

const usbId = z.hex().length(4);
const adapter = z.strictObject({ vendorId: usbId, productId: usbId });
const logQuery = z.strictObject({ text: words, limit: z.int().positive() }).partial();

const handle = z.string().max(64);
const name = z.string().max(1024);
const file = z.object({ handle, name, folder: z.string(), revision: z.string().max(64).optional() });

/** What each call accepts from the renderer. */
export const ARGUMENTS = {
  hostInfo: z.tuple([]),
  setMenus: z.tuple([
    z.array(menu).max(20),
    z
      .partialRecord(z.enum(Object.values(NATIVE_TEXTS).map(({ key }) => key)), z.string().max(500))
      .optional(),
  ]),

  listPorts: z.tuple([]),
  connect: z.tuple([words, target]),
  listWirings: z.tuple([words]),
  disconnect: z.tuple([]),
  planSend: z.tuple([words, target, steps]),
  linkCost: z.tuple([words, target]),
  send: z.tuple([steps]),
  cancelSend: z.tuple([]),
  mirror: z.tuple([screen]),
  exchange: z.tuple([steps]),
  lookAtVirtual: z.tuple([]),
  powerCycleVirtual: z.tuple([]),
  watchTraffic: z.tuple([z.boolean()]),
  listen: z.tuple([words, serialTarget]),
  stopListening: z.tuple([]),

  listSavedLinks: z.tuple([]),
  saveProfile: z.tuple([profileSchema]),
  deleteProfile: z.tuple([z.string()]),
  rememberLink: z.tuple([z.string(), target]),
  probePort: z.tuple([z.string(), path]),
  cancelProbe: z.tuple([]),

  productionState: z.tuple([]),
  openProductionJob: z.tuple([words, bytes]),
  planUnit: z.tuple([target, values.nullish()]),
  setFieldSources: z.tuple([fieldSources]),
  setOperator: z.tuple([words]),
  startUnits: z.tuple([z.array(target).min(1).max(MAX_UNITS_AT_ONCE), values.nullish()]),
  cancelUnit: z.tuple([words]),
  // An argument that is undefined arrives as null.
  retryUnit: z.tuple([words, target.nullish()]),
  unitPicture: z.tuple([words]),
  judgeUnit: z.tuple([words, z.enum(['passed', 'rejected'])]),
  clearUnits: z.tuple([z.array(words)]),
  setAutoFlash: z.tuple([target.nullable(), adapter.nullish()]),
  readFlashLog: z.tuple([logQuery.nullish()]),
  exportFlashLog: z.tuple([]),

  readStation: z.tuple([]),
  keepStation: z.tuple([stationSchema]),
  readKeptFile: z.tuple([z.enum(['job', 'table'])]),
  keepFile: z.tuple([z.enum(['job', 'table']), words, bytes]),

  readLiveSettings: z.tuple([]),
  keepLiveSettings: z.tuple([liveSettingsSchema]),
  followProject: z.tuple([projectSchema]),
  startSources: z.tuple([z.uuid(), sourceSettingsSchema, projectSchema]),
  stopSources: z.tuple([z.array(z.enum(SOURCE_KINDS))]),

  takeLaunchProject: z.tuple([]),
  listRecentFiles: z.tuple([]),
  listProjectsFolder: z.tuple([]),
  chooseProject: z.tuple([]),
  openProject: z.tuple([handle]),
  readProject: z.tuple([name, bytes]),
  fileRevision: z.tuple([handle]),
  settingsWarning: z.tuple([]),
  keepDraft: z.tuple([z.uuid(), projectSchema, file.nullable()]),
  dropDraft: z.tuple([z.uuid()]),
  listDrafts: z.tuple([]),
  recoverDraft: z.tuple([name, z.uuid()]),
  discardDraft: z.tuple([name]),
  saveProject: z.tuple([handle, projectSchema]),
  saveProjectAs: z.tuple([name, projectSchema, z.boolean()]),
  importFont: z.tuple([name, bytes, fontRequestSchema, name.optional()]),
  cancelFontImport: z.tuple([name]),
  readCArrays: z.tuple([name, bytes]),
  decodePicture: z.tuple([name, bytes]),

  saveExport: z.tuple([z.string().min(1).max(255), bytes]),
} satisfies { [Call in keyof StudioCalls]: z.ZodType<Parameters<StudioCalls[Call]>> };

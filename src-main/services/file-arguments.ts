import type { FileCalls } from '@vfd-studio/api';
import { fontRequestSchema } from '@vfd-studio/design/fonts';
import { projectSchema } from '@vfd-studio/design/model';
import { z } from 'zod';

const handle = z.string().max(64);
const name = z.string().max(1024);
const file = z.object({ handle, name, folder: z.string(), revision: z.string().max(64).optional() });
export const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'expected bytes');

/** What a host checks each call from the window against. */
export const fileArguments = {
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
  importFont: z.tuple([name, bytes, fontRequestSchema]),
  readCArrays: z.tuple([name, bytes]),
  decodePicture: z.tuple([name, bytes]),
} satisfies { [Call in keyof FileCalls]: z.ZodType<Parameters<FileCalls[Call]>> };

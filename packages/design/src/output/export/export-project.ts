import { english, listOf, Message, msg, VfdError, type Words } from '@vfd-studio/protocol';
import { strToU8 } from 'fflate';
import type { Project } from '../../model/schema.ts';
import type { Exporter, ExportField, ExportOption, ExportValues, FolderFiles } from './exporter.ts';
import { withFileList, zipFolder } from './folder.ts';

export interface ExportSetting {
  readonly option: ExportOption;
  readonly field: ExportField;
  readonly value: string;
  /** Set where the value that was asked for is not allowed, and the initial one stands in for it. */
  readonly refusal?: VfdError;
}

export interface ExportedFile {
  readonly fileName: string;
  readonly bytes: Uint8Array;
  readonly text?: string;
  /** Set where the bytes are a zip of these. */
  readonly folder?: FolderFiles;
  readonly preview?: string;
  readonly notes: readonly Message[];
}

/** Leaves room for four bytes a character within a file system's 255. */
const MOST_NAME_CHARACTERS = 50;

function accept(field: ExportField, asked: string): string | undefined {
  if (field.kind === 'flag') return asked === 'yes' || asked === 'no' ? asked : undefined;
  if (field.kind === 'number') {
    const fits = /^\d+$/.test(asked) && Number(asked) >= field.min && Number(asked) <= field.max;
    return fits ? String(Number(asked)) : undefined;
  }
  const { choices } = field;
  const named = (label: Words): boolean => english(label).normalize() === asked.normalize();
  return (choices.find(({ value }) => value === asked) ?? choices.find(({ label }) => named(label)))?.value;
}

function allowed(field: ExportField): Message {
  if (field.kind === 'flag') return msg`Give yes or no.`;
  if (field.kind === 'number') return msg`Give a whole number from ${field.min} to ${field.max}.`;
  const choices = field.choices.map(({ value, label }) =>
    value === english(label) ? value : msg`${value} (${label})`,
  );
  return msg`Use one of: ${listOf(choices)}.`;
}

/** The options that apply, each with its value. A choice can be asked for by its label too. */
export function exportSettings(project: Project, exporter: Exporter, asked: ExportValues): ExportSetting[] {
  const values: Record<string, string> = {};
  return exporter.options.flatMap((option) => {
    const field = option.field(project, values);
    if (!field) return [];
    const wanted = asked[option.id];
    const accepted = wanted === undefined ? field.initial : accept(field, wanted);
    const message = msg`"${wanted ?? field.initial}" is not a valid ${option.id} for this export.`;
    const refusal = accepted === undefined ? new VfdError('input', message, allowed(field)) : undefined;
    const value = (values[option.id] = accepted ?? field.initial);
    return { option, field, value, refusal };
  });
}

export const exportValues = (settings: readonly ExportSetting[]): ExportValues =>
  Object.fromEntries(settings.map(({ option, value }) => [option.id, value]));

/** A name that every file system takes. */
export function exportFileName(subject: string, extension: string): string {
  const cleaned = subject.replace(/[<>:"/\\|?*\p{Cc}\p{Cf}\p{Cs}]+/gu, '-').replace(/^[-. ]+/, '');
  const stem = [...cleaned].slice(0, MOST_NAME_CHARACTERS).join('').trim();
  return (/^((con|prn|aux|nul|com\d|lpt\d)(\..*)?)?$/i.test(stem) ? 'Untitled' : stem) + extension;
}

/** Refuses an option that is not allowed or would have no effect. */
export function exportProject(project: Project, exporter: Exporter, asked: ExportValues = {}): ExportedFile {
  const settings = exportSettings(project, exporter, asked);
  const refusal = settings.find((setting) => setting.refusal)?.refusal;
  if (refusal) throw refusal;
  const values = exportValues(settings);
  const stray = Object.keys(asked).find((id) => asked[id] !== undefined && !Object.hasOwn(values, id));
  if (stray) {
    const ids = Object.keys(values).join(', ') || 'none';
    const message = msg`The option "${stray}" does not apply to this ${exporter.id} export.`;
    throw new VfdError('input', message, msg`Leave it out. The options that apply are: ${ids}.`);
  }
  const { subject, contents, preview, notes = [] } = exporter.write(project, values);
  const distinct = new Map(notes.map((note) => [note.text, note]));
  const file = {
    fileName: exportFileName(subject, exporter.extension),
    preview,
    notes: [...distinct.values()],
  };
  if (typeof contents === 'string') return { ...file, text: contents, bytes: strToU8(contents) };
  if (contents instanceof Uint8Array) return { ...file, bytes: contents };
  const folder = withFileList(contents);
  return { ...file, folder, bytes: zipFolder(subject, folder) };
}

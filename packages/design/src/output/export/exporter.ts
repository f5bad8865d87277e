import { Message, type Words } from '@vfd-studio/protocol';
import type { Project } from '../../model/schema.ts';

export interface ExportChoice {
  readonly value: string;
  readonly label: Words;
}

/** What an option may be for one project. A flag is `yes` or `no`. */
export type ExportField = { readonly initial: string } & (
  | { readonly kind: 'choice'; readonly choices: readonly ExportChoice[] }
  | { readonly kind: 'number'; readonly min: number; readonly max: number }
  | { readonly kind: 'flag' }
);

/** By option id. */
export type ExportValues = Readonly<Record<string, string | undefined>>;

/** A field in the dialog and `--id` on the command line. */
export interface ExportOption {
  readonly id: string;
  readonly label: Message;
  readonly help: string;
  /** It takes no value on the command line. */
  readonly isFlag?: boolean;
  /** Undefined where it does not apply. `earlier` holds the values of the options before it. */
  field(project: Project, earlier: ExportValues): ExportField | undefined;
}

/** Text files by their paths, which have forward slashes. */
export type FolderFiles = Readonly<Record<string, string>>;

export interface Exported {
  /** What was exported, for the file's name. */
  readonly subject: string;
  /** Text is saved as UTF-8. A folder is saved as a zip, or as itself. */
  readonly contents: string | Uint8Array | FolderFiles;
  /** What the dialog shows in place of the contents. */
  readonly preview?: string;
  /** What the user should know before using the file. */
  readonly notes?: readonly Message[];
}

export interface Exporter {
  readonly id: string;
  readonly label: Words;
  readonly group: Message;
  readonly description: Message;
  readonly extension: string;
  /** Set where a browser can show the result as a picture. */
  readonly pictureType?: string;
  /** Set where fields stay open in the file, so the export needs no values for them. */
  readonly keepsFields?: boolean;
  readonly options: readonly ExportOption[];
  /** `values` has a valid value for each option that applies. */
  write(project: Project, values: ExportValues): Exported;
}

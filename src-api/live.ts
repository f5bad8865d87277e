import type { Project, Value } from '@vfd-studio/design/model';
import type { GlassCare } from '@vfd-studio/design/output';
import type { Words } from '@vfd-studio/protocol';

/** Where live values come from. These are flags or the user's settings, and never part of a project. */
export interface SourceSettings {
  readonly http?: { readonly host?: string; readonly port: number; readonly token?: string };
  readonly mqtt?: {
    /** Its path is the prefix of the topics. */
    readonly url: string;
    readonly username?: string;
    readonly password?: string;
    /** In PEM: the authority to trust, and this client's own certificate and key. */
    readonly ca?: string;
    readonly certificate?: string;
    readonly key?: string;
    /** Any topic can give a field: its whole payload, or the dotted `key` of its JSON. */
    readonly topics?: readonly { readonly field: string; readonly topic: string; readonly key?: string }[];
  };
  /** This computer's own figures. */
  readonly system?: boolean;
}

export const SOURCE_KINDS = ['http', 'mqtt', 'system'] as const;
export type SourceKind = (typeof SOURCE_KINDS)[number];

export const MAX_PEM_BYTES = 2 ** 19;

/** A certificate or a key, with the name of the file that it came from. */
export interface PemFile {
  readonly name: string;
  readonly pem: string;
}

/** What the application keeps between sessions. It holds no secret, and does not say that any source is on. */
export interface LiveSettings {
  http: { host: string; port: number };
  mqtt: {
    url: string;
    username: string;
    ca?: PemFile;
    certificate?: PemFile;
    topics: { field: string; topic: string; key: string }[];
  };
  care: GlassCare;
}

export const NEW_LIVE_SETTINGS: LiveSettings = {
  http: { host: '127.0.0.1', port: 8080 },
  mqtt: { url: '', username: '', topics: [] },
  care: {},
};

/** A broker's URL without any `:password` before its host. The URL need not be valid. */
export const withoutPassword = (url: string): string =>
  url.replace(/^((?:[^:/]*:\/\/)?[^:/]*):(?!\/\/).*@/s, '$1@');

/** Of a source that is on. */
export interface SourceStatus {
  readonly address?: string;
  /** How many requests, messages or readings it has delivered. */
  readonly taken: number;
  /** Its last refusal, or its last news of the broker. */
  readonly note?: { readonly words: Words; readonly atMs: number };
}

export type SourceStatuses = Partial<Record<SourceKind, SourceStatus>>;

/** For each field, the values that came since the last batch, oldest first. */
export type ValueBatch = (readonly [name: string, values: Value[]])[];

export interface LiveCalls {
  readLiveSettings(): Promise<LiveSettings>;
  keepLiveSettings(settings: LiveSettings): Promise<void>;
  /** The project whose fields judge the values, and which `/screen.png` draws. Values that still suit it stay. */
  followProject(project: Project): Promise<void>;
  /** Switches on each source that is named, in place of any of its kind. All end when this window goes. */
  startSources(windowId: string, settings: SourceSettings, project: Project): Promise<void>;
  stopSources(kinds: readonly SourceKind[]): Promise<void>;
}

export interface LiveEvents {
  sourcesChanged: SourceStatuses;
  valuesArrived: ValueBatch;
}

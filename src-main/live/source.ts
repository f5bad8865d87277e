import type { Field, Value } from '@vfd-studio/design/model';
import type { Picture, Words } from '@vfd-studio/protocol';

/** What a source of live values feeds. */
export interface ValueSink {
  readonly fields: readonly Field[];
  /** Takes all of them, or throws a `VfdError` and takes none. */
  set(values: Readonly<Record<string, unknown>>): void;
  values(): Readonly<Record<string, Value>>;
  /** What the glass shows. */
  picture(): Picture | Promise<Picture>;
  /** Tells the user of a refused value, or of a broker that went away or came back. */
  note(words: Words): void;
  /** Hears why a request was refused. Its sender has been told. */
  refused?(words: Words): void;
}

export interface Source {
  /** Where it listens, if it does. */
  readonly address?: string;
  close(): Promise<void>;
}

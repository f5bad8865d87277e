import {
  SOURCE_KINDS,
  type LiveCalls,
  type LiveEvents,
  type SourceKind,
  type SourceSettings,
  type SourceStatus,
} from '@vfd-studio/api';
import type { Project } from '@vfd-studio/design/model';
import type { Words } from '@vfd-studio/protocol';
import type { Source, ValueSink } from '../live/source.ts';
import { openSources } from '../live/sources.ts';
import { createTurns } from '../system/in-turn.ts';
import type { Settings } from '../system/settings.ts';
import { FollowedValues } from './followed-values.ts';
import { LIVE_SETTINGS } from './live-settings.ts';

/** The page hears at most this often, however fast values come. */
const BATCH_MS = 40;

interface Running {
  readonly source: Source;
  readonly status: { -readonly [Key in keyof SourceStatus]: SourceStatus[Key] };
}

interface LiveService extends LiveCalls {
  windowClosed(windowId: string): Promise<void>;
  close(): Promise<void>;
}

/** The sources of live values in the application. It opens none until the page asks. */
export function createLiveService(
  emit: <E extends keyof LiveEvents>(event: E, payload: LiveEvents[E]) => void,
  settings: Settings,
): LiveService {
  const running = new Map<SourceKind, Running>();
  const inTurn = createTurns();
  let followed: FollowedValues | undefined;
  let owner: string | undefined;
  let timer: NodeJS.Timeout | undefined;

  function tell(): void {
    clearTimeout(timer);
    timer = undefined;
    const batch = followed?.takeBatch() ?? [];
    if (batch.length > 0) emit('valuesArrived', batch);
    emit('sourcesChanged', Object.fromEntries(Array.from(running, ([kind, { status }]) => [kind, status])));
  }

  function sinkFor(values: FollowedValues, status: Running['status']): ValueSink {
    const note = (words: Words): void => {
      status.note = { words, atMs: Date.now() };
      timer ??= setTimeout(tell, BATCH_MS);
    };
    return {
      get fields() {
        return values.fields;
      },
      set(given) {
        values.set(given);
        status.taken++;
        timer ??= setTimeout(tell, BATCH_MS);
      },
      values: () => values.values,
      picture: () => values.picture(),
      note,
      refused: note,
    };
  }

  async function stop(kinds: readonly SourceKind[]): Promise<void> {
    for (const kind of kinds) {
      const source = running.get(kind)?.source;
      running.delete(kind);
      await source?.close();
    }
    if (running.size === 0) followed = undefined;
    tell();
  }

  async function start(kind: SourceKind, chosen: SourceSettings, values: FollowedValues): Promise<void> {
    const status: Running['status'] = { taken: 0 };
    const source = await openSources({ [kind]: chosen[kind] }, sinkFor(values, status));
    status.address = source.address;
    running.set(kind, { source, status });
  }

  async function follow(project: Project): Promise<void> {
    const system = running.get('system');
    if (!followed?.follow(project) || !system) return;
    // It picks its figures by the fields' names when it opens.
    await system.source.close();
    await start('system', { system: true }, followed);
    tell();
  }

  return {
    readLiveSettings: () => settings.read(LIVE_SETTINGS),
    keepLiveSettings: (kept) => settings.update(LIVE_SETTINGS, () => kept),
    followProject: (project) => inTurn(() => follow(project)),
    startSources: (windowId, chosen, project) =>
      inTurn(async () => {
        const kinds = SOURCE_KINDS.filter((kind) => chosen[kind]);
        // Another window's sources feed another project.
        await stop(windowId === owner ? kinds : SOURCE_KINDS);
        owner = windowId;
        const values = (followed ??= new FollowedValues(project));
        await follow(project);
        for (const kind of kinds) await start(kind, chosen, values);
        tell();
      }),
    stopSources: (kinds) => inTurn(() => stop(kinds)),
    windowClosed: (windowId) => inTurn(() => stop(windowId === owner ? SOURCE_KINDS : [])),
    close: () => inTurn(() => stop(SOURCE_KINDS)),
  };
}

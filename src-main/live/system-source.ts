import { findField, MAX_POINTS, withValue, type Field } from '@vfd-studio/design/model';
import { listOf, msg, type Message } from '@vfd-studio/protocol';
import { errorWords } from '../system/disk-errors.ts';
import type { Source, ValueSink } from './source.ts';
import { createMeters, type Figures, type Meter } from './system-figures.ts';

/** In seconds, between tries of a meter that gave nothing. */
const RETRY = 60;
/** How long a slow meter may hold back the others. Its figures then go with the next second's. */
const PATIENCE_MS = 200;

/** Within the field's range. A text gets whole numbers. */
function fitted(field: Field, figure: NonNullable<Figures[string]>): unknown {
  const fit = (value: number): number =>
    'min' in field ? Math.min(field.max, Math.max(field.min, value)) : Math.round(value);
  if (typeof figure === 'string') return figure;
  return typeof figure === 'number' ? fit(figure) : figure.slice(0, MAX_POINTS).map(fit);
}

/** Gives this computer's figures to the fields that bear their names, as one update a second. */
export async function openSystemSource(
  sink: ValueSink,
  all: readonly Meter[] = createMeters(),
): Promise<Source> {
  const meters = all
    .map((meter) => ({ meter, fields: meter.names.flatMap((name) => findField(sink, name) ?? []), dueIn: 0 }))
    .filter(({ fields }) => fields.length > 0);
  if (meters.length === 0) {
    const names = listOf(
      all.flatMap((meter) => meter.names),
      'or',
    );
    sink.note(msg`No field is named after a figure of this computer. Name one ${names}.`);
    return { close: () => Promise.resolve() };
  }

  let values: Record<string, unknown> = {};
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;
  const told = new Set<string>();
  function tell(name: string, words: Message): void {
    if (!isClosed && !told.has(name)) sink.note(words);
    told.add(name);
  }

  function take(field: Field, figure: Figures[string]): boolean {
    const { name } = field;
    if (figure === undefined || Number.isNaN(figure)) {
      tell(name, msg`This computer does not give {${name}}.`);
      return false;
    }
    try {
      values[name] = withValue(field, fitted(field, figure)).sample;
    } catch (error) {
      tell(name, msg`This computer's figure does not suit its field. ${errorWords(error)}`);
    }
    return true;
  }

  async function read(entry: (typeof meters)[number]): Promise<void> {
    if (--entry.dueIn > 0) return;
    entry.dueIn = Infinity;
    const figures = await (async () => entry.meter.read())().catch((): Figures => ({}));
    const given = figures && entry.fields.filter((field) => take(field, figures[field.name]));
    entry.dueIn = !given ? 1 : given.length > 0 ? (entry.meter.every ?? 1) : RETRY;
  }

  async function tick(leastMs = 0): Promise<void> {
    await new Promise((resolve) => {
      const patience = setTimeout(resolve, PATIENCE_MS);
      void Promise.all(meters.map(read)).then(() => resolve(clearTimeout(patience)));
    });
    if (isClosed) return;
    try {
      if (Object.keys(values).length > 0) sink.set(values);
    } catch (error) {
      tell('', msg`This computer's figure does not suit its field. ${errorWords(error)}`);
    }
    values = {};
    // Just after the clock's next second, so that `seconds` skips none.
    timer = setTimeout(() => void tick(), leastMs + 1005 - ((Date.now() + leastMs) % 1000));
  }

  // A rate over a few milliseconds would be noise.
  await tick(500);
  return {
    close() {
      isClosed = true;
      clearTimeout(timer);
      return Promise.resolve();
    },
  };
}

import type { CProgram } from '../../compile/c-program.ts';
import { allFields } from '../../compile/field-values.ts';
import { distinctWords } from '../../compile/source-text.ts';
import { unitsOf, type Field, type RangedField } from '../../model/field-schema.ts';
import { BOTH_VIEWS, cFunction, withViews } from './code.ts';
import type { CField, CFields, FieldCode } from './field-code.ts';
import { seriesCode, withHistory } from './points.ts';
import { textFieldCode } from './text-field.ts';

/** For a setter's comment, such as "In steps of 0.1 °C, from -200 (-20 °C) to 500 (50 °C)." */
function rangeInWords(field: RangedField): string {
  const { min, max, decimals } = field;
  const unit = 'unit' in field ? field.unit.trim() : '';
  const read = (value: number): string => `${value.toFixed(decimals)} ${unit}`.trim();
  if (decimals === 0) return `From ${unitsOf(field, min)} to ${`${unitsOf(field, max)} ${unit}`.trim()}.`;
  const end = (value: number): string => `${unitsOf(field, value)} (${read(value)})`;
  return `In steps of ${read(10 ** -decimals)}, from ${end(min)} to ${end(max)}.`;
}

function fieldCode(program: CProgram, field: Field, word: string, member: string): FieldCode {
  const changed = `now->${member} != shown->${member}`;
  const assign = (value: string): string[] => [`display->now.${member} = ${value};`];
  if (field.type === 'switch') {
    program.viewMembers.add(`bool ${member};`);
    const example = [String(field.sample)];
    return {
      parameters: ['bool value'],
      about: 'True is on.',
      example,
      set: assign('value'),
      sample: assign(example.join()),
      changed,
    };
  }
  if (field.type === 'series') return seriesCode(program, field, word, rangeInWords(field));
  if (field.type !== 'number') return textFieldCode(program, field, member);
  program.viewMembers.add(`int32_t ${member};`);
  const [min, max, sample] = [field.min, field.max, field.sample].map((value) =>
    String(unitsOf(field, value)),
  );
  const set = assign(`value < ${min} ? ${min} : value > ${max} ? ${max} : value`);
  const about = `${rangeInWords(field)} A number beyond that is taken as the nearest end.`;
  return {
    parameters: ['int32_t value'],
    about,
    example: [`${sample}`],
    set,
    sample: assign(`${sample}`),
    changed,
  };
}

/** Gives each field its place in the view and its setter. */
export function writeFields(program: CProgram): CFields {
  const fields = allFields(program.project);
  const words = distinctWords(
    fields.map(({ name }) => name),
    'field',
  );
  const samples: string[] = [];
  const ageing: string[] = [];
  const written = fields.flatMap((field, at): CField[] => {
    const word = words[at] ?? '';
    const member = `value_${word}`;
    const plain = fieldCode(program, field, word, member);
    const code = field.type === 'number' ? withHistory(program, field, word, plain) : plain;
    const { staleMs } = field;
    const [stale, life] = [`stale_${word}`, `life_${word}`];
    const renew = staleMs ? [`display->${life} = RENEWED;`] : [];
    const lasts = staleMs && `It shows as unknown unless it is set again within ${staleMs} ms.`;
    program.calls.push({
      name: `set_${word}`,
      parameters: code.parameters,
      about: [`Sets {${field.name}}.`, code.about, lasts].filter(Boolean).join(' '),
      example: code.example,
      body: [...code.set, ...renew],
    });
    samples.push(...code.sample, ...renew);
    const own: CField = { field, word, value: (view) => `${view}->${member}`, changed: code.changed };
    if (!staleMs) return [own];
    program.viewMembers.add(`bool ${stale};`);
    program.displayMembers.add(`uint32_t ${life}; /* the ms until it is stale */`);
    ageing.push(`display->now.${stale} = grow_stale(&display->${life}, elapsed_ms, ${staleMs}u);`);
    const changed = `(${code.changed} || now->${stale} != shown->${stale})`;
    return [{ ...own, isStale: (view) => `${view}->${stale}`, changed }];
  });
  const differences = written.map(({ changed }) => `if (${changed}) return true;`);
  program.add(cFunction('void set_samples(vfd_display *display)', samples));
  program.add(cFunction('void age_values(vfd_display *display, uint32_t elapsed_ms)', ageing));
  program.add(
    cFunction(
      'bool values_differ(const vfd_display *display)',
      withViews(BOTH_VIEWS, [...differences, 'return false;']),
    ),
  );
  return new Map(written.map((one) => [one.field.name, one]));
}

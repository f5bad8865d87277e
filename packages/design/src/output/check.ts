import { getModule, listOf, msg, type Message } from '@vfd-studio/protocol';
import type { Compiled, Problem } from '../compile/compiled.ts';
import { extremesOf, satisfying, sweepOf, widest } from '../compile/extremes.ts';
import { holds, type Condition } from '../model/condition.ts';
import { findField, type Field } from '../model/field-schema.ts';
import { fieldsOfItem, widgetField } from '../model/field-uses.ts';
import { quoteValue } from '../model/field-value.ts';
import { findPicture } from '../model/find.ts';
import type { Item } from '../model/items/kinds.ts';
import type { Project, Scene } from '../model/schema.ts';
import { textFont } from '../model/text/text-font.ts';
import { typeset } from '../model/text/typeset.ts';
import { DARK, LIT } from '../raster/raster.ts';
import { compileProject, compileScene } from './compile.ts';

/** Fields with other values than their samples. Of two with one name, the first counts. */
type Trial = readonly Field[];

/** Which item is left without a user character is a matter of chance, so the lack is one problem a scene. */
const identity = ({ code, sceneId, itemId, cueId }: Problem): string =>
  JSON.stringify([code, sceneId, code === 'too-many-user-characters' || itemId, cueId]);

const under = (project: Project, trial: Trial): Project => ({
  ...project,
  fields: project.fields.map((field) => findField({ fields: trial }, field.name) ?? field),
});

function inWords(field: Field): Message {
  const { name } = field;
  if (field.isStale) return msg`{${name}} is stale`;
  if (field.type === 'switch') return field.sample ? msg`{${name}} is on` : msg`{${name}} is off`;
  if (field.type === 'number') return msg`{${name}} is ${String(field.sample)}`;
  if (field.sample.length === 0) return msg`{${name}} is empty`;
  return field.type === 'series' && new Set(field.sample).size === 1
    ? msg`{${name}} is full of ${String(field.sample[0])}`
    : msg`{${name}} is ${quoteValue(field.sample)}`;
}

/** The values that a scene is tried with. `free` are the fields that may change. */
function trialsOf(project: Project, scene: Scene, free: readonly Field[]): Trial[] {
  const withPicture = (item: Item): Item[] => [
    item,
    ...(('pictureId' in item && findPicture(project, item.pictureId)?.items) || []),
  ];
  const items = scene.items.flatMap(withPicture).filter(({ visible }) => visible);
  const named = (names: readonly (string | undefined)[]): Field[] =>
    free.filter(({ name }) => names.includes(name));
  const meeting = (condition?: Condition): Field[] =>
    condition ? named([condition.field]).flatMap((field) => satisfying(field, condition) ?? []) : [];
  const alerted = meeting(scene.alert);

  const ofItems = items.flatMap((item): Trial[] => {
    const own = named(fieldsOfItem(item));
    if (own.length === 0) return [];
    const font = 'font' in item && textFont(item.font, project);
    const widthOf = (text: string): number =>
      font ? typeset(text, font, { ink: LIT, paper: DARK }).raster.width : text.length;
    const shown = [...meeting(item.when), ...alerted];
    const longest = 'text' in item ? own.map((field) => widest(field, widthOf)) : [];
    const singles = [...own.flatMap(extremesOf), ...longest].map((field) => [field, ...shown]);
    return [shown, ...singles, [...longest, ...shown], [...shown, ...longest]];
  });
  const allShown = [...alerted, ...items.flatMap(({ when }) => meeting(when))];
  if (!getModule(project.module).spec.glass.cell) return [alerted, ...ofItems, allShown];

  // Each widget in turn takes the value that needs most user characters beside those before it.
  const need = (trial: Trial): number =>
    compileScene(under(project, trial), scene).memory.reduce((sum, { used }) => sum + used, 0);
  let [worst, most] = [allShown, need(allShown)];
  for (const field of named(items.map(widgetField))) {
    const before = worst;
    for (const trial of sweepOf(field).map((one) => [one, ...before])) {
      const needed = scene.alert && !holds(under(project, trial), scene.alert) ? 0 : need(trial);
      if (needed > most) [worst, most] = [trial, needed];
    }
  }
  return [alerted, ...ofItems, allShown, worst];
}

/** Adds to `known` what it finds. */
function problemsAtExtremes(
  project: Project,
  scene: Scene,
  free: readonly Field[],
  known: Set<string>,
): Problem[] {
  const tried = new Map<string, readonly Problem[]>();
  function problemsUnder(trial: Trial): readonly Problem[] {
    const [key, valued] = [JSON.stringify(trial), under(project, trial)];
    if (scene.alert && !holds(valued, scene.alert)) return [];
    if (!tried.has(key)) tried.set(key, compileScene(valued, scene).problems);
    return tried.get(key) ?? [];
  }
  const trials = trialsOf(project, scene, free)
    .map((trial) => under(project, trial).fields.filter((field) => !project.fields.includes(field)))
    .filter((trial) => trial.length > 0);
  if (trials.length > 0) for (const problem of problemsUnder([])) known.add(identity(problem));

  const found: Problem[] = [];
  for (const trial of trials) {
    for (const problem of problemsUnder(trial)) {
      const key = identity(problem);
      if (known.has(key)) continue;
      known.add(key);
      const again = (values: Trial): Problem | undefined =>
        problemsUnder(values).find((one) => identity(one) === key);
      // Only the values that it takes are named.
      const causes = trial.reduce((kept, field) => {
        const fewer = kept.filter((one) => one !== field);
        return again(fewer) ? fewer : kept;
      }, trial);
      const { message, ...rest } = again(causes) ?? problem;
      // A fix was made for these values, and could write them into the design.
      found.push({
        ...rest,
        severity: 'warning',
        fix: undefined,
        message: msg`When ${listOf(causes.map(inWords), 'and')}: ${message}`,
      });
    }
  }
  return found;
}

/** `compileProject`, and after its problems those that only other values cause. The fields named in `fixed` keep theirs. */
export function checkProject(project: Project, fixed: readonly string[] = []): Compiled {
  const compiled = compileProject(project);
  const free = project.fields.filter(({ name }) => !fixed.includes(name));
  if (free.length === 0) return compiled;
  const known = new Set(compiled.problems.map(identity));
  const unpinned = { ...project, pins: [] };
  const more = project.scenes.flatMap((scene) => problemsAtExtremes(unpinned, scene, free, known));
  return { ...compiled, problems: [...compiled.problems, ...more] };
}

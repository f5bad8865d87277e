import type { ValueBatch } from '@vfd-studio/api';
import { allFields } from '@vfd-studio/design/compile';
import { MAX_POINTS, type Field, type Project, type Value } from '@vfd-studio/design/model';
import { createHostPlayer, LiveValues } from '@vfd-studio/design/output';
import { getModule, VfdError, VirtualModule, type Picture } from '@vfd-studio/protocol';

/** What the sources have given to a project that is being edited meanwhile. */
export class FollowedValues {
  readonly #startMs = performance.now();
  /** A number keeps as many values as a graph can show, any other field its last. `unsent` counts from the end. */
  readonly #given = new Map<string, { values: Value[]; ms: number; unsent: number }>();
  #project: Project;
  #live: LiveValues;

  constructor(project: Project) {
    this.#project = project;
    this.#live = new LiveValues(project);
  }

  get fields(): readonly Field[] {
    return this.#live.fieldsAt(this.#nowMs);
  }

  get values(): Record<string, Value> {
    return this.#live.values;
  }

  get #nowMs(): number {
    return performance.now() - this.#startMs;
  }

  /** Takes all of them, or throws and takes none. */
  set(values: Readonly<Record<string, unknown>>): void {
    const ms = this.#nowMs;
    this.#live.set(values, ms);
    for (const { name, type, sample } of this.fields) {
      if (!Object.hasOwn(values, name)) continue;
      const before = this.#given.get(name);
      const past = type === 'number' ? (before?.values.slice(1 - MAX_POINTS) ?? []) : [];
      this.#given.set(name, { values: [...past, sample], ms, unsent: (before?.unsent ?? 0) + 1 });
    }
  }

  /** Forgets the values that the edited fields would refuse. Tells whether any field has changed. */
  follow(project: Project): boolean {
    const isSame = JSON.stringify(allFields(project)) === JSON.stringify(allFields(this.#project));
    this.#project = project;
    if (isSame) return false;
    this.#live = new LiveValues(project);
    for (const [name, given] of this.#given) {
      given.values = given.values.filter((value) => this.#restore(name, value, given.ms));
      if (given.values.length === 0) this.#given.delete(name);
    }
    return true;
  }

  #restore(name: string, value: Value, ms: number): boolean {
    try {
      this.#live.set({ [name]: value }, ms);
      return true;
    } catch (error) {
      if (error instanceof VfdError) return false;
      throw error;
    }
  }

  takeBatch(): ValueBatch {
    const batch: ValueBatch = [];
    for (const [name, given] of this.#given) {
      if (given.unsent > 0) batch.push([name, given.values.slice(-given.unsent)]);
      given.unsent = 0;
    }
    return batch;
  }

  /** The timeline with these values, counted from when the first source was switched on. */
  picture(): Picture {
    const virtual = new VirtualModule(getModule(this.#project.module));
    const player = createHostPlayer(this.#project, undefined, { values: this.#live });
    virtual.run(player.at(this.#nowMs, new Date()).steps);
    return virtual.emulator.picture();
  }
}

import { inputError } from './errors.ts';
import { msg } from './message.ts';
import type { Command, DisplayModule, Wire } from './module.ts';
import { gp1212a02a } from './modules/gp1212a02a/index.ts';
import { gu140x16g } from './modules/gu140x16g/index.ts';
import { tgp1118ba4 } from './modules/tgp1118ba4/index.ts';
import { vfm204 } from './modules/vfm204/index.ts';

/** Each key is the id in the module's spec. */
const BY_ID = { gp1212a02a, tgp1118ba4, gu140x16g, vfm204 };

/** The id of a module that this package knows. */
export type ModuleId = keyof typeof BY_ID;

export const modules: readonly DisplayModule[] = Object.values(BY_ID);

export function getModule(id: string): DisplayModule {
  const found = modules.find(({ spec }) => spec.id === id);
  if (found) return found;
  const ids = modules.map(({ spec }) => spec.id).join(', ');
  throw inputError(msg`There is no module "${id}".`, msg`Use one of: ${ids}.`);
}

/** Without `id`, the module's default wire. */
export function getWire<C extends Command>(module: DisplayModule<C>, id?: string): Wire<C> {
  const found = id === undefined ? module.wires[0] : module.wires.find((wire) => wire.id === id);
  if (found) return found;
  const ids = module.wires.map((wire) => wire.id).join(', ');
  throw inputError(msg`The ${module.spec.model} has no link "${String(id)}".`, msg`Use one of: ${ids}.`);
}

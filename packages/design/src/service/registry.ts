import type { ModuleSpec } from '@vfd-studio/protocol';
import type { ServiceKit } from './kit.ts';
import { gp1212a02aKit } from './modules/gp1212a02a.ts';
import { gu140x16gKit } from './modules/gu140x16g.ts';
import { tgp1118ba4Kit } from './modules/tgp1118ba4.ts';
import { vfm204Kit } from './modules/vfm204.ts';

const KITS: Record<string, ServiceKit> = {
  gp1212a02a: gp1212a02aKit,
  gu140x16g: gu140x16gKit,
  tgp1118ba4: tgp1118ba4Kit,
  vfm204: vfm204Kit,
};

/** A module that declares no kit still has brightness and the patterns of dots. */
const BARE: ServiceKit = { controls: {}, fonts: [], writeLines: () => [], checks: [], unchecked: {} };

export const serviceKit = ({ id }: ModuleSpec): ServiceKit => KITS[id] ?? BARE;

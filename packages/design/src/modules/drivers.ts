import type { ModuleSpec } from '@vfd-studio/protocol';
import type { ServiceKit } from '../compile/device-kit.ts';
import { gp1212a02aKit } from './gp1212a02a/hardware/kit.ts';
import { gu140x16gKit } from './gu140x16g/hardware.ts';
import { tgp1118ba4Kit } from './tgp1118ba4/hardware.ts';
import { vfm204Kit } from './vfm204/hardware.ts';

const KITS: Record<string, ServiceKit> = {
  gp1212a02a: gp1212a02aKit,
  gu140x16g: gu140x16gKit,
  tgp1118ba4: tgp1118ba4Kit,
  vfm204: vfm204Kit,
};

/** A module that declares no kit still has brightness and the patterns of dots. */
const BARE: ServiceKit = { controls: {}, fonts: [], writeLines: () => [], checks: [], unchecked: {} };

export const serviceKit = ({ id }: ModuleSpec): ServiceKit => KITS[id] ?? BARE;

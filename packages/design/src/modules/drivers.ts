import { getModule, type ModuleId } from '@vfd-studio/protocol';
import type { ModuleDriver } from '../compile/driver.ts';
import { gp1212a02aDriver } from './gp1212a02a/driver.ts';
import { gu140x16gDriver } from './gu140x16g/driver.ts';
import { tgp1118ba4Driver } from './tgp1118ba4/driver.ts';
import { vfm204Driver } from './vfm204/driver.ts';

export const DRIVERS: Record<ModuleId, ModuleDriver> = {
  gp1212a02a: gp1212a02aDriver,
  gu140x16g: gu140x16gDriver,
  tgp1118ba4: tgp1118ba4Driver,
  vfm204: vfm204Driver,
};

export const getDriver = (moduleId: string): ModuleDriver => DRIVERS[getModule(moduleId).spec.id as ModuleId];

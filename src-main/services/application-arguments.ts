import { type ApplicationCalls, NATIVE_TEXTS } from '@vfd-studio/api';
import { z } from 'zod';

const label = z.string().max(500);

const menuItem = z.object({
  actionId: label,
  label,
  shortcut: z.string().max(50).optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
});

const menu = z.object({ label, groups: z.array(z.array(menuItem).max(100)).max(50) });

export const applicationArguments = {
  hostInfo: z.tuple([]),
  setMenus: z.tuple([
    z.array(menu).max(20),
    z.partialRecord(z.enum(NATIVE_TEXTS), z.string().max(500)).optional(),
  ]),
} satisfies Record<keyof ApplicationCalls, z.ZodType>;

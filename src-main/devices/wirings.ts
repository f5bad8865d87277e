import { pinMapProblems, type FirmataWiring } from '@vfd-studio/protocol';
import { z } from 'zod';
import type { Settings, SettingsSection } from '../system/settings.ts';
import { wiringFields } from './target-schema.ts';

/** For each module, the last wiring used on each bus, newest first. */
const WIRINGS: SettingsSection<Record<string, FirmataWiring[]>> = {
  key: 'wirings',
  schema: z.record(z.string(), z.array(z.object(wiringFields))),
  fallback: {},
};

export async function readWirings(settings: Settings, moduleId: string): Promise<FirmataWiring[]> {
  return (await settings.read(WIRINGS))[moduleId] ?? [];
}

export async function rememberWiring(
  settings: Settings,
  moduleId: string,
  { bus, busWidth, pins }: FirmataWiring,
): Promise<void> {
  const wiring = { bus, busWidth, pins };
  if (pinMapProblems(wiring).length > 0) return;
  await settings.update(WIRINGS, (all) => ({
    ...all,
    [moduleId]: [wiring, ...(all[moduleId] ?? []).filter((other) => other.bus !== bus)],
  }));
}

import type { SourceSettings } from '@vfd-studio/api';
import { openHttpSource } from './http-source.ts';
import { openMqttSource } from './mqtt-source.ts';
import type { Source, ValueSink } from './source.ts';
import { openSystemSource } from './system-source.ts';

/** Opens all that the settings name, as one source, or throws and leaves none open. The address is that of HTTP. */
export async function openSources({ http, mqtt, system }: SourceSettings, sink: ValueSink): Promise<Source> {
  const opened: Source[] = [];
  const close = async (): Promise<void> => void (await Promise.all(opened.map((one) => one.close())));
  try {
    if (http) opened.push(await openHttpSource(http, sink));
    if (mqtt) opened.push(await openMqttSource(mqtt, sink));
    if (system) opened.push(await openSystemSource(sink));
  } catch (error) {
    await close();
    throw error;
  }
  return { address: opened[0]?.address, close };
}

import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { centredDrawing, createProject, createItem, type Project } from '@vfd-studio/design/model';
import { rasterToRows } from '@vfd-studio/design/raster';
import { getModule, type Emulator } from '@vfd-studio/protocol';
import { onTestFinished, vi } from 'vitest';
import { serialSettings } from '../src-main/devices/serial-settings.ts';
import { serveModule } from '../src-main/devices/serve-module.ts';
import { scratchFolder } from './files.ts';
import { withoutHiddenRequest } from './full-upload.ts';
import { openPtyPair } from './pty.ts';
import { noise } from './timelines.ts';

export interface RigModule {
  readonly port: string;
  /** The ROM text that it shows after a power cycle. */
  boot(): string;
  flash(): string;
  unplug(): Promise<void>;
}

/** A digest of the sectors and the macro. */
export function flashOf(emulator: Emulator): string {
  const stored = emulator.memories().filter(({ id }) => /^(sector|macro)/.test(id));
  return stored
    .reduce((hash, { bytes }) => hash.update(withoutHiddenRequest(bytes)), createHash('sha256'))
    .digest('hex');
}

/** A stand-alone name plate: artwork in flash, and the fields as ROM text. */
export function plateProject(text = 'No.{serial}'): Project {
  const project = createProject('gp1212a02a');
  const size = { width: 256, height: 64 };
  const blank = Array.from({ length: 16 }, () => '.'.repeat(size.width));
  const cels = [1, 2].map((seed) => [...blank, ...rasterToRows(noise(size.width, 48, seed))]);
  const items = [
    centredDrawing('Artwork', cels, size),
    createItem('text', { name: 'Serial', text, font: '6x8', x: 0, y: 0, opaque: true }),
  ];
  const frames = cels.map(() => ({ durationMs: 2000 }));
  return {
    ...project,
    playback: 'loop',
    scenes: project.scenes.map((scene) => ({ ...scene, frames, items })),
  };
}

/** Keeps the settings and the default log out of the user's own folder. Gives the path of that log. */
export function useScratchData(): string {
  const folder = scratchFolder();
  vi.stubEnv('VFD_STUDIO_DATA', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  return join(folder, 'flash-log.jsonl');
}

/** A GP1212A02A on a pseudo-terminal, served by this process. `heard` gets the count of bytes so far. */
export async function plugModule(heard?: (bytes: number) => void): Promise<RigModule> {
  const module = getModule('gp1212a02a');
  const pty = await openPtyPair();
  const stop = new AbortController();
  let bytes = 0;
  let served = Promise.resolve();
  const emulator = await new Promise<Emulator>((resolve, reject) => {
    served = serveModule(module, pty.module, serialSettings(module, {}), stop.signal, {
      listening: () => undefined,
      crossed(from, chunk) {
        if (from === 'host') heard?.((bytes += chunk.length));
      },
      acted: (_decoded, acting) => resolve(acting),
    }).catch(reject);
  });
  async function unplug(): Promise<void> {
    stop.abort();
    await pty.close();
    await served;
  }
  onTestFinished(unplug);
  return {
    port: pty.host,
    unplug,
    flash: () => flashOf(emulator),
    boot() {
      emulator.powerCycle();
      emulator.advanceTo(emulator.nowMs + 1000);
      return emulator.text().join('').trim();
    },
  };
}

import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file is two folders below the root both as source (src-main/system) and once bundled (dist/main).
export const APPLICATION_ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
export const RENDERER_FOLDER = join(APPLICATION_ROOT, 'dist', 'renderer');
export const DECODING_THREAD = join(APPLICATION_ROOT, 'dist', 'main', 'decoding-thread.js');
export const PRELOAD_SCRIPT = join(APPLICATION_ROOT, 'dist', 'main', 'preload.cjs');

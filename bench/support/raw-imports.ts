import { readFileSync } from 'node:fs';
import { register, type LoadHook } from 'node:module';
import { isMainThread } from 'node:worker_threads';

/** Vite's `?raw` imports, which the main process's source uses. Node runs hooks on another thread. */
export const load: LoadHook = (url, context, next) => {
  if (!new URL(url).searchParams.has('raw')) return next(url, context);
  const source = `export default ${JSON.stringify(readFileSync(new URL(url), 'utf8'))};`;
  return { format: 'module', source, shortCircuit: true };
};

if (isMainThread) register(import.meta.url);

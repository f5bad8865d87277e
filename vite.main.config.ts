import { defineConfig } from 'vite';
import { alias } from './aliases.ts';
import manifest from './package.json' with { type: 'json' };

/** Bundles the command line and Electron's main process; with `--mode preload`, the preload script. */
export default defineConfig(({ mode }) => {
  // A sandboxed preload must be a single CommonJS file, so it cannot share chunks with the rest.
  const preload = mode === 'preload';
  const input: Record<string, string> = preload
    ? { preload: 'src-main/hosts/preload.ts' }
    : { cli: 'src-main/cli/main.ts', electron: 'src-main/hosts/electron.ts' };
  return {
    resolve: { alias },
    publicDir: false,
    logLevel: 'warn',
    ssr: {
      noExternal: true,
      external: ['electron', ...Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })],
    },
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist/main',
      emptyOutDir: mode === 'production',
      sourcemap: true,
      rolldownOptions: {
        input,
        output: preload
          ? { format: 'cjs', entryFileNames: '[name].cjs' }
          : // Chunks stay beside the entries: locations.ts finds the other files from there.
            { format: 'es', entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  };
});

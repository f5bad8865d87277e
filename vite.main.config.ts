import { readFile } from 'node:fs/promises';
import { defineConfig, type Plugin } from 'vite';
import { alias } from './aliases.ts';
import manifest from './package.json' with { type: 'json' };

/** Every command needs these, and Node reads one trimmed file much sooner than their many. */
const BUNDLED = ['commander', 'zod'];

/** The large glyphs are most of the bundle, and few runs draw one. Each set becomes a file, read on first use. */
function glyphsOnDemand(): Plugin {
  return {
    name: 'glyphs-on-demand',
    async load(id) {
      if (!id.endsWith('/large-glyphs.generated.ts')) return null;
      const lines = (await readFile(id, 'utf8')).split(/\r?\n/);
      const sets = lines
        .filter((line) => line.startsWith('{'))
        .map((line) => {
          const source = line.replace(/,$/, '');
          const { width, height } = JSON.parse(source) as { width: number; height: number };
          const fileName = `glyphs-${width}x${height}.json`;
          this.emitFile({ type: 'asset', fileName, source });
          return `onDemand(${width}, ${height}, './${fileName}')`;
        });
      if (sets.length === 0) this.error(`${id} holds no glyph sets, one a line.`);
      return `${lines.find((line) => line.startsWith('/*!')) ?? ''}
        import { readFileSync } from 'node:fs';
        function onDemand(width, height, file) {
          let set;
          const read = () => (set ??= JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8')));
          return { width, height, get characters() { return read().characters; }, get dots() { return read().dots; } };
        }
        export const LARGE_GLYPHS = [${sets.join(', ')}];`;
    },
  };
}

/** Bundles the command line, Electron's main process and their thread; with `--mode preload`, the preload script. */
export default defineConfig(({ mode }) => {
  // A sandboxed preload must be a single CommonJS file, so it cannot share chunks with the rest.
  const preload = mode === 'preload';
  const input: Record<string, string> = preload
    ? { preload: 'src-main/hosts/preload.ts' }
    : {
        cli: 'src-main/cli/main.ts',
        electron: 'src-main/hosts/electron.ts',
        'decoding-thread': 'src-main/files/decoding-thread.ts',
      };
  return {
    resolve: { alias },
    plugins: preload ? [] : [glyphsOnDemand()],
    publicDir: false,
    logLevel: 'warn',
    ssr: {
      noExternal: true,
      external: [
        'electron',
        ...Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
      ].filter((name) => !BUNDLED.includes(name)),
    },
    build: {
      ssr: true,
      ssrEmitAssets: true,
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

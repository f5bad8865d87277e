import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';
import { alias } from './aliases.ts';

// Unless told beforehand, zod tries `new Function`, which the policy reports as a violation.
const rolldownOptions = { output: { intro: 'globalThis.__zod_globalConfig ??= { jitless: true };' } };

export default defineConfig({
  root: fileURLToPath(new URL('src-renderer', import.meta.url)),
  base: './',
  resolve: { alias },
  logLevel: 'warn',
  // Hoisted markup is inserted as HTML, where the content security policy refuses `style` attributes.
  plugins: [vue({ template: { compilerOptions: { hoistStatic: false } } })],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'es2023',
    // For older browsers light-dark() is settled once, at the root, and no part of a light page could be dark.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    reportCompressedSize: false,
    // The page loads from this computer, so one large chunk costs nothing.
    chunkSizeWarningLimit: 4096,
    rolldownOptions,
  },
  worker: { rolldownOptions },
});

// Rebuilds on change and serves the result from the real host, so development meets the real guards.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { ROOT, run } from './commands.js';
import { installIfNeeded } from './prepare.js';

installIfNeeded();
run('npm run --silent generate');
process.chdir(ROOT);
const { build } = await import('vite');

const REVISION_FILE = 'revision.txt';
const RELOAD_SCRIPT = `let seen;
setInterval(async () => {
  const now = await fetch('${REVISION_FILE}').then((reply) => reply.ok && reply.text(), () => false);
  if (now && seen && now !== seen) location.reload();
  seen = now || seen;
}, 400);`;

/** @type {import('vite').Plugin} */
const reloadOnChange = {
  name: 'reload-on-change',
  transformIndexHtml: () => [{ tag: 'script', attrs: { src: './reload.js' }, injectTo: 'head' }],
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'reload.js', source: RELOAD_SCRIPT });
  },
};

/** @type {import('node:child_process').ChildProcess | undefined} */
let host;
/** @type {URL | undefined} Where the browser host first listened; it returns there after each restart. */
let address;
let started = false;
let restarts = Promise.resolve();

/** @returns {void} */
function reloadPage() {
  writeFileSync(`dist/renderer/${REVISION_FILE}`, String(Date.now()));
}

/** @returns {Promise<void>} */
async function stopHost() {
  if (host?.kill()) await once(host, 'exit');
}

/** @returns {Promise<void>} */
async function restartHost() {
  await stopHost();
  const again = address ? ['--host', 'browser', '--no-open'] : [];
  const place = address && { VFD_STUDIO_PORT: address.port, VFD_STUDIO_TOKEN: address.pathname.slice(1, -1) };
  host = spawn(process.execPath, ['bin/vfd.js', 'studio', ...process.argv.slice(2), ...again], {
    env: { ...process.env, ...place },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  host.stdout?.on('data', (text) => {
    process.stdout.write(text);
    const printed = /http:\S+/.exec(String(text))?.[0];
    if (!printed) return;
    address = new URL(printed);
    reloadPage();
  });
}

/** @returns {void} */
function queueRestart() {
  restarts = restarts.then(restartHost);
}

/**
 * Resolves after the first good build, and calls `rebuilt` after each one once the host has started.
 * @param {import('vite').InlineConfig} config
 * @param {() => void} rebuilt
 * @returns {Promise<void>}
 */
async function watch(config, rebuilt) {
  const watcher = await build({
    ...config,
    build: { watch: {}, emptyOutDir: false, minify: false, sourcemap: true },
  });
  if (!('on' in watcher)) throw new Error('Vite did not start watching.');
  await new Promise((resolve) => {
    watcher.on('event', (event) => {
      if (event.code !== 'BUNDLE_END') return;
      resolve(undefined);
      if (started) rebuilt();
    });
  });
}

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopHost().then(() => process.exit()));

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  watch({ configFile: 'vite.main.config.ts' }, queueRestart),
  watch({ configFile: 'vite.main.config.ts', mode: 'preload' }, queueRestart),
  watch({ configFile: 'vite.renderer.config.ts', plugins: [reloadOnChange] }, reloadPage),
]);
started = true;
reloadPage();
queueRestart();

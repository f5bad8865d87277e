import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { serializeProject, type Project } from '@vfd-studio/design/model';
import { findChromium } from '../../src-main/hosts/chromium.ts';

/** Runs in the host, and answers each message with the bytes of its heap and buffers after a collection. */
const HEAP_REPORTER = `process.on('message', async () => {
  gc();
  // Buffers are freed on another thread, some time after the collection.
  await new Promise((resume) => setTimeout(resume, 200));
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send(heapUsed + arrayBuffers);
});
process.channel.unref();`;

export type HostHeap = () => Promise<number>;

/** Opens the project in the built application, with data folders of its own. */
export async function inStudio<T>(
  project: Project,
  use: (page: Page, hostHeap: HostHeap) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'vfd-bench-'));
  const file = join(folder, 'bench.vfdproj');
  await writeFile(file, serializeProject(project));
  const env = {
    ...process.env,
    VFD_STUDIO_DATA: join(folder, 'data'),
    VFD_STUDIO_PROJECTS: folder,
    VFD_STUDIO_PORT: '0',
    VFD_STUDIO_ALLOW_SLEEP: '1',
    VFD_STUDIO_DEVICES: 'none',
  };
  const browser = await chromium.launch({ executablePath: findChromium() });
  const reporting = ['--expose-gc', '--import', `data:text/javascript,${encodeURIComponent(HEAP_REPORTER)}`];
  const host = spawn(
    process.execPath,
    [...reporting, 'bin/vfd.js', 'studio', file, '--host', 'browser', '--no-open'],
    {
      env,
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    },
  );
  const ended = once(host, 'close');
  try {
    const address = await new Promise<string>((resolve, reject) => {
      let output = '';
      host.stdout?.on('data', (text) => {
        const printed = /(http:\S+)\s/.exec((output += text))?.[1];
        if (printed) resolve(printed);
      });
      ended.then(
        () => reject(new Error('The application did not start. Run `npm run build` first.')),
        reject,
      );
    });
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    // tsx names functions through this helper, also in those that run in the page.
    await page.addInitScript('globalThis.__name = (named) => named;');
    await page.goto(address);
    await page.getByRole('img', { name: 'Dots', exact: true }).waitFor();
    return await use(page, async () => {
      host.send('heap');
      return Number((await once(host, 'message'))[0]);
    });
  } finally {
    host.kill();
    await Promise.all([ended, browser.close()]);
    await rm(folder, { recursive: true, force: true });
  }
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Page } from '@playwright/test';
import { APPLICATION_ROOT } from '../../src-main/system/locations.ts';
import { startElectron } from './electron.ts';
import { HOST } from './host.ts';

export { expect, HOST };

/** The built command line: run it with `process.execPath`. */
const VFD = join(APPLICATION_ROOT, 'bin', 'vfd.js');

export interface Studio {
  readonly page: Page;
  readonly projectsFolder: string;
  /** Ends the host, as the end of the test does anyway. */
  stop(): Promise<void>;
  /** Browser host only: kills it with no chance to tidy up, and opens a new one on the same folders. */
  crashAndRestart?(): Promise<void>;
}

interface Running extends Omit<Studio, 'projectsFolder'> {
  load(): Promise<unknown>;
}

function startBrowserHost(page: Page, args: string[], env: NodeJS.ProcessEnv): Running {
  const host = spawn(process.execPath, [VFD, 'studio', ...args, '--host', 'browser', '--no-open'], { env });
  const exited = once(host, 'close');
  let output = '';
  let successor: Running | undefined;
  const address = new Promise<string>((resolve, reject) => {
    host.stderr.on('data', (text) => (output += text));
    host.stdout.on('data', (text) => {
      output += text;
      const printed = /(http:\S+)\s/.exec(output)?.[1];
      if (printed) resolve(printed);
    });
    exited.then(() => reject(new Error(`The host ended:\n${output}`)), reject);
  });
  return {
    page,
    load: async () => page.goto(await address),
    async stop() {
      host.kill();
      await exited;
      await successor?.stop();
    },
    async crashAndRestart() {
      host.kill('SIGKILL');
      await exited;
      successor = startBrowserHost(page, args, env);
      await successor.load();
    },
  };
}

function watchForFaults(page: Page): string[] {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
  });
  return faults;
}

/** A violation that a script catches, such as a refused `eval`, reaches the console only this way. */
function reportViolations() {
  document.addEventListener('securitypolicyviolation', (event) =>
    console.error(`Content Security Policy: ${event.violatedDirective} refused ${event.blockedURI}`),
  );
}

export const test = base.extend<{ studio: Studio; launchProject: string | undefined }>({
  /** `test.use({ launchProject })` names a file on the application's command line. */
  launchProject: [undefined, { option: true }],

  studio: async ({ page: browserPage, launchProject, viewport, deviceScaleFactor, locale }, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'vfd-studio-'));
    const projectsFolder = join(folder, 'projects');
    await mkdir(projectsFolder);
    const args = launchProject ? [launchProject] : [];
    const env = {
      ...process.env,
      VFD_STUDIO_DATA: join(folder, 'data'),
      VFD_STUDIO_PROJECTS: projectsFolder,
      VFD_STUDIO_PORT: '0',
    };
    const { page, load, stop, crashAndRestart }: Running =
      HOST === 'electron'
        ? await startElectron(
            [...args, `--lang=${locale}`, `--force-device-scale-factor=${deviceScaleFactor ?? 1}`],
            env,
          )
        : startBrowserHost(browserPage, args, env);
    try {
      const faults = watchForFaults(page);
      await page.addInitScript(reportViolations);
      await load();
      if (HOST === 'electron' && viewport) await page.setViewportSize(viewport);
      await use({ page, projectsFolder, stop, crashAndRestart });
      expect(faults, 'page errors and policy violations').toEqual([]);
    } finally {
      await stop();
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  },
});

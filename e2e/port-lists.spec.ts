import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { createProject } from '@vfd-studio/design/model';
import { createJob, serializeJob } from '@vfd-studio/design/output';
import { button, newProject } from './support/window.ts';
import { expect, test as base } from './support/studio.ts';

// These ports are only listed: none exists, and none is opened.
const OWN = { path: 'onboard-1', pnpId: 'ACPI\\PNP0501\\1' };
const [FIRST, SECOND] = [{ path: 'adapter-1' }, { path: 'adapter-2' }];

const test = base.extend<{ plug: (...ports: object[]) => Promise<void> }>({
  plug: [
    async ({}, use, { outputDir }) => {
      await mkdir(outputDir, { recursive: true });
      const list = (process.env.VFD_STUDIO_DEVICES = join(outputDir, 'ports.json'));
      const plug = (...ports: object[]) => writeFile(list, JSON.stringify(ports));
      await plug(OWN, SECOND);
      await use(plug);
      process.env.VFD_STUDIO_DEVICES = 'none';
    },
    { auto: true },
  ],
});

/** Swaps one adapter for another while the pointer rests on the built-in port. */
async function expectSteady(rows: Locator, plug: (...ports: object[]) => Promise<void>): Promise<void> {
  const ports = rows.filter({ hasText: /adapter|onboard/ });
  await expect(ports).toHaveText([/adapter-2/, /onboard-1.*built in/i]);
  const own = ports.filter({ hasText: OWN.path });
  await own.hover();
  const place = await own.boundingBox();
  await plug(OWN, FIRST);
  await expect(ports).toHaveText([/adapter-2/, /onboard-1/, /adapter-1/]);
  await expect(ports.first()).toBeDisabled();
  expect(await own.boundingBox()).toEqual(place);
}

test('the device dialog lists built-in ports last, and holds still under the pointer', async ({
  studio: { page },
  plug,
}) => {
  await newProject(page);
  await button(page, /^Device:/).click();
  const rows = page.getByRole('radiogroup', { name: 'Devices' }).getByRole('radio');
  await button(page, 'Connect').click({ trial: true });
  const place = await button(page, 'Connect').boundingBox();
  await expectSteady(rows, plug);
  expect(await button(page, 'Connect').boundingBox()).toEqual(place);
  await page.mouse.move(0, 0);
  await expect(rows.filter({ hasText: /adapter|onboard/ })).toHaveText([/adapter-1/, /onboard-1/]);
});

test("the Device workspace's list holds still while it is open", async ({ studio: { page }, plug }) => {
  await newProject(page);
  await button(page, 'Device').click();
  await page.getByRole('combobox', { name: 'Through' }).click();
  await expectSteady(page.getByRole('option'), plug);
});

test.describe('with a job', () => {
  test.use({
    launchProject: async ({}, use, { outputDir }) => {
      const path = join(outputDir, 'plate.vfdjob');
      await writeFile(path, serializeJob(createJob(createProject('gp1212a02a'))));
      await use(path);
    },
  });

  test('the Flash view holds its devices still', async ({ studio: { page }, plug }) => {
    await expectSteady(page.getByRole('checkbox'), plug);
  });
});

import { readFileSync } from 'node:fs';
import { parseProject, serializeProject } from '@vfd-studio/design/model';
import { createJob, serializeJob } from '@vfd-studio/design/output';
import { expect, test } from './support/studio.ts';
import { bringFiles, button } from './support/window.ts';

const name = 'project-live-2.vfdproj';
const project = parseProject(readFileSync(`src-main/files/samples/${name}`), name);

test('a lone scene lists the problem that only an end of a range causes', async ({ studio: { page } }) => {
  const [scene] = project.scenes;
  const items = [{ ...scene.items[0], text: '{heat}', overflow: undefined, box: { columns: 7, lines: 1 } }];
  const fields = project.fields.map((field) => (field.name === 'heat' ? { ...field, max: 1200 } : field));
  const lone = { ...project, playback: 'still', fields, scenes: [{ ...scene, items }] };
  await bringFiles(page, 'drop', { name, bytes: Buffer.from(serializeProject(lone)) });
  await page.getByRole('button', { name: /1 (problem|warning)/ }).click();
  await expect(page.getByText('When {heat} is 1200').first()).toBeVisible();
});

test('an optional field needs no source in the Flash view', async ({ studio: { page } }) => {
  await bringFiles(page, 'drop', {
    name: 'boiler.vfdjob',
    bytes: Buffer.from(serializeJob(createJob(project))),
  });
  await button(page, 'Fields…').click();
  for (const [field, value] of Object.entries({ heat: '70.5', pump: 'off', week: '1,2,3', serial: 'B7' }))
    await page.getByRole('textbox', { name: field }).fill(value);
  await button(page, 'Apply').click();
  await expect(page.getByRole('group', { name: 'Plan' })).toContainText('heat: 70.5');
});

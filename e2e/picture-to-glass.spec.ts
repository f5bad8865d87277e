import { join } from 'node:path';
import sharp from 'sharp';
import { hasPty, openPtyPair } from '../test-support/pty.ts';
import { startVirtual } from '../test-support/vfd.ts';
import { chooseTool, drag, litDots, placeText, previewDots, rowOfDots, type Dot } from './support/canvas.ts';
import { bringFiles, button, chooseSerialPort, deviceStatus, newProject } from './support/window.ts';
import { expect, test } from './support/studio.ts';

const LOGO = { width: 21, height: 13, channels: 1 } as const;
/** A triangle, which no flip or turn leaves the same. */
const inLogo = (x: number, y: number) => x <= y || y === 0;

test('a picture, a drawing and text reach a display on a serial port', async ({ studio }) => {
  test.skip(!hasPty, 'This system has no pseudo-terminals.');
  const { page, projectsFolder } = studio;
  const logo = Array.from({ length: LOGO.width * LOGO.height }, (_, i): Dot => [
    i % LOGO.width,
    Math.floor(i / LOGO.width),
  ]);
  const pixels = Uint8Array.from(logo, (dot) => (inLogo(...dot) ? 255 : 0));
  const shown = join(projectsFolder, 'glass.png');
  const cable = await openPtyPair();
  const starting = startVirtual('gp1212a02a', cable.module, shown);
  try {
    await starting;
    await newProject(page);
    await bringFiles(page, 'drop', {
      name: 'logo.png',
      bytes: await sharp(pixels, { raw: LOGO }).png().toBuffer(),
    });
    await expect(button(page, 'Undo import picture')).toBeVisible();
    await chooseTool(page, 'Pencil');
    await drag(page, [
      [3, 60],
      [250, 60],
    ]);
    await placeText(page, [8, 0], 'Hello');
    await placeText(page, [160, 0], 'ROM');
    await page.getByRole('radio', { name: 'Module' }).click();

    // The logo lands in the middle, and the two texts stand above it.
    const preview = await previewDots(page);
    const placed = logo.filter((dot) => inLogo(...dot)).map(([x, y]) => [x + 117, y + 25]);
    expect(preview.filter(([, y]) => y >= 25)).toEqual([...placed, ...rowOfDots(60, 3, 250)]);
    expect(preview.filter(([x, y]) => y < 25 && x < 160).length).toBeGreaterThan(20);
    expect(preview.filter(([x, y]) => y < 25 && x >= 160).length).toBeGreaterThan(20);

    await chooseSerialPort(page, cable.host);
    await expect(deviceStatus(page)).toContainText('Firmware');
    expect(await litDots(shown)).toEqual([]);
    await button(page, 'Send').click();
    await expect(page.getByText(/^Sent .* bytes to/)).toBeVisible();
    await expect.poll(() => litDots(shown)).toEqual(preview);

    await page.getByRole('switch', { name: 'Live' }).click();
    await chooseTool(page, 'Pencil');
    await drag(page, [
      [0, 63],
      [9, 63],
    ]);
    await expect.poll(() => litDots(shown)).toEqual([...preview, ...rowOfDots(63, 0, 9)]);
  } finally {
    await starting.then((display) => display.stop()).finally(cable.close);
  }
});

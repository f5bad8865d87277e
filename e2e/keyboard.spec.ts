import { previewDots, rowOfDots } from './support/canvas.ts';
import { press, reach } from './support/keys.ts';
import { button, itemRows, sceneRows } from './support/window.ts';
import { runCommand } from './support/palette.ts';
import { expect, test } from './support/studio.ts';

test('a design is made, tried and flashed with no mouse, and the focus is never lost', async ({
  studio: { page },
}) => {
  test.slow();
  const canvas = page.getByRole('application', { name: 'Canvas' });
  const dialog = page.getByRole('dialog');
  const properties = page.getByRole('complementary', { name: 'Properties' });

  await test.step('create and draw', async () => {
    await reach(button(page, 'New project'));
    await press(page, 'Enter');
    await reach(button(dialog, 'Create'));
    await press(page, 'Enter');
    await expect(canvas).toBeFocused();
    await expect(canvas).toHaveCSS('outline-style', 'solid');
    await press(page, 'k', 'Enter', 'ArrowRight', 'ArrowRight', 'Enter', 'Escape');
    await expect.poll(() => previewDots(page)).toEqual(rowOfDots(0, 0, 2));
  });

  await test.step('menus and dialogs give the focus back', async () => {
    const item = (name: string) => page.getByRole('menuitem', { name, exact: true });
    await press(page, 'F10');
    await expect(item('File')).toBeFocused();
    await press(page, 'Escape');
    await expect(canvas).toBeFocused();
    await press(page, 'F10', 'Enter');
    await expect(item('New project')).toBeFocused();
    await press(page, 'Enter');
    await expect(dialog.getByRole('radio', { checked: true })).toBeFocused();
    await press(page, 'Escape');
    await expect(canvas).toBeFocused();
  });

  await test.step('a list keeps it through renaming and deleting', async () => {
    await runCommand(page, 'add scene');
    await reach(page.getByRole('complementary', { name: 'Project' }), 'Shift+F7');
    await press(page, 'F2');
    await expect(page.getByRole('textbox', { name: 'Scene name' })).toBeFocused();
    await page.keyboard.type('Spare\n');
    await expect(button(sceneRows(page), 'Spare')).toBeFocused();
    await runCommand(page, 'delete scene');
    await expect(sceneRows(page)).toHaveCount(1);
    await expect(sceneRows(page).getByRole('button')).toBeFocused();
  });

  await test.step('fonts, text and timeline', async () => {
    await press(page, 'Alt+2', 'Shift+N');
    await reach(dialog.getByRole('listbox'));
    await press(page, 'Enter');
    await expect(dialog).toBeHidden();
    await reach(canvas, 'F7');
    await reach(page.getByRole('listbox', { name: 'Glyphs' }), 'Shift+Tab');
    await press(page, 'ArrowRight', 'ControlOrMeta+I');
    await expect(button(page, /^Undo invert/)).toBeEnabled();

    await press(page, 'Alt+1');
    await expect(canvas).toBeFocused();
    await press(page, 't', 'k', 'Shift+ArrowDown', 'Enter', 'Shift+ArrowDown', 'Shift+ArrowDown');
    await press(page, ...Array<string>(6).fill('Shift+ArrowRight'), 'Enter');
    await expect(page.getByRole('textbox', { name: 'Text on the canvas' })).toBeFocused();
    await page.keyboard.type('A b');
    await press(page, 'Escape');
    await expect(properties.getByRole('textbox', { name: 'Text', exact: true })).toHaveValue('A b');
    await expect(itemRows(page)).toHaveText(['Text 1', 'Drawing 1']);

    await press(page, 'Alt+4');
    await reach(properties, 'F7');
    await reach(properties.getByRole('spinbutton', { name: 'Duration' }));
    await press(page, 'ControlOrMeta+A', '7', 'Enter');
    await expect(button(page.getByRole('main'), /, 7 s$/)).toBeVisible();
  });

  await test.step('inspector and device', async () => {
    await runCommand(page, 'view inspector');
    await reach(page.getByRole('listbox', { name: 'Commands' }), 'F7');
    await press(page, 'Home', 'ArrowDown');
    await expect(page.getByTestId('position')).toHaveText(/^1 of/);
    // A button that its own press switches off keeps the focus.
    await reach(button(page, 'Step back'), 'Shift+Tab');
    await press(page, 'Enter', 'Enter');
    await expect(button(page, 'Step back')).toBeDisabled();
    await expect(button(page, 'Step back')).toBeFocused();

    await press(page, 'Alt+7');
    await expect(page.getByRole('tab', { name: 'Jumpers and pins' })).toBeFocused();
    await press(page, 'End');
    await reach(button(page, 'Run check'));
    await press(page, 'Enter');
    await expect(button(page, 'Yes')).toBeFocused();
    await press(page, 'Enter');
    await expect(page.getByText(/^1 of \d+ answered/)).toBeVisible();
  });

  await test.step('flash', async () => {
    await runCommand(page, 'flash units');
    await expect(page.getByRole('main', { name: 'Flash units' })).toBeFocused();
    await reach(page.getByRole('checkbox', { name: 'Virtual display' }));
    await press(page, 'Space');
    await reach(button(page, 'Flash'));
    await press(page, 'Enter');
    await expect(page.getByRole('list', { name: 'Units' })).toContainText('Practice run');
    await expect(button(page, 'Flash')).toBeFocused();

    await press(page, '?');
    await expect(dialog).toContainText('Flash the ticked devices');
    await press(page, 'Escape');
    await expect(dialog).toBeHidden();
    await press(page, 'ControlOrMeta+K');
    await expect(dialog.getByRole('option', { name: 'Back to the project' })).toBeVisible();
    await expect(dialog.getByRole('option', { name: /Undo|Save|Import|New project/ })).toHaveCount(0);
  });
});

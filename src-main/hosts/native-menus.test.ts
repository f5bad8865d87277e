import { expect, test, vi } from 'vitest';
import { menuTemplate } from './native-menus.ts';

const save = { actionId: 'save', label: 'Save R&D', shortcut: 'Mod+Shift+S', enabled: false };
const zoom = { actionId: 'zoom', label: 'Zoom', shortcut: 'Mod++', enabled: true, checked: true };
const menus = [{ label: 'File', groups: [[save], [], [zoom]] }];

test('shows groups, states and shortcuts, and leaves the keys to the renderer', () => {
  expect(menuTemplate(menus, 'linux', vi.fn())[0].submenu).toMatchObject([
    {
      label: 'Save R&&D',
      accelerator: 'CommandOrControl+Shift+S',
      registerAccelerator: false,
      enabled: false,
    },
    { type: 'separator' },
    { type: 'checkbox', checked: true, accelerator: 'CommandOrControl+Plus' },
    { type: 'separator' },
    { role: 'quit' },
  ]);
});

test('a click chooses the action, and its key does not choose it a second time', () => {
  const choose = vi.fn();
  const item = menuTemplate(menus, 'darwin', choose)[1].submenu[2];
  item.click(null, null, { triggeredByAccelerator: true });
  item.click(null, null, {});
  expect(choose.mock.calls).toEqual([['zoom']]);
});

test('macOS keeps its application, text and window roles', () => {
  const template = menuTemplate(menus, 'darwin', vi.fn());
  expect(template.map(({ role }) => role)).toEqual(['appMenu', undefined, 'windowMenu']);
  expect(template[0].submenu.map(({ role }) => role)).toEqual(
    expect.arrayContaining(['quit', 'copy', 'paste']),
  );
});

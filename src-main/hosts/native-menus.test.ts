import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { menuTemplate } from './native-menus.ts';

const save = { actionId: 'save', label: 'Save R&D', shortcut: 'Mod+Shift+S', enabled: false };
const zoom = { actionId: 'zoom', label: 'Zoom', shortcut: 'Mod++', enabled: true, checked: true };
const menus = [{ label: 'File', groups: [[save], [], [zoom]] }];

test('shows groups, states and shortcuts', () => {
  expect(menuTemplate(menus, vi.fn())[1].submenu).toMatchObject([
    { label: 'Save R&&D', accelerator: 'CommandOrControl+Shift+S', enabled: false },
    { type: 'separator' },
    { type: 'checkbox', checked: true, accelerator: 'CommandOrControl+Plus' },
  ]);
});

test.each([true, false])(
  'a choice reaches the page as a gesture, and keeps its tick (mouse: %s)',
  (byMouse) => {
    const actionId = `'"\\\n\${x}`;
    const executeJavaScript = vi.fn(async () => true);
    const [, file] = menuTemplate([{ label: 'File', groups: [[{ ...zoom, actionId }]] }], () => ({
      executeJavaScript,
    }));
    const flipped = { checked: false };
    file.submenu[0].click(flipped, null, { triggeredByAccelerator: !byMouse });
    const [script, userGesture] = executeJavaScript.mock.lastCall;
    expect(userGesture).toBe(true);
    expect(runInNewContext(script, { CustomEvent, dispatchEvent: ({ detail }) => detail })).toEqual({
      actionId,
      byMouse,
    });
    expect(flipped.checked).toBe(true);
  },
);

test('macOS keeps its application, text and window roles', () => {
  const template = menuTemplate(menus, vi.fn());
  expect(template.map(({ role }) => role)).toEqual(['appMenu', undefined, 'windowMenu']);
  expect(template[0].submenu.map(({ role }) => role)).toEqual(
    expect.arrayContaining(['quit', 'copy', 'paste']),
  );
});

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pageHeaders } from './page-headers.ts';

const policy = pageHeaders()['Content-Security-Policy'];

test('the policy allows nothing inline, evaluated or remote', () => {
  expect(policy).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(policy).not.toMatch(/unsafe|\*|https?:/);
});

test.each(['Combobox/Combobox', 'ScrollArea/ScrollArea', 'Select/Select', 'Viewport/'])(
  "the policy allows the style in reka-ui's %sViewport",
  (name) => {
    const source = readFileSync(`node_modules/reka-ui/dist/${name}Viewport.js`, 'utf8');
    const style = JSON.parse(/createTextVNode\((".*?"), -1\)/.exec(source)[1]);
    expect(policy).toContain(`'sha256-${createHash('sha256').update(style).digest('base64')}'`);
  },
);

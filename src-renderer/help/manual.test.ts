import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { contents, pageHtml, placeOf, type Place } from './manual.ts';

const found = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ([, part = '']) => part);
const exists = ({ path, anchor }: Place) => pageHtml(path).includes(`data-anchor="${anchor && `${anchor}"`}`);

test('every page and heading that the window names is in the manual', () => {
  const named = readdirSync('src-renderer', { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test)\.(ts|vue)$/.test(name))
    .flatMap((name) =>
      found(readFileSync(join('src-renderer', name), 'utf8'), /['"]([\w/-]+\.md(#[^'"]*)?)['"]/g),
    )
    .filter((link) => link !== 'README.md');
  expect(named).toContain('timeline.md');
  expect(named.filter((link) => !exists(placeOf(link)))).toEqual([]);
  expect(['none.md', 'timeline.md#none'].some((link) => exists(placeOf(link)))).toBe(false);
});

test.each(contents())('$path keeps its links and its stills', ({ path }) => {
  const html = pageHtml(path);
  expect(found(html, /data-link="(.*?)"/g).filter((link) => !exists(placeOf(link, path)))).toEqual([]);
  const stills = found(readFileSync(path, 'utf8'), /!\[[^\]]*\]\((?!\w+:)(\S+)(?<!\.gif)\)/g);
  expect(found(html, /<img src="(.*?)"/g)).toHaveLength(stills.length);
});

test.each([
  ['[site](https://example.com/a)', 'site (https://example.com/a)'],
  ['https://example.com/a', 'https://example.com/a'],
  ['[source](../package.json)', 'source'],
  ['a![far](https://example.com/a.png)![film](images/tour.gif)', 'a'],
  ['a <b>c<!-- note -->', 'a &#60;b&#62;c'],
])('%s is plain text', (markdown, text) => {
  expect(pageHtml('docs/page.md', markdown).trim()).toBe(`<p>${text}</p>`);
});

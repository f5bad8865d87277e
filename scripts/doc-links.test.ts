import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { slug } from 'github-slugger';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const pages = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

const prose = (path: string) => readFileSync(path, 'utf8').replace(/```.*?```/gs, '');

/** As GitHub names them. */
const anchors = (path: string) =>
  Array.from(prose(path).matchAll(/^#+ (.+)$/gm), ([, title = '']) => slug(title));

function leadsSomewhere(from: string, link: string) {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(from), file) : from;
  return existsSync(target) && (!anchor || anchors(target).includes(anchor));
}

test.each(['README.md', ...pages])('the links in %s lead to a file and a heading', (page) => {
  const path = join(ROOT, page);
  const text = prose(path).replace(/`[^`\n]*`/g, '');
  const links = Array.from(text.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g), ([, link = '']) => link);
  expect(links.filter((link) => !leadsSomewhere(path, link))).toEqual([]);
});

test('a missing file or heading is noticed', () => {
  const links = ['#modules', '#no-such-heading', 'docs/no-such-page.md'];
  expect(links.map((link) => leadsSomewhere(join(ROOT, 'README.md'), link))).toEqual([true, false, false]);
});

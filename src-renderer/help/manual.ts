import Slugger from 'github-slugger';
import { Marked } from 'marked';

/** A place in the manual: a page's path from the repository's root, and a heading's anchor or nothing. */
export interface Place {
  readonly path: string;
  readonly anchor: string;
}

const FRONT_PAGE = 'README.md';

const fromRoot = (files: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(files).map(([path, content]) => [path.replace('../../', ''), content]));

const pages = fromRoot(
  import.meta.glob<string>(['../../README.md', '../../docs/**/*.md'], {
    query: '?raw',
    import: 'default',
    eager: true,
  }),
);
/** Stills only: the film is as large as all of them. */
const pictures = fromRoot(
  import.meta.glob<string>('../../docs/**/*.{png,svg}', { query: '?url', import: 'default', eager: true }),
);

const isOutside = (link: string): boolean => /^(\w+:|\/\/)/.test(link);
const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Where a link leads from a page. Without a page, it is read from the `docs` folder. */
export function placeOf(link: string, from = 'docs/'): Place {
  const { pathname, hash } = new URL(link, `file:///${from}`);
  return { path: decodeURIComponent(pathname.slice(1)), anchor: decodeURIComponent(hash.slice(1)) };
}

/** Every page with its title, in the order of the table that ends the front page. */
export function contents(): { path: string; title: string }[] {
  const front = pages.get(FRONT_PAGE) ?? '';
  function rank(path: string): number {
    const at = front.lastIndexOf(`](${path})`);
    return at < 0 && path !== FRONT_PAGE ? front.length : at;
  }
  return [...pages]
    .map(([path, text]) => ({ path, title: /^# (.+)/m.exec(text)?.[1] ?? path }))
    .sort((a, b) => rank(a.path) - rank(b.path));
}

/** A page as HTML that can load nothing from outside and leave for nowhere: a link holds its target in `data-link`. */
export function pageHtml(path: string, markdown = pages.get(path) ?? ''): string {
  const slugger = new Slugger();
  const marked = new Marked().use({
    renderer: {
      html: ({ text }) => escaped(text.replace(/<!--.*?-->/gs, '')),
      // A line must not break inside a flag.
      codespan: ({ text }) => `<code>${escaped(text).replace(/\S*--\S*/g, '<span>$&</span>')}</code>`,
      heading({ tokens, depth }) {
        const anchor = slugger.slug(this.parser.parseInline(tokens, this.parser.textRenderer));
        return `<h${depth} data-anchor="${anchor}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, text, tokens }) {
        const words = this.parser.parseInline(tokens);
        if (isOutside(href)) return text === href ? words : `${words} (${escaped(href)})`;
        return pages.has(placeOf(href, path).path)
          ? `<a href="#" data-link="${escaped(href)}">${words}</a>`
          : words;
      },
      image({ href, text }) {
        const address = isOutside(href) ? undefined : pictures.get(placeOf(href, path).path);
        return address ? `<img src="${escaped(address)}" alt="${escaped(text)}">` : '';
      },
    },
  });
  return marked.parse(markdown, { async: false });
}

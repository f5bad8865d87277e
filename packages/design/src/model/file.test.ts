import { describe, expect, it } from 'vitest';
import { createProject } from './create.ts';
import { parseProject, serializeProject } from './file.ts';
import { createItem } from './items/kinds.ts';

const project = createProject('gp1212a02a', '看板');
project.scenes[0].items.push(
  createItem('text', { name: 'Title', text: 'a "b"\n\\c', font: '6x8', x: 1, y: 2 }),
);
const text = serializeProject(project);
const read = (content) => parseProject(Buffer.from(content), 'sign.vfdproj');
const changed = (change) => JSON.stringify({ ...project, ...change });

describe('a project file', () => {
  it.each([
    ['as saved', text],
    ['with a byte-order mark', `\ufeff${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['as UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('opens whole %s', (_, content) => {
    expect(read(content)).toEqual(project);
  });

  it.each([
    ['', 'it is empty'],
    ['hello', 'it is not JSON'],
    ['{"name": "x"}', 'JSON of another kind'],
    [text.slice(0, 200), 'is damaged'],
    [changed({ version: 99 }), 'newer VFD Studio (format 99'],
    [changed({ module: 'lcd' }), 'unknown module, "lcd"'],
    [changed({ scenes: [{ ...project.scenes[0], width: 0 }] }), 'damaged at scenes[0].width'],
    [changed({ scenes: [project.scenes[0], project.scenes[0]] }), 'is used twice'],
  ])('is refused by name and cause (%#)', (content, cause) => {
    expect(() => read(content)).toThrow('sign.vfdproj');
    expect(() => read(content)).toThrow(cause);
  });
});

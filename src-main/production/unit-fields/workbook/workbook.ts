import { posix } from 'node:path';
import { inputError } from '@vfd-studio/api';
import { msg, VfdError } from '@vfd-studio/protocol';
import type { Sheet } from '../sheet.ts';
import { damaged, openArchive, SAVE_AS_XLSX, tooLarge, type Archive } from './archive.ts';
import { readFormats } from './cell-display.ts';
import { readWorksheet } from './worksheet.ts';
import { isStringPiece, isTrue, unescaped, walkXml } from './xml.ts';

interface Link {
  readonly kind: string;
  readonly path: string;
}

const ZIP = '504b0304';
/** The container of .xls files, and of .xlsx files with a password. */
const COMPOUND_FILE = 'd0cf11e0';
/** Cells and their characters: as much as the largest CSV file holds. */
const MAX_CONTENT = 2 ** 24;

/** The parts that a part refers to, by id. */
function linksOf(archive: Archive, part: string): Map<string, Link> {
  const { dir, base } = posix.parse(part);
  const links = new Map<string, Link>();
  walkXml(archive(posix.join(dir, '_rels', `${base}.rels`)), (_, { Id, Type = '', Target = '' }) => {
    const path = posix.resolve('/', dir, Target.replaceAll('\\', '/')).slice(1);
    if (Id) links.set(Id, { kind: posix.basename(Type), path });
  });
  return links;
}

const pathOf = (links: Map<string, Link>, wanted: string): string =>
  [...links.values()].find(({ kind }) => kind === wanted)?.path ?? '';

function readStrings(part: Buffer | undefined): string[] {
  const strings: string[] = [];
  let pieces = '';
  if (!part) return strings;
  walkXml(part, (name, _, text, parents) => {
    if (isStringPiece(name, parents)) pieces += text;
    if (name !== 'si') return;
    strings.push(unescaped(pieces));
    pieces = '';
  });
  return strings;
}

function readSheets(archive: Archive, name: string): Sheet[] {
  if (archive('mimetype')?.includes('opendocument'))
    throw inputError(msg`${name} is an OpenDocument file (.ods), which cannot be read.`, SAVE_AS_XLSX);
  const main = pathOf(linksOf(archive, ''), 'officeDocument');
  const links = linksOf(archive, main);
  const listed: { title: string; path: string; isHidden: boolean }[] = [];
  let is1904 = false;
  let awaitsCalculation = false;
  walkXml(archive(main), (element, attributes) => {
    if (element === 'workbookPr') is1904 ||= isTrue(attributes.date1904);
    if (element === 'calcPr') awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
    if (element !== 'sheet') return;
    const { name: title = '', state = 'visible' } = attributes;
    const link = links.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
    if (link?.kind === 'worksheet') listed.push({ title, path: link.path, isHidden: state !== 'visible' });
  });
  if (listed.length === 0) throw damaged(name);
  const strings = readStrings(archive(pathOf(links, 'sharedStrings')));
  const book = { strings, formats: readFormats(archive(pathOf(links, 'styles'))), is1904, awaitsCalculation };
  let left = MAX_CONTENT;
  const spend = (amount: number): void => {
    if ((left -= amount) < 0) throw tooLarge(name);
  };
  return listed.map(({ title, path, isHidden }) => ({
    ...readWorksheet(archive(path), book, spend),
    name: listed.length > 1 ? msg`${name}, sheet "${title}"` : name,
    isHidden,
  }));
}

/** The sheets of an .xlsx file, with cells as they are displayed. Nothing if the bytes are no workbook of any kind. */
export function readWorkbook(input: Uint8Array, name: string): Sheet[] | undefined {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  const start = bytes.toString('hex', 0, 4);
  if (start === COMPOUND_FILE) {
    const message = bytes.includes('EncryptedPackage', 0, 'utf16le')
      ? msg`${name} is encrypted.`
      : msg`${name} is an Excel 97-2003 file (.xls), which cannot be read.`;
    throw inputError(message, SAVE_AS_XLSX);
  }
  if (start !== ZIP) return undefined;
  try {
    return readSheets(openArchive(bytes, name), name);
  } catch (error) {
    throw error instanceof VfdError ? error : damaged(name, error);
  }
}

import { ARRAY_LAYOUTS, FITS, type PictureChoices } from '@vfd-studio/design/edit';
import { DITHERINGS, TONE_RANGES, type Rect, type Size } from '@vfd-studio/design/raster';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ArrayChoice } from '../files/pictures/decoder.ts';

export interface PictureOptions extends PictureChoices {
  readonly array?: string;
  readonly size?: Size;
  readonly layout?: string;
}

function parseSize(text: string): Size {
  const [, width, height] = /^([1-9]\d{0,4})x([1-9]\d{0,4})$/i.exec(text) ?? [];
  if (!width) throw new InvalidArgumentError('Give a width and a height, such as 21x13.');
  return { width: Number(width), height: Number(height) };
}

function parseCrop(text: string): Rect {
  const [x = 0, y = 0, width = 0, height = 0] = /^\d+(,\d+){3}$/.test(text)
    ? text.split(',').map(Number)
    : [];
  if (width * height === 0)
    throw new InvalidArgumentError('Give X,Y,WIDTH,HEIGHT in pixels, such as 0,8,64,32.');
  return { x, y, width, height };
}

function toneOption(name: keyof typeof TONE_RANGES, meaning: string): Option {
  const { min, max } = TONE_RANGES[name];
  return new Option(`--${name} <n>`, `${meaning}, ${min} to ${max}`).argParser((text) => {
    if (text.trim() !== '' && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
  });
}

/** The choices of the import dialog. None of them goes with `--text`. */
export function addPictureOptions(command: Command): Command {
  const options = [
    new Option('--invert', "light the picture's dark parts"),
    new Option('--crop <x,y,w,h>', 'use only this part of the picture').argParser(parseCrop),
    new Option('--fit <fit>', 'how the picture meets the screen (default: shrink)').choices(FITS),
    new Option('--dither <method>', 'how shades become dots (default: none)').choices(DITHERINGS),
    toneOption('brightness', 'lighten or darken the picture'),
    toneOption('contrast', 'flatten or steepen its shades'),
    toneOption('gamma', 'above 1 lightens the midtones'),
    toneOption('threshold', 'the lightness in per cent from which a dot is lit'),
    new Option('--align-cells', 'on a character module, start the picture at a cell'),
    new Option('--array <name>', 'the C array to read (default: the first picture)'),
    new Option('--size <WxH>', "a C array's size in dots").argParser(parseSize),
    new Option('--layout <layout>', "a C array's byte layout").choices(ARRAY_LAYOUTS.map(({ id }) => id)),
  ];
  for (const option of options) command.addOption(option.conflicts('text'));
  return command;
}

export function arrayChoice({ array, size, layout }: PictureOptions): ArrayChoice {
  return { name: array, size, layout: ARRAY_LAYOUTS.find(({ id }) => id === layout)?.layout };
}

import { msg } from '../../message.ts';
import type { Assumption } from '../../spec.ts';

const texts = {
  'plain-parameters': msg`On a serial link, 0FH, FEH and FFH are plain data while a command awaits parameters or image bytes.`,
  'vertical-bytes': msg`D7 is the top dot of a vertical byte, and an area includes its corners. Images are sent as V, at most eight rows a command, where the datasheet and a driver for a sister module agree.`,
  'horizontal-bytes': msg`D7 is the left dot of a horizontal byte.`,
  'image-order': msg`A v image goes down each column before the next, as the datasheet says. A driver for a sister module sends it band after band, so designs never use it.`,
  'image-pause': msg`An image's command letter takes 500 µs, as an area's does, so a sender pauses after it. The image's bytes need no pause between them.`,
  'image-clipping': msg`Image bytes are drawn as they come, and dots beyond the edge of the screen are cut off.`,
  'out-of-range': msg`A command with a parameter out of range is dropped whole, with the image bytes that it announces. The far corner of an image is never out of range. DD RAM addresses 28H to 3FH are out of range.`,
  'cut-short': msg`On a parallel bus, an instruction ends a command that still awaits parameters or image bytes, and a status read does not.`,
  luminance: msg`The low four bits of an interface selection are ignored. The luminance after it is optional: only data from 00H to 03H is taken as one.`,
  'lcd-cells': msg`LCD-compatible characters start every 7 dots across and every 8 dots down, always in the 5x7 LCD font. A user character has eight rows, and a line of DD RAM has 40 characters.`,
  'shared-screen': msg`Graphics stay when graphics mode ends. An LCD-compatible write redraws its own cell, and a display shift redraws them all.`,
  'start-up': msg`The display starts switched on, with the cursor enabled as on the asynchronous link. Graphic text starts at 0, 7 in the 5x7 LCD font with one dot of spacing.`,
  cursor: msg`The cursor flashes once a second, starting dark. The LCD underline bit has no effect.`,
  'graphic-text': msg`A character's lowest row is the one just above the graphic cursor. It overwrites its own dots and the spacing to its right, and is cut at the edges.`,
  'lcd-font': msg`The LCD font is the HD44780 A00 set. Its codes 10H to 1FH and 80H to 9FH cannot be read in the datasheet: they are never sent, and show blank.`,
  'international-font': msg`The international font is the LCD font below 80H and Latin-1 from A1H, but for A4H, A5H and ADH. Those and 80H to A0H are never sent, and show blank.`,
  'mini-font': msg`The mini font is ASCII 20H to 5FH, five dots high. The widths of its characters are those of the stand-in.`,
  'clock-level': msg`D3 of a synchronous port setup makes the clock idle high, as the datasheet's table says. Its example, 1BH, sets D3 and calls the level low.`,
  'open-port': msg`Nothing is wired to the emulated port: an input reads low unless it is pulled up, HB lets every byte go, and the synchronous mode receives 00H.`,
};

export const assumptions: readonly Assumption[] = Object.entries(texts).map(([id, { text }]) => ({
  id,
  text,
}));

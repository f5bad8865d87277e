/** Tests and the catalogue itself, the command line and its messages, and what writes files for programs. */
export const ENGLISH_FILES = new RegExp(
  [
    /\.test\.ts$|test-support|\/language\/(ja\/|wordings)|\/glyphs\/(sheets|generated)/,
    /^src-main\/(cli\/|hosts\/(app-protocol|browser|choose-host|chromium|launch|page-headers)\.ts)/,
    /\/(arduino-links|source-text|system-inhibitor|write-bdf)\.ts$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** C, Python, HTML and CSS. */
export const SOURCE_CODE =
  /\n|^(#|\/\/|<|\[|--|\.[a-z-]+(, \.| \[)|(const|static|void|import) )|\);|^\(?[a-z-]+[(:].*\d.*\)$|^[A-Z_]+ = /;

/** Commands keep the names that their datasheets give them. */
export const isCommandName = (english: string, file: string): boolean =>
  /^packages\/protocol\/src\/modules\/.*\/commands\.ts$/.test(file) && /^[A-Z][^.]*$/.test(english);

/** Texts that read as English, and need no Japanese. */
export const ENGLISH_TEXTS: ReadonlySet<string> = new Set([
  // Keys.
  ...['Mod', 'Ctrl', 'Shift', 'Escape', 'Enter', 'Backspace', 'Home', 'End'],
  // Names of products, makers, parts and fonts.
  ...['VFD Studio', '{0} – VFD Studio', '• {0} – VFD Studio', 'English', 'Futaba', 'Noritake'],
  ...['Atkinson', 'Adafruit GFX', 'Molex 5267-04A-X', 'Molex 5267-06A-X', 'Molex 5267-07A-X'],
  ...['Molex 15-91-3044', 'Tiny 3×5', 'Filament Text', 'Anode Bold', 'Mil 10', 'Mini'],
  ...['{0}, Arduino ({1})'],
  // Units, levels and samples.
  ...['ms', '{0} ms', '{0}, ms', '{0} × {1} mm', 'High', 'high', 'Low', '/dev/i2c-', '55 AA', 'Hello'],
  ...['äöü A-Z U+20AC U+0410-044F', 'Now playing: Blue Jay'],
  // The first names of new things and of files, which are the user's to change.
  ...['Untitled', 'Scene 1', 'Drawing', 'Drawing 1', 'My font', 'Bars', 'Scrolling text', '{0} copy'],
  ...['{0} glowing', '{0} addresses', 'show {0}', 'Pasted picture.png', 'Documents'],
  // What the display itself shows.
  ...['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun.', 'Mon.', 'Tue.', 'Wed.', 'Thu.', 'Fri.'],
  ...['Sat.', '0123456789: AMPM Sun.MonTueWedThuFriSat'],
  // Parts of a command's description.
  ...['read data', 'read, RS high', 'read, RS low', 'mini (a)', 'cut short', 'size {0}…'],
  // Exported files, reports, the command line, and a failure before there is a window.
  'Shows "{0}" on a {1}. Link: {2}.',
  'From "{0}", exported by VFD Studio.',
  '"{0}", pinned in {1}',
  '"{0}", placed in {1}',
  'The addresses of "{0}" in the {1}, exported by VFD Studio.',
  'WIDTH is in dots. ROWS is in bytes of eight dots, and is YS in the flash commands.',
  'Frame n of an animation is at ADDRESS + n * STRIDE.',
  'The font "{0}", exported by VFD Studio.',
  'Layout of each glyph: {0}.',
  'Scene "{0}"',
  'The device was the virtual display, which is the emulator itself. These answers say nothing about hardware.',
  'draw the glowing glass',
  'make a set bit a dark dot',
  'VFD Studio could not start',
  // Parts of messages that are translated whole.
  ...[
    'as pixels',
    'as user characters',
    ', or',
    'the list',
    'The data',
    'The file',
    'The project',
    'A command',
  ],
  // Ids, and the keys by which edits merge into one undo step.
  ...['built-in {0}', 'bars {0}', 'sample {0}', 'text {0}', 'nudge {0}', 'nudge dots', 'nudge glyph dots'],
  ...['duration {0} {1}'],
]);

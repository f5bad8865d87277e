/** Tests and the catalogue itself, the command line and its messages, and what writes files for programs. */
export const ENGLISH_FILES = new RegExp(
  [
    /\.test\.ts$|test-support|\/language\/ja\/|\/glyphs\/(sheets|generated)/,
    /^src-main\/(cli\/|hosts\/(app-protocol|browser|choose-host|chromium|launch|page-headers)\.ts)/,
    /\/(arduino-links|source-text|system-inhibitor|write-bdf)\.ts$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** C, Python, HTML and CSS. */
export const SOURCE_CODE =
  /\n|^(#|\/\/|<|\[|--|(const|static|void|import) )|\);|^\(?[a-z-]+[(:].*\d.*\)$|^[A-Z_]+ = /;

/** Commands keep the names that their datasheets give them. */
export const isCommandName = (english: string, file: string): boolean =>
  /^packages\/protocol\/src\/modules\/.*\/commands\.ts$/.test(file) && /^[A-Z][^.]*$/.test(english);

/** Texts that read as English, and need no Japanese. */
export const ENGLISH_TEXTS: ReadonlySet<string> = new Set([]);

/** Shown, but from no ROM code: as dots or as a user character. */
export const DRAWN = 'drawn';
/** A named problem. */
export const REFUSED = 'refused';

type Outcome = readonly number[] | typeof DRAWN | typeof REFUSED;

const MODULE_IDS = ['gp1212a02a', 'tgp1118ba4', 'gu140x16g', 'vfm204'] as const;

/** The codes are from JIS X 0201 and Shift-JIS, the TGP1118BA4's table 6.1, the A00 set and Latin-1. */
const TABLE: readonly (readonly [string, Outcome, Outcome, Outcome, Outcome])[] = [
  ['¥', [0x5c], DRAWN, [0x5c], [0x5c]],
  ['\\', DRAWN, [0x5c], DRAWN, DRAWN],
  ['|', DRAWN, [0x7c], [0x7c], [0x7c]],
  ['~', [0x7e], DRAWN, DRAWN, DRAWN],
  ['‾', DRAWN, DRAWN, DRAWN, DRAWN],
  ['°', [0x818b], DRAWN, [0xb0], [0xdf]],
  ['äü', DRAWN, [0x14, 0xa4], [0xe1, 0xf5], [0xe1, 0xf5]],
  ['ö', DRAWN, DRAWN, [0xef], [0xef]],
  ['ÄÜ', DRAWN, [0x15, 0xa5], [0xc4, 0xdc], DRAWN],
  // The TGP1118BA4's table has the kana, but no known code for the marks or for ｿ.
  ['ｶﾞﾊﾟ', [0xb6, 0xde, 0xca, 0xdf], [0xc5, 0xe1], [0xb6, 0xde, 0xca, 0xdf], [0xb6, 0xde, 0xca, 0xdf]],
  ['ガパ', [0x834b, 0x8370], [0xc5, 0xe1], [0xb6, 0xde, 0xca, 0xdf], [0xb6, 0xde, 0xca, 0xdf]],
  ['ソ', [0x835c], DRAWN, [0xbf], [0xbf]],
  ['表', [0x955c], DRAWN, DRAWN, REFUSED],
  ['\u301c', [0x8160], DRAWN, DRAWN, DRAWN],
  ['\uff5e', [0x8160], DRAWN, DRAWN, DRAWN],
  ['🦄', REFUSED, REFUSED, REFUSED, REFUSED],
  ['\x1b', REFUSED, REFUSED, REFUSED, REFUSED],
];

/** What each module makes of the texts that are easiest to get wrong. */
export const TEXT_CASES = TABLE.flatMap(([text, ...outcomes]) =>
  MODULE_IDS.map((moduleId, index) => ({ moduleId, text, outcome: outcomes[index] })),
);

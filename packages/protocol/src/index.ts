export { VfdError, type ErrorKind } from './errors.ts';
export { english, listOf, Message, msg, type Words } from './message.ts';
export { createPicture, LEVEL_VALUES, picturesEqual, type Picture } from './picture.ts';
export type * from './module.ts';
export type * from './spec.ts';
export type * from './layout-spec.ts';
export {
  jumpersFor,
  type Connector,
  type Hookup,
  type Jumper,
  type JumperState,
  type PinRole,
} from './hookup.ts';
export type { StandInFont } from './glyphs/stand-in-font.ts';
export { standInFont, standInFonts } from './glyphs/index.ts';
/** @internal */
export * as outlines from './glyphs/outline/index.ts';
export { splitCharacters } from './text/characters.ts';
export { gp1212a02aCharset } from './modules/gp1212a02a/charset.ts';
export { concatBytes, toHex } from './bytes.ts';
export { packColumns, unpackColumns } from './columns.ts';
export { HID_REPORT_BYTES, hidReports, readHidReply } from './links/hid.ts';
export { BRIDGE_BAUD, bridges } from './links/bridges.ts';
export {
  gp1212a02a,
  gp1212a02aBlankScreen,
  gp1212a02aWindowWrites,
  type Gp1212a02aCommand,
} from './modules/gp1212a02a/index.ts';
export { vfm204, vfm204Cells, type Vfm204Command } from './modules/vfm204/index.ts';
export { gu140x16g, type Gu140x16gCommand } from './modules/gu140x16g/index.ts';
export { tgp1118ba4, tgp1118ba4Screen, type Tgp1118ba4Command } from './modules/tgp1118ba4/index.ts';
export type { Reception } from './arrivals.ts';
export { getModule, getWire, modules, type ModuleId } from './registry.ts';
export { encodeSteps } from './steps.ts';
export { VirtualModule } from './virtual-module.ts';
export { numberedLines } from './text/lines.ts';
export { guessStreamFormat, readHexText, type StreamGuess } from './links/hex-text.ts';
export * from './links/firmata/index.ts';
export { hidCost, LOOK_AHEAD_FRAMES, serialCost, stepsMs } from './links/cost.ts';

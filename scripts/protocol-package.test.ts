import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as protocol from '@vfd-studio/protocol';

const read = (file: string): string =>
  readFileSync(new URL(`../packages/protocol/${file}`, import.meta.url), 'utf8');
const readme = read('README.md');
const report = read('protocol.api.md');

/** What version 0.1.0 exports. Names are only ever added to these lists. */
const RELEASED_VALUES = `
  BATCH_BYTES BRIDGE_BAUD DEFAULT_BUS_WIDTH FIRMATA_BUS_LABELS HID_REPORT_BYTES LEVEL_VALUES
  LOOK_AHEAD_FRAMES VfdError VirtualModule boardProblems bridges concatBytes createBusDriver createPicture
  createReportReader encodeSteps firmataBuses firmataMessages firmataSignals getModule getWire gp1212a02a
  gp1212a02aBlankScreen gp1212a02aCharset gp1212a02aWindowWrites gu140x16g guessStreamFormat hidCost
  hidReports isParallelBus jumpersFor maskOf modules outlines packColumns picturesEqual pinMapProblems portOf
  readHexText readHidReply serialCost splitCharacters standInFont standInFonts stepsMs tgp1118ba4
  tgp1118ba4Screen toHex unpackColumns vfm204 vfm204Cells`;
const RELEASED_TYPES = `
  Arrival Assumption BitmapMeans BoardReport BoardStep Charset ClockMeans CodeRange Command CommandInfo
  Connector Decoded Decoder DisplayModule Emulator ErrorKind FieldInfo FieldValue FirmataBus FirmataWiring
  FramePlanner Glass Gp1212a02aCommand Gu140x16gCommand GuardedStep GuardedUpload Hookup Identification
  Jumper JumperState LayoutSpec LinkCost LinkSpecs MacroSpec Memory ModulePort ModuleSpec Parity Picture
  PinMap PinProblem PinRole PlacedMeans PortSerialMode Reception Recovery RomFontSpec ScrollMeans SerialSpec
  ShapeMeans Signal Skip StandInFont Step StreamGuess TextMeans Tgp1118ba4Command UploadRules
  UserCharacterSize UserCharacterSpec Vfm204Command Warning Wire grid`;

const words = (text: string): string[] => text.trim().split(/\s+/);

/** The report's exports. `check:api` holds the report to the source. */
const reported = [...report.matchAll(/^\/\/ @(public|internal).*\nexport \w+ (\w+)/gm)].map(
  ([, tag, name = '']) => ({ name, internal: tag === 'internal' }),
);

test('every released export is still there', () => {
  expect(words(RELEASED_VALUES).filter((name) => !(name in protocol))).toEqual([]);
  expect(words(RELEASED_TYPES).filter((type) => !reported.some(({ name }) => name === type))).toEqual([]);
});

test('an export is either in the README or marked internal', () => {
  const reference = readme.slice(readme.indexOf('## Reference'));
  const listed = (name: string): boolean => new RegExp(`\`${name}[\`(]`).test(reference);
  expect(reported.filter(({ name, internal }) => listed(name) === internal)).toEqual([]);
});

test.each(['Send text', 'Send a picture', 'Keep the waits'])(
  'the example "%s" prints what it says',
  (title) => {
    const [, example, printed] = new RegExp(
      `## ${title}\n.*?\`\`\`js\n(.*?)\`\`\`.*?\`\`\`text\n(.*?)\`\`\``,
      's',
    ).exec(readme)!;
    // tsx follows the root's tsconfig.json to the package's source, so nothing has to be built.
    const options = { input: example, encoding: 'utf8' } as const;
    expect(execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module'], options)).toBe(printed);
  },
);

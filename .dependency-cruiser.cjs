const TESTS = '\\.test\\.ts$|(^|/)test-support/';

/** Source under `from` may import only from the folders in `allowed`, a regular expression each. */
const only = (name, from, allowed) => ({
  name,
  severity: 'error',
  from: { path: from, pathNot: TESTS },
  to: { pathNot: allowed },
});

const PROTOCOL = '^packages/protocol/src/index\\.ts$';
const DESIGN = '^packages/design/src/[^/]+/index\\.ts$';
const LIBRARY = '(^|/)node_modules/';
const MACHINE_LIBRARY = 'node_modules/(electron|serialport|node-hid|sharp|ws)/';

/** Imports point one way: renderer and main -> api -> design -> protocol, each package through its index. */
module.exports = {
  forbidden: [
    only('protocol-stands-alone', '^packages/protocol/src/', ['^packages/protocol/src/']),
    only('design-uses-only-protocol', '^packages/design/src/', [
      '^packages/design/src/',
      PROTOCOL,
      // Plain JavaScript only, since the package runs in the page as well as in Node.
      'node_modules/(zod|immer|fast-png|omggif|@noble/hashes)/',
    ]),
    only('api-knows-neither-side', '^src-api/', ['^src-api/', PROTOCOL, DESIGN, LIBRARY]),
    only('renderer-reaches-main-through-api', '^src-renderer/', [
      '^(src-renderer|src-api|assets)/',
      PROTOCOL,
      DESIGN,
      LIBRARY,
    ]),
    {
      name: 'only-main-touches-the-machine',
      severity: 'error',
      from: { path: '^(src-renderer|src-api)/', pathNot: TESTS },
      to: { path: MACHINE_LIBRARY },
    },
    {
      name: 'main-uses-packages-through-their-index',
      severity: 'error',
      from: { path: '^src-main/', pathNot: TESTS },
      to: { path: '^(src-renderer|packages)/', pathNot: [PROTOCOL, DESIGN] },
    },
    {
      name: 'electron-stays-in-its-host',
      severity: 'error',
      from: { path: '^src-main/', pathNot: '^src-main/hosts/' },
      to: { path: 'node_modules/electron/' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^packages/[^/]+/dist/' },
    tsConfig: { fileName: 'tsconfig.base.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};

/** The folders of each root, lowest first. A folder imports only from those before it, type imports included. */
const FLOORS = {
  'packages/design/src': ['raster', 'model', 'fonts', 'draw', 'compile', 'modules', 'output', 'edit'],
  'src-main': ['system', 'files', 'devices', 'uploads', 'production', 'live', 'services', 'hosts', 'cli'],
  'src-renderer': [
    ...['language', 'ui', 'host', 'actions', 'playing', 'stores', 'preview'],
    ...['device', 'export', 'fields', 'modules', 'flash', 'sources', 'files', 'start', 'help'],
    ...['canvas', 'tools', 'inputs', 'scenes', 'workspaces', 'shell'],
  ],
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** A root's loose files stand above its floors. A folder that the table leaves out may import nothing. */
const floorRules = ([root, floors]) => [
  ...floors.map((floor, index) =>
    forbid(
      `${floor}-imports-only-lower-floors`,
      { path: `^${root}/${floor}/` },
      { path: `^${root}/(?!(${floors.slice(0, index + 1).join('|')})/)` },
    ),
  ),
  forbid('folder-has-a-floor', { path: `^${root}/(?!(${floors.join('|')})/)[^/]+/` }, {}),
];

/** Source under `from` may import only from the folders in `allowed`, a regular expression each. */
const only = (name, from, allowed) => forbid(name, { path: from }, { pathNot: allowed });

const PROTOCOL = '^packages/protocol/src/index\\.ts$';
const DESIGN = '^packages/design/src/[^/]+/index\\.ts$';
const MODULES = '^packages/design/src/modules/';
const WORKSPACES = '^src-renderer/workspaces/';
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
      'node_modules/(zod|immer|fast-png|fflate|omggif|uqr|@noble/hashes)/',
    ]),
    only('api-knows-neither-side', '^src-api/', ['^src-api/', PROTOCOL, DESIGN, LIBRARY]),
    only('renderer-reaches-main-through-api', '^src-renderer/', [
      '^(src-renderer|src-api|assets)/',
      PROTOCOL,
      DESIGN,
      LIBRARY,
    ]),
    forbid('only-main-touches-the-machine', { path: '^(src-renderer|src-api)/' }, { path: MACHINE_LIBRARY }),
    forbid(
      'main-uses-packages-through-their-index',
      { path: '^src-main/' },
      { path: '^(src-renderer|packages)/', pathNot: [PROTOCOL, DESIGN] },
    ),
    forbid(
      'electron-stays-in-its-host',
      { path: '^src-main/(?!hosts/)' },
      { path: 'node_modules/electron/' },
    ),
    ...Object.entries(FLOORS).flatMap(floorRules),
    forbid(
      'only-the-table-imports-a-driver',
      { pathNot: `${MODULES}([^/]+/|(drivers|index)\\.ts$)` },
      { path: `${MODULES}[^/]+/` },
    ),
    forbid('drivers-stand-apart', { path: `${MODULES}([^/]+)/` }, { path: `${MODULES}(?!$1/)` }),
    forbid('workspaces-stand-apart', { path: `${WORKSPACES}([^/]+)/` }, { path: `${WORKSPACES}(?!$1/)` }),
    forbid('no-circle-of-files', {}, { circular: true }),
    { ...forbid('no-circle-of-folders', {}, { circular: true }), scope: 'folder' },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    // Tests may import from any floor.
    exclude: { path: ['^packages/[^/]+/dist/', '\\.test\\.ts$', '(^|/)test-support/'] },
    tsConfig: { fileName: 'tsconfig.base.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};

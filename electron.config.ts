import type { Configuration } from 'electron-builder';

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;
/** A deb must name a home page. Outside the release workflow it gets a name that is reserved to lead nowhere. */
const homepage = GITHUB_REPOSITORY
  ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`
  : 'https://vfd-studio.invalid';

/** `npm run dist` makes this system's installers in release/. */
const configuration: Configuration = {
  appId: 'app.vfd-studio',
  productName: 'VFD Studio',
  icon: 'assets/icon.svg',
  artifactName: 'vfd-studio-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release', buildResources: 'build' },
  files: ['dist/**', 'LICENSE', 'THIRD-PARTY.md', '!**/*.map'],
  extraMetadata: { homepage },
  // The native modules ship Node-API binaries, which Electron loads as they are, but not from an archive.
  npmRebuild: false,
  asarUnpack: ['**/*.node', '**/node_modules/@img/**'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // Changing a fuse breaks the signature without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },
  fileAssociations: [
    {
      ext: 'vfdproj',
      name: 'VFD Studio project',
      mimeType: 'application/x-vfd-studio-project',
      role: 'Editor',
    },
    { ext: 'vfdjob', name: 'VFD Studio job', mimeType: 'application/x-vfd-studio-job', role: 'Viewer' },
  ],
  win: { target: 'nsis' },
  // NSIS registers file associations only in an installation for all users.
  nsis: { oneClick: false, perMachine: true },
  mac: {
    target: 'dmg',
    category: 'public.app-category.graphics-design',
    hardenedRuntime: true,
    entitlements: 'build/entitlements.mac.plist',
    entitlementsInherit: 'build/entitlements.mac.plist',
  },
  linux: {
    target: ['AppImage', 'deb'],
    category: 'Graphics',
    executableName: 'vfd-studio',
    syncDesktopName: true,
    maintainer: 'VFD Studio contributors',
  },
  // The default runtime needs libfuse2, which current distributions leave out. This one is linked statically.
  toolsets: { appimage: '1.0.3' },
  // As a file of the package, the rule also leaves with it. udev notices the change by itself.
  deb: { fpm: ['build/70-vfd-studio.rules=/usr/lib/udev/rules.d/70-vfd-studio.rules'] },
  extraResources: [{ from: 'build', filter: '*.rules' }],
  publish: null,
};

export default configuration;

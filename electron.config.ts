import type { Configuration } from 'electron-builder';

/** `npm run package` makes this system's installers in release/. */
const configuration: Configuration = {
  appId: 'app.vfd-studio',
  productName: 'VFD Studio',
  icon: 'src-renderer/styles/mark.svg',
  artifactName: 'vfd-studio-${version}-${os}-${arch}.${ext}',
  directories: { output: 'release', buildResources: 'build' },
  files: ['dist/**', '!**/*.map'],
  // The native modules ship Node-API binaries, which Electron loads as they are, but not from an archive.
  npmRebuild: false,
  asarUnpack: ['**/*.node', '**/node_modules/@img/**'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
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
  linux: { target: 'AppImage', category: 'Graphics', executableName: 'vfd-studio' },
  extraResources: [{ from: 'build', filter: '*.rules' }],
  publish: null,
};

export default configuration;

name: Test

on:
  push:
    branches: ['**']
  pull_request:

permissions:
  contents: read

concurrency:
  group: test-${{ github.ref }}
  cancel-in-progress: true

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        host: [browser, electron]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      VFD_STUDIO_TEST_HOST: ${{ matrix.host }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npx tsx scripts/install-test-tools.ts
      - run: npm run build

      - name: Static checks
        if: matrix.host == 'browser' && runner.os == 'Linux'
        run: npm run lint && npm run format:check && npm run typecheck && npm run check:imports && npm run check:api && npm run check:unused && npm run check:translations
      - name: Unit tests
        if: matrix.host == 'browser'
        run: npm run test:unit

      - name: Fetch Electron
        if: matrix.host == 'electron'
        run: node node_modules/electron/install.js
      - name: Let Electron's sandbox start
        if: matrix.host == 'electron' && runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: End-to-end tests, on a virtual screen
        if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' npm run test:e2e
      - name: End-to-end tests
        if: runner.os != 'Linux'
        run: npm run test:e2e

      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ matrix.os }}-${{ matrix.host }}
          path: test-results

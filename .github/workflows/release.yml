name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        # sharp installs only its own system's and processor's binary, so each installer is made where it will run.
        os: [ubuntu-latest, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run dist

      - name: Install the deb and smoke-test it
        if: runner.os == 'Linux'
        env:
          VFD_STUDIO_PROGRAM: /usr/bin/vfd-studio
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb ./release/*.deb
          cmp build/70-vfd-studio.rules /usr/lib/udev/rules.d/70-vfd-studio.rules
          xvfb-run --auto-servernum npm run test:release
      - name: Check that the AppImage does not load libfuse2
        if: runner.os == 'Linux'
        run: |
          head -c "$(./release/*.AppImage --appimage-offset)" release/*.AppImage > "$RUNNER_TEMP/runtime"
          test -s "$RUNNER_TEMP/runtime"
          if grep -q 'libfuse\.so\.2' "$RUNNER_TEMP/runtime"; then exit 1; fi
      - name: Smoke-test the packed application
        if: runner.os != 'Linux'
        run: npm run test:release

      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb

  tests:
    strategy:
      matrix:
        # The oldest that is promised, and the newest, whose event loop treats serialport differently.
        node: ['20.19', latest]
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm test

  packages:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run check:api
      - run: npm run test:package
      - run: npm pack && npm pack -w packages/protocol
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          if-no-files-found: error
          path: '*.tgz'

  draft:
    if: github.ref_type == 'tag'
    needs: [installers, tests, packages]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: files
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" files/* --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}

# Builds the installers of a tag such as v0.1.0, and attaches them to a draft release.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # The Java runtime is cut from the builder's JDK, so each system builds its own.
        os: [ubuntu-24.04, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    env:
      TYPETUTOR_OFFICIAL_ELECTRON: '1'
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Check that the tag names this version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
      - run: npm run -s tutor -- verify --require-plain

      - name: Build and test for Linux
        if: runner.os == 'Linux'
        # The tests act as another user. The installed .deb's AppArmor profile does not cover them.
        run: |
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
          sudo --preserve-env env "PATH=$PATH" npm run package -- --test
      - name: Install for Linux, and start the app twice
        if: runner.os == 'Linux'
        run: |
          sudo apt-get install -qq -y ./release/*.deb
          xvfb-run -a node scripts/try-installed.mjs "$(dirname "$(readlink -f /usr/bin/typetutor)")/scala-type-tutor" /usr/bin/typetutor

      - name: Build for Windows
        if: runner.os == 'Windows'
        env:
          WIN_CSC_LINK: ${{ secrets.WINDOWS_CERTIFICATE }}
          WIN_CSC_KEY_PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}
        run: npm run package
      - name: Install for Windows, and start the app twice
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process (Get-Item release\*-setup.exe).FullName -ArgumentList '/S', '/D=C:\Tutor test' -Wait
          $app = 'C:\Tutor test\Scala Type Tutor'
          node scripts/try-installed.mjs "$app\Scala Type Tutor.exe" "$app\typetutor.cmd"

      - name: Build for macOS
        if: runner.os == 'macOS'
        env:
          CSC_LINK: ${{ secrets.MAC_CERTIFICATE }}
          CSC_KEY_PASSWORD: ${{ secrets.MAC_CERTIFICATE_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ secrets.APPLE_APP_SPECIFIC_PASSWORD }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
        run: |
          # A missing secret is an empty text, which electron-builder would take for a path.
          [ -n "$CSC_LINK" ] || unset CSC_LINK
          npm run package
      - name: Install for macOS, and start the app twice
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/disk"
          ditto "$RUNNER_TEMP/disk/Scala Type Tutor.app" '/Applications/Scala Type Tutor.app'
          app='/Applications/Scala Type Tutor.app/Contents'
          node scripts/try-installed.mjs "$app/MacOS/Scala Type Tutor" "$app/Resources/typetutor"

      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: release/scala-type-tutor-*
          if-no-files-found: error
          compression-level: 0

  draft:
    # A system that failed has no files here, and does not hold back the others.
    if: ${{ github.ref_type == 'tag' && !cancelled() }}
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum scala-type-tutor-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes SHA256SUMS scala-type-tutor-*

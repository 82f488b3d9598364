# A version tag builds nook on each platform, tests that very file there, and drafts a release of
# the builds that passed. Started by hand, it stops before the release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { os: macos-15-intel, target: x86_64-apple-darwin }
          - { os: macos-15, target: aarch64-apple-darwin }
          - { os: windows-2025, target: x86_64-pc-windows-msvc, suffix: .exe }
    runs-on: ${{ matrix.os }}
    env:
      NOOK_BIN: dist/nook${{ matrix.suffix }}
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: deno task compile --strict --target ${{ matrix.target }} --output "$NOOK_BIN"
      - if: runner.os == 'Linux'
        run: sudo apt-get update -qq && sudo apt-get install -qqy fish less tmux zsh
      - if: runner.os == 'macOS'
        run: brew install fish tmux
      # On Linux no test may be skipped. Elsewhere, those that need what the platform lacks are.
      - run: deno task test:e2e
      - run: |
          cp LICENSE dist
          cd dist
          tar -czf ../nook-${{ matrix.target }}.tar.gz LICENSE nook${{ matrix.suffix }} nu_plugin_*
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: nook-*.tar.gz

  package:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - run: deno task test:install
      - run: deno task package
      - uses: actions/upload-artifact@v4
        with:
          name: npm
          path: dist/*.tgz

  release:
    needs: [build, package]
    if: ${{ !cancelled() && github.ref_type == 'tag' }}
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: |
          sha256sum nook-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --generate-notes nook-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}

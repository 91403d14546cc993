# This has been checked with actionlint, and has never been run.
name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  # The real servers and packaged plugins come from Debian, so only here does every test run.
  debian:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
        with:
          # The release test needs the history.
          fetch-depth: 0
          persist-credentials: false
      - run: git config --system --add safe.directory '*'
      # .ci/run alone would let it pass if GitHub did not answer.
      - run: npm run plugins
      - run: FLOE_TEST_BRIEF=0 .ci/run

  systems:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        neovim: [stable, nightly]
    runs-on: ${{ matrix.os }}
    # Nightly moves under a change, and many tests still assume a POSIX shell. Both report, and block nothing.
    continue-on-error: ${{ matrix.neovim == 'nightly' || matrix.os == 'windows-latest' }}
    timeout-minutes: 120
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - uses: rhysd/action-setup-vim@v1
        id: neovim
        with:
          neovim: true
          version: ${{ matrix.neovim }}
      - run: npm ci
      - run: npm run plugins
      - run: npm test
        env:
          FLOE_NVIM: ${{ steps.neovim.outputs.executable }}

# This has been checked with actionlint, and has never been run.
name: pins

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

# It runs plugin code that nobody has read yet, so it can write nothing. Apply its patch with `git apply`.
permissions:
  contents: read

jobs:
  pins:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 120
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
          persist-credentials: false
      - run: git config --system --add safe.directory '*'
      - run: apt-get update -qq
      - run: npm run --silent pins | tee -a "$GITHUB_STEP_SUMMARY"
      - if: always()
        run: git diff -- pins.json tests/pins.json > pins.patch
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: pins
          path: pins.patch

# Grades exercises/ on every push. The score is on the run's summary page, the mistakes are marked
# on their lines, and report.html is in the "results" artifact.
name: Grade

on:
  push:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: grade-${{ github.ref }}
  cancel-in-progress: true

env:
  PASS_MARK: "0" # the run fails below this many points

jobs:
  grade:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: cache
        uses: actions/cache/restore@v5
        with:
          path: build/release
          key: bitlab-ubuntu-24.04-${{ hashFiles('CMakeLists.txt', 'grader/**') }}
      - name: Build the grader
        run: bash bitlab --version
      - if: steps.cache.outputs.cache-hit != 'true'
        uses: actions/cache/save@v5
        with:
          path: build/release
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - name: Grade
        run: bash bitlab grade --out results --fail-under "$PASS_MARK" 2>&1
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: results
          path: results

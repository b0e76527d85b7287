# Verifies a course on every push. bitlab init writes this into the course. Under the repository's
# Settings, in Secrets and variables, Actions, set:
#   BITLAB_REPOSITORY  a variable: OWNER/NAME of your copy of bitlab
#   BITLAB_REF         a variable: the tag or commit to use, if not its default branch
#   BITLAB_TOKEN       a secret that can read that copy, if it is private
name: Verify the course

on:
  push:
  workflow_dispatch:

permissions:
  contents: read

env:
  BITLAB_ENGINE: engine

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - name: Check the settings
        env:
          BITLAB_REPOSITORY: ${{ vars.BITLAB_REPOSITORY }}
        run: 'test -n "$BITLAB_REPOSITORY" || { echo "Set the variable BITLAB_REPOSITORY: see this workflow."; exit 2; }'
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/checkout@v7
        with:
          repository: ${{ vars.BITLAB_REPOSITORY }}
          ref: ${{ vars.BITLAB_REF }}
          token: ${{ secrets.BITLAB_TOKEN || github.token }}
          path: engine
          persist-credentials: false
      - id: cache
        uses: actions/cache/restore@v5
        with:
          path: engine/build/release
          key: bitlab-ubuntu-24.04-${{ hashFiles('engine/CMakeLists.txt', 'engine/grader/**') }}
      - name: Build the engine
        run: bash bitlab --version
      - if: steps.cache.outputs.cache-hit != 'true'
        uses: actions/cache/save@v5
        with:
          path: engine/build/release
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - name: Verify
        run: bash bitlab verify 2>&1

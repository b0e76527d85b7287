# This grades the class on several machines at once. Set it up like github.yml, and lengthen the
# list under "shard" for more machines.
name: Grade the class in shards

on:
  workflow_dispatch:
    inputs:
      deadline:
        description: Take the last commit up to this time, as in 2027-03-14 23:59:59 +0100
        type: string

permissions:
  contents: read

jobs:
  # Fetches once, so that every shard sees the same commits, and builds once.
  prepare:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    outputs:
      build: ${{ steps.cache.outputs.cache-primary-key }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Fetch the students' exercise files
        env:
          STUDENT_REPOS_TOKEN: ${{ secrets.STUDENT_REPOS_TOKEN }}
          DEADLINE: ${{ inputs.deadline }}
        run: >-
          bash ci/instructor/fetch-submissions --before "$DEADLINE" class/roster.txt submissions
          >commits.tsv
      - uses: actions/upload-artifact@v7
        with:
          name: submissions
          path: |
            submissions
            commits.tsv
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

  grade:
    needs: prepare
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/cache/restore@v5
        with:
          path: build/release
          key: ${{ needs.prepare.outputs.build }}
      - uses: actions/download-artifact@v8
        with:
          name: submissions
      - name: Grade
        env:
          SHARD: ${{ matrix.shard }}/${{ strategy.job-total }}
        run: >-
          bash bitlab class submissions --rubric class/rubric.yaml --shard "$SHARD" --out shard 2>&1
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: shard
          overwrite: true

  merge:
    needs: [prepare, grade]
    if: ${{ !cancelled() && needs.prepare.result == 'success' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/cache/restore@v5
        with:
          path: build/release
          key: ${{ needs.prepare.outputs.build }}
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: shards
      - name: Merge
        run: bash bitlab merge shards --out marks 2>&1
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: marks
          path: marks
          overwrite: true

# This gives the grade that counts. Copy it to .github/workflows/class.yml in your private copy of
# the kit. docs/platforms.md has the rest of the setup.
name: Grade the class

on:
  workflow_dispatch:
    inputs:
      deadline:
        description: Take the last commit up to this time, as in 2027-03-14 23:59:59 +0100
        type: string

permissions:
  contents: read

jobs:
  class:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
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
        run: bash bitlab class submissions --rubric class/rubric.yaml --out marks 2>&1
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: marks
          path: |
            marks
            commits.tsv

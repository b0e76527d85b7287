# This gives the grade that counts. Copy it to .gitlab-ci.yml in your private copy of the kit.
# docs/platforms.md has the rest of the setup.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "web" || $CI_PIPELINE_SOURCE == "schedule"

variables:
  DEADLINE:
    value: ""
    description: Take the last commit up to this time, as in 2027-03-14 23:59:59 +0100

class:
  image: ubuntu:24.04
  timeout: 2h
  cache:
    key: bitlab-ubuntu-24.04 # ./bitlab itself notices when the grader's sources change
    paths: [build/release]
    when: always
  script:
    - bash scripts/install-packages fetch
    - bash ci/instructor/fetch-submissions --before "$DEADLINE" class/roster.txt submissions >commits.tsv
    - unset STUDENT_REPOS_TOKEN
    - bash bitlab class submissions --rubric class/rubric.yaml --out marks
  artifacts:
    when: always
    access: developer
    paths: [marks, commits.tsv]

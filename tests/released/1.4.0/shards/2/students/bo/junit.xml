<?xml version="1.0"?>
<testsuites name="bitlab: 20 / 20" tests="8" failures="0" errors="0" skipped="0">
  <testsuite name="div2" tests="8" failures="0" errors="0" skipped="0">
    <testcase classname="div2" name="compiles and keeps the rules" />
    <testcase classname="div2" name="correctness: basics" />
    <testcase classname="div2" name="correctness: negatives" />
    <testcase classname="div2" name="correctness: extremes" />
    <testcase classname="div2" name="correctness: sweep" />
    <testcase classname="div2" name="coverage" />
    <testcase classname="div2" name="mutants" />
    <testcase classname="div2" name="speed" />
  </testsuite>
</testsuites>

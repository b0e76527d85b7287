<?xml version="1.0"?>
<testsuites name="bitlab: 4 / 20" tests="8" failures="3" errors="0" skipped="3">
  <testsuite name="div2" tests="8" failures="3" errors="0" skipped="3">
    <testcase classname="div2" name="compiles and keeps the rules" />
    <testcase classname="div2" name="correctness: basics" />
    <testcase classname="div2" name="correctness: negatives" file="div2.hpp">
      <failure message="Div2(-1, 1) gives -1, not 0">Div2(-1, 1) gives -1, not 0
  FAIL  negatives   Div2(-1, 1)
          expected  0    00000000 00000000 00000000 00000000
          got       -1   11111111 11111111 11111111 11111111
                         ^^^^^^^^ ^^^^^^^^ ^^^^^^^^ ^^^^^^^^
        Known mistake (rounds down): This rounds down. Div2 rounds toward zero.
</failure>
    </testcase>
    <testcase classname="div2" name="correctness: extremes" file="div2.hpp">
      <failure message="Div2(-1, 31) gives -1, not 0">Div2(-1, 31) gives -1, not 0
  FAIL  extremes   Div2(-1, 31)
          expected  0    00000000 00000000 00000000 00000000
          got       -1   11111111 11111111 11111111 11111111
                         ^^^^^^^^ ^^^^^^^^ ^^^^^^^^ ^^^^^^^^
        Known mistake (rounds down): This rounds down. Div2 rounds toward zero.
</failure>
    </testcase>
    <testcase classname="div2" name="correctness: sweep" file="div2.hpp">
      <failure message="Div2(-1, 1) gives -1, not 0">Div2(-1, 1) gives -1, not 0
  FAIL  sweep   Div2(-1, 1)
          expected  0    00000000 00000000 00000000 00000000
          got       -1   11111111 11111111 11111111 11111111
                         ^^^^^^^^ ^^^^^^^^ ^^^^^^^^ ^^^^^^^^
        Known mistake (rounds down): This rounds down. Div2 rounds toward zero.
</failure>
    </testcase>
    <testcase classname="div2" name="coverage">
      <skipped message="There is no div2_test.cpp with your tests.">There is no div2_test.cpp with your tests.
</skipped>
    </testcase>
    <testcase classname="div2" name="mutants">
      <skipped message="Your tests must compile first.">Your tests must compile first.
</skipped>
    </testcase>
    <testcase classname="div2" name="speed">
      <skipped message="You earn this only after every group passes.">You earn this only after every group passes.
</skipped>
    </testcase>
  </testsuite>
</testsuites>

<?xml version="1.0"?>
<testsuites name="bitlab: 0 / 20" tests="1" failures="1" errors="0" skipped="0">
  <testsuite name="div2" tests="1" failures="1" errors="0" skipped="0">
    <testcase classname="div2" name="compiles and keeps the rules" file="div2.hpp">
      <failure message="This line uses a while loop, and this exercise does not allow loops. Use the bitwise operators instead.">div2.hpp:2: This line uses a while loop, and this exercise does not allow loops. Use the bitwise operators instead.
while (n-- &gt; 0) x = (x + (x &lt; 0)) &gt;&gt; 1;</failure>
    </testcase>
  </testsuite>
</testsuites>

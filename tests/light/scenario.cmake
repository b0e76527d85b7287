# Uses the light route as a student would, on any system. It changes the files in LAB/exercises, so
# give it a copy of the kit or a handout.
#   cmake -DLAB=FOLDER "-DLAUNCHER=bash;bitlab" -P tests/light/scenario.cmake
# With MSVC, which has no check for it, add -DFINDS_UNDEFINED_BEHAVIOUR=OFF.
cmake_minimum_required(VERSION 3.22)
set(ENV{BITLAB_LIGHT} 1)
if(NOT DEFINED FINDS_UNDEFINED_BEHAVIOUR)
    set(FINDS_UNDEFINED_BEHAVIOUR ON)
endif()

# Runs the launcher with the words of `command`. Its output must match each further argument, or
# must not if that starts with "!".
function(expect command wanted_status)
    separate_arguments(words UNIX_COMMAND "${command}")
    execute_process(COMMAND ${LAUNCHER} ${words} WORKING_DIRECTORY "${LAB}" TIMEOUT 600
                    RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
    string(REGEX REPLACE "[ \r\n]+" " " text "${output}")
    if(NOT status STREQUAL wanted_status)
        message(SEND_ERROR "${command} exits with ${status}, not ${wanted_status}:\n${output}")
    endif()
    foreach(pattern IN LISTS ARGN)
        string(REGEX REPLACE "^!" "" bare "${pattern}")
        if((bare STREQUAL pattern AND NOT text MATCHES "${bare}") OR
           (NOT bare STREQUAL pattern AND text MATCHES "${bare}"))
            message(SEND_ERROR "${command} does not fit \"${pattern}\":\n${output}")
        endif()
    endforeach()
endfunction()

function(save file text)
    string(REGEX REPLACE "(_test)?[.].pp$" "" name ${file})
    file(WRITE "${LAB}/exercises/${name}/${file}" "${text}\n")
endfunction()

expect("show -7" 0 "11111111 11111111 11111111 11111001")
expect("check" 1 "bit_value not started" "set_n not started" "gives no score" "!sudoku")
expect("hint div2 --level 1" 0 "Hint 1 of 3")
expect("hint div2" 0 "Hint 2 of 3")
expect("check div3" 2 "Did you mean div2")
expect("grade" 3 "grading needs")
expect("class submissions" 3 "grading needs")

file(WRITE "${LAB}/exercises/Übung.cpp" "")
save(div2.hpp "int Div2(int x, unsigned n) { return x >> n; }")
expect("check div2" 1 "Div2.-1, 1." "11111111" "Known mistake .rounds down." "! / 15")

set(div2 "int Div2(int x, unsigned n) {
    long long size = x < 0 ? -static_cast<long long>(x) : x;
    FAULT
    return static_cast<int>(x < 0 ? -(size >> n) : size >> n);
}")
function(save_div2 fault)
    string(REPLACE FAULT "${fault}" text "${div2}")
    save(div2.hpp "#include <bits/stdc++.h>\n${text}")
endfunction()

save_div2("")
expect("check div2" 0 "div2 passed" "write tests in div2_test.cpp" "!Warning")

# Each of these must name its input, and leave the groups without negative numbers passing.
set(others_pass " ok +[a-z_]+")
save_div2("if (x == -1) *static_cast<volatile int*>(reinterpret_cast<int*>(size * 64)) = 1;")
expect("check div2" 1 "Div2.-1, " "segmentation fault" ${others_pass})
save_div2("if (x == -1) for (volatile int i = 0;; i = 0) size = i;")
expect("check div2" 1 "Div2.-1, " "does not finish" ${others_pass})
save_div2("if (x == -1) std::exit(0);")
expect("check div2" 1 "Div2.-1, " "ends the whole program" ${others_pass})
save_div2("if (x == -1) throw std::runtime_error(\"minus one\");")
expect("check div2" 1 "Div2.-1, " "It says: minus one")
save_div2("assert(x != -1);")
expect("check div2" 1 "Div2.-1, " "div2.hpp:4" "Your assertion fails")
save_div2("if (x == -1) return Div2(x, n) + 1;")
expect("check div2" 1 "Div2.-1, " "overflows the stack")
if(FINDS_UNDEFINED_BEHAVIOUR)
    save_div2("if (x < 0) { volatile int negated = -x; (void)negated; }")
    expect("check div2" 1 "Div2.INT_MIN, " "[Uu]ndefined behaviour")
    save(numb_of_1.hpp "int NumbOf_1(int n) { int ones; for (unsigned u = n; u; u >>= 1) ones += u & 1; return ones; }")
    expect("check numb_of_1" 1 "never given a value")
endif()

save(power2.hpp "// TODO\nunsigned Power2(unsigned n) { return result; }")
expect("check power2" 1 "does not compile")
# Dates change when a student unpacks the lab again, and that must not disturb a build.
file(TOUCH "${LAB}/CMakeLists.txt")
save_div2("size = = 1;")
expect("check div2" 1 "div2.hpp:4" "does not compile" "!file0")
save(div2.hpp "int Half(int x);\nint Div2(int x, unsigned n) { return Half(x) >> n; }")
expect("check div2" 1 "Half.* is declared but never defined")
save(div2.hpp "int Div2(int x, unsigned n) { return static_cast<int>(x / (1LL << n)); }")
expect("check div2" 0 "Warning: this exercise does not allow division" "look at the warning")

set(bin_repl "#include <cstdio>\n#include <iostream>\nvoid BinRepl(short n) {\n for (int i = 15;")
save(bin_repl.hpp "${bin_repl} i >= 0; --i) { if (i & 1) std::cout << (n >> i & 1); else std::printf(\"%d\", n >> i & 1); } }")
expect("check bin_repl" 0 "bin_repl passed")
save(bin_repl.hpp "${bin_repl} i >= 0; ) std::cout << (n >> i & 1); }")
expect("check bin_repl" 1 "BinRepl.0." "prints without end|does not finish")

save_div2("")
set(tests "#include <gtest/gtest.h>\n#include \"div2.hpp\"\nTEST(Div2, Halves) {")
save(div2_test.cpp "${tests} EXPECT_EQ(Div2(-7, 1), -3); }\nTEST(Div2, Wrong) { EXPECT_EQ(Div2(8, 1), 5); }")
expect("check div2" 0 "your tests catch [1-9] of" "Div2.Wrong does not count")
save(div2_test.cpp "${tests} EXPECT_EQ(Div2(8), 4); }")
expect("check div2" 0 "Your tests do not compile" "make div2_test.cpp compile")

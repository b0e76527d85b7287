# The compiler's flags on the light route. Each target chooses its own level of optimisation and of
# debugging information, so there is one configuration, and it adds nothing.
set(CMAKE_CXX_FLAGS_DEBUG "")

if(MSVC)
    # The debugging library would make the suites a hundred times slower.
    set(CMAKE_MSVC_RUNTIME_LIBRARY MultiThreadedDLL)
    add_compile_options(/utf-8 /bigobj /EHsc /permissive-)
    # A function without any return would be an error, and a student's renamed main() may be one.
    file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/pragmas.h" CONTENT "#pragma warning(default:4716)\n")
    add_compile_options("/FI${PROJECT_BINARY_DIR}/pragmas.h")
    add_compile_definitions(_CRT_SECURE_NO_WARNINGS _ALLOW_KEYWORD_MACROS NOMINMAX)
    add_link_options(/STACK:8388608 /INCREMENTAL:NO)
    set(quickly_optimised /O1)
    set(optimised /O2)
    set(debuggable /Z7)
    set(warnings /W3)
    set(checks "")
    set(finds_undefined_behaviour 0)
else()
    if(WIN32)
        # The programs then start without MinGW's folder on PATH, and have the stack of Linux.
        add_link_options(-static -Wl,--stack,8388608)
        add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wa,-mbig-obj>)
    endif()
    set(quickly_optimised -Og)
    set(optimised -O2)
    set(debuggable -g)
    set(warnings -Wall -Wextra)

    set(sanitizer -fsanitize=undefined,float-cast-overflow -fno-sanitize=vptr)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        list(APPEND sanitizer -fsanitize=bounds-strict)
    else()
        list(APPEND sanitizer -fno-sanitize=function)
    endif()
    include(CheckLinkerFlag)
    check_linker_flag(CXX -fsanitize=undefined BITLAB_HAS_SANITIZER_LIBRARY)
    if(BITLAB_HAS_SANITIZER_LIBRARY)
        set(checks ${sanitizer} -fno-sanitize-recover=all)
        set(checks_library -fsanitize=undefined)
    else()
        set(checks ${sanitizer} -fsanitize-undefined-trap-on-error)
    endif()
    list(APPEND checks -D_GLIBCXX_ASSERTIONS -D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST)
    # A variable that was never set then gives a wrong answer, and not a right one by luck.
    if(CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
        list(APPEND checks -ftrivial-auto-var-init=pattern)
    endif()
    set(finds_undefined_behaviour 1)
endif()

# The full grader accepts <bits/stdc++.h>, which only GCC's library has. This is the next best.
set(fallback_headers "${PROJECT_BINARY_DIR}/fallback")
set(everything algorithm array bit bitset cassert climits cmath cstdint cstdio cstdlib cstring
    functional iomanip iostream limits map numeric set sstream stdexcept string utility vector)
list(TRANSFORM everything REPLACE "(.+)" "#include <\\1>\n")
string(JOIN "" everything ${everything})
file(GENERATE OUTPUT "${fallback_headers}/bits/stdc++.h" CONTENT "${everything}")

# Gives `target`, which has student code in it, the given flags and the header above.
function(bitlab_compile_student_code target)
    target_compile_options(${target} PRIVATE ${ARGN}
                           "$<IF:$<BOOL:${MSVC}>,/I,-idirafter>${fallback_headers}")
endfunction()

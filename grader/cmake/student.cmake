# The preset `student`, for an IDE and a debugger: each exercise's test file as an ordinary program.
include(grader/cmake/googletest.cmake)
enable_testing()

bitlab_glob(test_files exercises/*/*_test.cpp)
list(TRANSFORM test_files REPLACE "/[^/]*$" "" OUTPUT_VARIABLE exercise_folders)

foreach(test_file IN LISTS test_files)
    get_filename_component(target "${test_file}" NAME_WE)
    add_executable(${target} "${test_file}")
    # One header may include another by its bare name.
    target_include_directories(${target} PRIVATE ${exercise_folders})
    target_link_libraries(${target} PRIVATE bitlab::gtest_main)
    target_compile_options(${target} PRIVATE "$<IF:$<BOOL:${MSVC}>,/W4,-Wall;-Wextra>")
    add_test(NAME ${target} COMMAND ${target})
    # A main() that is left in a header takes the place of GoogleTest's, and then no test runs.
    set_tests_properties(${target} PROPERTIES PASS_REGULAR_EXPRESSION "  PASSED  "
                                              FAIL_REGULAR_EXPRESSION "  FAILED  ")
endforeach()

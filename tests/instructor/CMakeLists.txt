add_executable(faulty_suites faulty_suites.cpp)
target_link_libraries(faulty_suites PRIVATE bitlab_engine GTest::gtest)

bitlab_add_tests(instructor)
target_compile_definitions(instructor_tests PRIVATE FAULTY_SUITES="$<TARGET_FILE:faulty_suites>")
add_dependencies(instructor_tests faulty_suites)

add_executable(name_each_bug name_each_bug.cpp)
target_link_libraries(name_each_bug PRIVATE bitlab_engine stock_specs)
add_test(NAME instructor/EachKnownBugGetsItsOwnLesson COMMAND name_each_bug ${PROJECT_SOURCE_DIR})

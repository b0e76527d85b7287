# The course's sets beside the standard library's; docs/set-benchmark.md has the results.
add_library(compared_sets INTERFACE)
foreach(exercise set_n wide_set latin_square sudoku)
    target_include_directories(compared_sets INTERFACE
        "${PROJECT_SOURCE_DIR}/solutions/${exercise}")
endforeach()
target_compile_features(compared_sets INTERFACE cxx_std_20)
target_compile_options(compared_sets INTERFACE -O2)

add_executable(set_benchmark EXCLUDE_FROM_ALL set_benchmark.cpp)
# Unaligned, the same short loop takes once or twice the time, depending on where the linker puts it.
target_compile_options(set_benchmark PRIVATE -falign-functions=64 -falign-loops=64)
target_link_libraries(set_benchmark PRIVATE compared_sets benchmark::benchmark)

add_executable(same_answers_test same_answers_test.cpp)
target_link_libraries(same_answers_test PRIVATE compared_sets GTest::gtest_main)
add_test(NAME benchmarks/sets_agree COMMAND same_answers_test)

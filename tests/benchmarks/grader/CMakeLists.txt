add_executable(grader_benchmark)
bitlab_add_unit(grader_benchmark grader *.cpp)
target_link_libraries(grader_benchmark PRIVATE test_support)
add_dependencies(grader_benchmark bitlab)

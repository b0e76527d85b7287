# These are built with the tests, so that they cannot rot.
foreach(benchmark grader sets)
    add_subdirectory(${benchmark} ${PROJECT_BINARY_DIR}/benchmarks/${benchmark})
endforeach()

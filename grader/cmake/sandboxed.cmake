# What runs inside the sandbox. None of it is instrumented.

find_library(SECCOMP_LIBRARY seccomp REQUIRED)
find_path(VALGRIND_INCLUDE_DIR valgrind/memcheck.h REQUIRED)
file(GLOB llvm_roots /usr/lib/llvm-*)
list(SORT llvm_roots COMPARE NATURAL ORDER DESCENDING)
find_path(LIBCLANG_INCLUDE_DIR clang-c/Index.h HINTS ${llvm_roots} PATH_SUFFIXES include REQUIRED)
find_library(LIBCLANG_LIBRARY clang HINTS ${LIBCLANG_INCLUDE_DIR}/../lib REQUIRED)

add_executable(bitlab-confine)
bitlab_add_unit(bitlab-confine confine sandboxed/confine/*.cpp)
target_link_libraries(bitlab-confine PRIVATE ${SECCOMP_LIBRARY})
# It starts hundreds of times in a run, and loading the C++ library would be most of its time.
target_link_options(bitlab-confine PRIVATE -static-libstdc++ -static-libgcc)

add_executable(bitlab-scan)
bitlab_add_unit(bitlab-scan scan sandboxed/scan/*.cpp)
# A table that macros write can have millions of nodes.
target_compile_options(bitlab-scan PRIVATE -O1)
target_include_directories(bitlab-scan SYSTEM PRIVATE ${LIBCLANG_INCLUDE_DIR})
target_link_libraries(bitlab-scan PRIVATE ${LIBCLANG_LIBRARY} -pthread)
set_target_properties(bitlab-scan PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

# These are linked with student code.
add_library(bitlab_worker STATIC sandboxed/runtime/worker_main.cpp)
target_include_directories(bitlab_worker SYSTEM PRIVATE ${VALGRIND_INCLUDE_DIR})
target_compile_options(bitlab_worker PRIVATE -O2)

add_library(bitlab_printing STATIC sandboxed/runtime/printing.cpp)
target_compile_options(bitlab_printing PRIVATE -O2)

add_library(bitlab_binary_formats STATIC sandboxed/runtime/binary_formats.cpp)
target_compile_options(bitlab_binary_formats PRIVATE -O1 -ffunction-sections)

add_library(bitlab_trace_log STATIC sandboxed/runtime/trace_log.cpp)
target_compile_options(bitlab_trace_log PRIVATE -O1)

add_library(bitlab_fixed_sources STATIC sandboxed/runtime/fixed_sources.cpp)
target_compile_options(bitlab_fixed_sources PRIVATE -O1)

add_library(bitlab_test_main STATIC authoring/worker/test_main.cpp sandboxed/runtime/test_host.cpp
            sandboxed/runtime/test_library.cpp)
target_compile_options(bitlab_test_main PRIVATE -O1)
target_link_libraries(bitlab_test_main PRIVATE GTest::gtest)

# This is what a model needs, here and in the engine. It is one unit, so that the engine gets it whole.
add_library(bitlab_models STATIC)
bitlab_add_unit(bitlab_models models authoring/model/*.cpp)
target_compile_options(bitlab_models PRIVATE -O1)

set(sandboxed_targets
    bitlab-confine bitlab-scan bitlab_worker bitlab_printing bitlab_fixed_sources bitlab_test_main
    bitlab_binary_formats bitlab_trace_log bitlab_models)
include(${CMAKE_CURRENT_LIST_DIR}/prover.cmake)
set_target_properties(${sandboxed_targets}
                      PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${BITLAB_LIB}
                                 ARCHIVE_OUTPUT_DIRECTORY ${BITLAB_LIB}
                                 POSITION_INDEPENDENT_CODE ON)

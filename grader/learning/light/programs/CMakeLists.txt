# The program that ./bitlab starts, and the targets through which it builds a student's files.
add_executable(bitlab-light main.cpp)
target_link_libraries(bitlab-light PRIVATE ${light_libraries})

add_library(light_worker_main OBJECT worker_main.cpp)

add_library(light_test_main OBJECT EXCLUDE_FROM_ALL)
bitlab_add_unit(light_test_main test_main ../../../authoring/worker/test_main.cpp test_host.cpp)
target_link_libraries(light_test_main PRIVATE bitlab::gtest)

# LightBuild writes a student's files into this folder, with the source of the target beside them.
set(attempt "${PROJECT_BINARY_DIR}/attempt")
foreach(name header worker tests)
    file(APPEND "${attempt}/${name}.cpp" "")
endforeach()
add_library(attempt_header STATIC EXCLUDE_FROM_ALL "${attempt}/header.cpp")
add_executable(attempt_worker EXCLUDE_FROM_ALL "${attempt}/worker.cpp")
add_library(attempt_tests_code OBJECT EXCLUDE_FROM_ALL "${attempt}/tests.cpp")
# The models come first, because a test file's global variables may already call them. A target's
# own sources would be linked before all others.
add_executable(attempt_tests EXCLUDE_FROM_ALL $<TARGET_OBJECTS:light_models>
               $<TARGET_OBJECTS:attempt_tests_code>)
set_target_properties(attempt_header attempt_worker attempt_tests_code
                      PROPERTIES INCLUDE_DIRECTORIES "${attempt}")
bitlab_compile_student_code(attempt_header)
bitlab_compile_student_code(attempt_worker ${warnings} ${checks})
bitlab_compile_student_code(attempt_tests_code)
target_link_libraries(attempt_worker PRIVATE light_worker_main light_support ${checks_library})
target_link_libraries(attempt_tests_code PRIVATE bitlab::gmock bitlab::gtest)
target_link_libraries(attempt_tests PRIVATE light_test_main light_support bitlab::gmock bitlab::gtest)

# LightSetup reads these lines.
set(setup "build=${PROJECT_BINARY_DIR}
cmake=${CMAKE_COMMAND}
config=$<CONFIG>
system=${CMAKE_SYSTEM_NAME}
finds_undefined_behaviour=${finds_undefined_behaviour}
")
foreach(name header worker tests)
    # With /fast, make does not look at the targets that are built already.
    set(target attempt_${name})
    set(code ${target})
    if(name STREQUAL "tests")
        set(code attempt_tests_code)
    elseif(CMAKE_GENERATOR MATCHES "Makefiles")
        string(APPEND target /fast)
    endif()
    string(APPEND setup "${name}_target=${target}
${name}_object=$<TARGET_OBJECTS:${code}>
${name}_program=$<TARGET_FILE:attempt_${name}>
")
endforeach()
set(setup "${setup}" PARENT_SCOPE)

# The preset `check`. For each exercise, NAME_check has the grader's groups as GoogleTest tests, and
# NAME_benchmark times the student's code.
include(GoogleTest)
find_package(benchmark QUIET)

add_library(light_ide OBJECT ide.cpp)
target_link_libraries(light_ide PRIVATE bitlab::gtest)
list(APPEND light_libraries light_ide)
add_executable(answer_sources answer_sources_main.cpp)
target_link_libraries(answer_sources PRIVATE ${light_libraries})

file(STRINGS "${PROJECT_SOURCE_DIR}/specs/summary.txt" names REGEX "^exercise ")
list(TRANSFORM names REPLACE "^exercise ([^ ]+) .*" "\\1")
list(TRANSFORM names PREPEND "${PROJECT_SOURCE_DIR}/exercises/" OUTPUT_VARIABLE exercise_folders)

# Makes NAME_KIND from KIND_main.cpp and the student's header, which gets the given flags.
function(bitlab_add_answer_program name kind)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/${name}_${kind}")
    add_custom_command(OUTPUT "${folder}/answer.cpp" DEPENDS answer_sources VERBATIM
                       COMMAND answer_sources "${PROJECT_SOURCE_DIR}" ${name} "${folder}")
    add_executable(${name}_${kind} ${kind}_main.cpp "${folder}/answer.cpp")
    # One header may include another by its bare name.
    target_include_directories(${name}_${kind} PRIVATE ${exercise_folders})
    target_compile_definitions(${name}_${kind} PRIVATE BITLAB_EXERCISE="${name}")
    target_link_libraries(${name}_${kind} PRIVATE ${light_libraries})
    bitlab_compile_student_code(${name}_${kind} ${ARGN})
endfunction()

foreach(name IN LISTS names)
    bitlab_add_answer_program(${name} check ${debuggable} ${warnings} ${checks})
    target_link_libraries(${name}_check PRIVATE ${checks_library})
    gtest_discover_tests(${name}_check DISCOVERY_TIMEOUT 60)
    if(benchmark_FOUND)
        bitlab_add_answer_program(${name} benchmark ${optimised})
        target_link_libraries(${name}_benchmark PRIVATE benchmark::benchmark)
        set_target_properties(${name}_benchmark PROPERTIES EXCLUDE_FROM_ALL ON)
    endif()
endforeach()

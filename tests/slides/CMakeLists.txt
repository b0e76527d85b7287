# Compiles the code on the slides and checks what they state. docs/slides.md has the notation.
cmake_path(SET root NORMALIZE "${CMAKE_CURRENT_SOURCE_DIR}/../..")
bitlab_glob(decks ../../slides/lecture-*.md ../../slides/debrief/debrief.md)
list(TRANSFORM decks PREPEND "${CMAKE_CURRENT_SOURCE_DIR}/")
bitlab_glob(solution_dirs ../../solutions/*)
list(FILTER solution_dirs EXCLUDE REGEX "\\.md$")

# These programs run for a moment, so optimising them would only cost time.
add_compile_options(-O0)

add_library(slides_deck STATIC deck.cpp notation.cpp)
target_compile_features(slides_deck PUBLIC cxx_std_20)

add_executable(slides_translate translate.cpp cpp_claims.cpp)
target_link_libraries(slides_translate PRIVATE slides_deck)

set(cpp_claims "${CMAKE_CURRENT_BINARY_DIR}/claims_test.cpp")
set(java_claims "${CMAKE_CURRENT_BINARY_DIR}/Claims.java")
add_custom_command(
    OUTPUT "${cpp_claims}" "${java_claims}"
    COMMAND slides_translate "${cpp_claims}" "${java_claims}" ${decks}
    DEPENDS slides_translate ${decks}
    COMMENT "Turning the slides into tests"
    VERBATIM)

# Slides show doubtful code on purpose, hence -w. A trapping sanitizer needs no run-time library.
set_source_files_properties("${cpp_claims}" PROPERTIES COMPILE_OPTIONS
    "-w;-fsanitize=shift,signed-integer-overflow;-fsanitize-undefined-trap-on-error")

find_package(yaml-cpp REQUIRED)
add_executable(slides_test deck_test.cpp "${cpp_claims}")
target_include_directories(slides_test PRIVATE . ${solution_dirs})
target_compile_definitions(slides_test PRIVATE "SLIDES_PROJECT_ROOT=\"${root}\"")
target_link_libraries(slides_test PRIVATE slides_deck GTest::gtest_main
    $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
add_test(NAME slides COMMAND slides_test --gtest_brief=1)

find_package(Java 11 QUIET COMPONENTS Development)
add_test(NAME slides_java COMMAND "${Java_JAVA_EXECUTABLE}" -enableassertions "${java_claims}")
if(NOT Java_FOUND)
    set_tests_properties(slides_java PROPERTIES DISABLED TRUE)
endif()

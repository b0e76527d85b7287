# The light route builds itself without warnings. Here its sources get them, and the linter too.
set(light ../../grader/learning/light)
add_library(light_programs OBJECT wine/cmake_relay.cpp ../../grader/authoring/worker/light_serve.cpp)
bitlab_glob(programs ${light}/*/*.cpp)
target_sources(light_programs PRIVATE ${programs})
target_compile_definitions(light_programs PRIVATE BITLAB_EXERCISE="any")
target_link_libraries(light_programs PRIVATE bitlab_engine benchmark::benchmark GTest::gtest)

add_executable(light_tests ../../grader/authoring/worker/light_serve.cpp)
bitlab_add_unit(light_tests light ${light}/*.cpp)
bitlab_add_unit(light_tests tests *_test.cpp)
target_link_libraries(light_tests PRIVATE test_support stock_specs)
add_dependencies(light_tests bitlab)

# Building the light route takes a while, so these tests share one handout.
set(lab "${CMAKE_CURRENT_BINARY_DIR}/the lab")
target_compile_definitions(light_tests PRIVATE BITLAB_LIGHT_LAB="${lab}")
add_test(NAME light/BuildsFromAHandoutWithItsOwnGoogleTest COMMAND sh -ec
         "rm -rf \"$1\"; \"$0\" handout \"$1\"; BITLAB_LIGHT=1 \"$1/bitlab\" --version
          grep -q third_party \"$1/build/light/compile_commands.json\"" $<TARGET_FILE:bitlab> ${lab})
set_tests_properties(light/BuildsFromAHandoutWithItsOwnGoogleTest PROPERTIES FIXTURES_SETUP lab
    ENVIRONMENT "CMAKE_TOOLCHAIN_FILE=${CMAKE_CURRENT_SOURCE_DIR}/no_system_googletest.cmake")
add_test(NAME light/Scenario COMMAND ${CMAKE_COMMAND} -DLAB=${lab} -DLAUNCHER=./bitlab
         -P ${CMAKE_CURRENT_SOURCE_DIR}/scenario.cmake)
set_tests_properties(light/Scenario PROPERTIES FIXTURES_REQUIRED lab TIMEOUT 900)
gtest_discover_tests(light_tests TEST_PREFIX light/ TEST_FILTER "InAHandout.*" DISCOVERY_TIMEOUT 60
                     PROPERTIES TIMEOUT 900 FIXTURES_REQUIRED lab)
# The specs bring the exercises' groups with them, and those are no tests of the kit.
bitlab_glob(groups ../../specs/*)
list(TRANSFORM groups REPLACE ".*/(.*)" ":\\1.*")
string(JOIN "" others -InAHandout.* ${groups})
gtest_discover_tests(light_tests TEST_PREFIX light/ TEST_FILTER ${others} DISCOVERY_TIMEOUT 60
                     PROPERTIES TIMEOUT 900)

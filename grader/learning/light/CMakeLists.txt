# The light route, which needs only a C++20 compiler. docs/architecture.md says how it works.
include(flags.cmake)
include(../../cmake/googletest.cmake)
include_directories(${bitlab_wings})

# The expression keeps Visual Studio from adding a folder for the configuration.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}/bin>")

# This is linked with student code as well.
add_library(light_support STATIC)
bitlab_add_unit(light_support support ../../base/support/*.cpp ../../authoring/worker/light_serve.cpp)

add_library(light_models OBJECT)
bitlab_add_unit(light_models models ../../authoring/model/*.cpp ../../specs/*/model.cpp)

add_library(light_suites OBJECT)
bitlab_add_unit(light_suites suites ../../authoring/suite/*.cpp ../../specs/*/suite.cpp)
target_link_libraries(light_suites PRIVATE bitlab::gtest)

# A million calls pass through these two for each exercise.
foreach(target light_models light_suites)
    target_compile_options(${target} PRIVATE ${quickly_optimised})
endforeach()

add_library(light_engine OBJECT)
bitlab_add_unit(light_engine engine ../../base/result/*.cpp ../../base/course/*.cpp
                ../../base/intake/*.cpp ../feedback/*.cpp ../terminal/*.cpp ../student/*.cpp *.cpp
                programs/no_archives.cpp)
target_compile_definitions(light_engine PRIVATE BITLAB_VERSION="${PROJECT_VERSION}")

# Objects, because a linker would drop from a library the suites that nothing refers to.
set(light_libraries light_models light_suites light_engine light_support bitlab::gtest)

if(BITLAB_IDE)
    add_subdirectory(ide)
else()
    add_subdirectory(programs)
endif()
file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/bin/light_setup.txt"
     CONTENT "root=${PROJECT_SOURCE_DIR}\n${setup}")

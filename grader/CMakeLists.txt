find_package(benchmark REQUIRED)
find_package(CLI11 REQUIRED)
find_package(GTest REQUIRED)
find_package(Iconv REQUIRED)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(pugixml REQUIRED)
find_package(yaml-cpp REQUIRED)
find_path(MUSTACHE_INCLUDE_DIR kainjow/mustache.hpp REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)  # named so since yaml-cpp 0.8
    add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

include_directories(${bitlab_wings})

include(cmake/sandboxed.cmake)

# A million calls pass through this for each exercise, so it is optimised.
add_library(bitlab_suite STATIC)
bitlab_add_unit(bitlab_suite suite authoring/suite/*.cpp)
target_compile_options(bitlab_suite PRIVATE -O1)
target_link_libraries(bitlab_suite PUBLIC bitlab_instrumented bitlab_models PRIVATE GTest::gtest)

# Built without optimisation: these stages wait for compilers, and optimising them would double the
# first build.
add_library(bitlab_engine STATIC)
bitlab_add_unit(bitlab_engine portable base/*/*.cpp learning/feedback/*.cpp learning/terminal/*.cpp
                learning/student/*.cpp)
foreach(stage posix formats sandbox compile judge trace pipeline reports instructor classroom publish)
    bitlab_add_unit(bitlab_engine ${stage} */${stage}/*.cpp)
endforeach()
# This file joins the unit that pays for the JSON library already.
set_source_files_properties(teaching/publish/platform_results.cpp PROPERTIES UNITY_GROUP formats)
target_include_directories(bitlab_engine PUBLIC ${bitlab_wings})
target_include_directories(bitlab_engine SYSTEM PRIVATE ${MUSTACHE_INCLUDE_DIR})
target_compile_definitions(bitlab_engine PRIVATE BITLAB_VERSION="${PROJECT_VERSION}"
                           BITLAB_PROVER_CLANG="${prover_clang}"
                           BITLAB_GTEST_FOLDER="$<TARGET_FILE_DIR:GTest::gtest>")
target_link_libraries(bitlab_engine
    PUBLIC bitlab_instrumented bitlab_suite
    PRIVATE benchmark::benchmark GTest::gtest Iconv::Iconv LibArchive::LibArchive
            nlohmann_json::nlohmann_json OpenSSL::Crypto pugixml::pugixml yaml-cpp::yaml-cpp
            ${CSV_LIBRARY} ${UTF8PROC_LIBRARY} ${CMAKE_DL_LIBS})

# CLI11 takes seconds to compile, so only this one unit includes it.
add_executable(bitlab)
bitlab_add_unit(bitlab cli cli/*.cpp)
# The linker keeps the first copy of a template that it meets, so the optimised units come first.
target_sources(bitlab PRIVATE $<TARGET_OBJECTS:bitlab_suite> $<TARGET_OBJECTS:bitlab_models>)
target_link_libraries(bitlab PRIVATE bitlab_engine CLI11::CLI11)
# A loaded spec finds the engine's functions, and GoogleTest's, in this program.
set_target_properties(bitlab PROPERTIES ENABLE_EXPORTS ON)
add_dependencies(bitlab ${sandboxed_targets})
set_target_properties(bitlab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${BITLAB_BIN})

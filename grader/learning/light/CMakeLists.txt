# The light route, which needs only a C++20 compiler. docs/architecture.md says how it works.
include(flags.cmake)
include(../../cmake/googletest.cmake)
include_directories(${bitlab_wings})

# The expression keeps Visual Studio from adding a folder for the configuration.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}/bin>")

# This is linked with student code as well.
add_library(light_support STATIC)
bitlab_add_unit(light_support support ../../base/support/*.cpp ../../authoring/worker/light_serve.cpp)

# Makes `target` of the engine's `folder` and, as a unit of their own, each spec's FOLDER.cpp.
function(bitlab_add_specs target folder)
    add_library(${target} OBJECT)
    bitlab_add_unit(${target} ${folder} ../../authoring/${folder}/*.cpp)
    # A file that is still under grader/specs counts, and may include one from specs/.
    bitlab_glob(old_files ../../specs/*/${folder}.cpp)
    bitlab_glob(files ../../../specs/*/${folder}.cpp)
    list(TRANSFORM files REPLACE "/[^/]*$" "" OUTPUT_VARIABLE spec_folders)
    target_include_directories(${target} PRIVATE ${spec_folders})
    # An #include may start with specs/. That comes last, so that no stray file hides a library's.
    target_compile_options(${target} PRIVATE "$<IF:$<BOOL:${MSVC}>,/I,-idirafter>${PROJECT_SOURCE_DIR}")
    foreach(old IN LISTS old_files)
        list(REMOVE_ITEM files "../${old}")
    endforeach()
    bitlab_add_unit(${target} specs ${files} ${old_files})
    set_target_properties(${target} PROPERTIES
                          UNITY_BUILD_CODE_BEFORE_INCLUDE "#include \"model/spec_prelude.hpp\"")
endfunction()
bitlab_add_specs(light_models model)
bitlab_add_specs(light_suites suite)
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

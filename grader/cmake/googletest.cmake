# Defines bitlab::gtest, bitlab::gtest_main and bitlab::gmock for a student's machine. They are the
# system's if it has them. Otherwise they are built from the sources that a handout carries, or that
# Debian's package has, or else from a download.
find_package(Threads)
find_package(GTest QUIET)
if(TARGET GTest::gmock)
    # A library that was built for another C++ library, as Debian's is for libstdc++, is of no use.
    include(CheckCXXSourceCompiles)
    set(CMAKE_REQUIRED_LIBRARIES GTest::gtest)
    check_cxx_source_compiles("#include <string>
        namespace testing { std::string TempDir(); }
        int main() { return testing::TempDir().empty(); }" BITLAB_SYSTEM_GOOGLETEST_LINKS)
    unset(CMAKE_REQUIRED_LIBRARIES)
endif()
if(BITLAB_SYSTEM_GOOGLETEST_LINKS)
    foreach(library gtest gtest_main gmock)
        add_library(bitlab::${library} ALIAS GTest::${library})
    endforeach()
    return()
endif()

find_path(BITLAB_GOOGLETEST googletest/src/gtest-all.cc NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
          PATHS "${PROJECT_SOURCE_DIR}/third_party/googletest" /usr/src/googletest
          DOC "The folder of GoogleTest's sources")
set(sources "${BITLAB_GOOGLETEST}")
if(NOT BITLAB_GOOGLETEST)
    message(STATUS "Downloading GoogleTest, which needs git and the network")
    include(FetchContent)
    FetchContent_Declare(googletest
        GIT_REPOSITORY https://github.com/google/googletest.git
        GIT_TAG f8d7d77c06936315286eb55f8de22cd23c188571  # This is the release 1.14.0.
        SOURCE_SUBDIR docs)  # That folder has no CMakeLists.txt, so nothing is added.
    FetchContent_MakeAvailable(googletest)
    set(sources "${googletest_SOURCE_DIR}")
endif()

function(bitlab_add_googletest library folder source)
    add_library(bitlab_${library} STATIC EXCLUDE_FROM_ALL "${sources}/${folder}/src/${source}")
    target_include_directories(bitlab_${library} SYSTEM PUBLIC "${sources}/${folder}/include"
                               PRIVATE "${sources}/${folder}")
    target_link_libraries(bitlab_${library} PUBLIC ${ARGN})
    # MinGW and macOS hide functions that GoogleTest needs unless their extensions are on.
    set_target_properties(bitlab_${library} PROPERTIES CXX_EXTENSIONS ON)
    add_library(bitlab::${library} ALIAS bitlab_${library})
endfunction()

bitlab_add_googletest(gtest googletest gtest-all.cc ${CMAKE_THREAD_LIBS_INIT})
bitlab_add_googletest(gtest_main googletest gtest_main.cc bitlab_gtest)
bitlab_add_googletest(gmock googlemock gmock-all.cc bitlab_gtest)

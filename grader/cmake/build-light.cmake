# Brings build/light up to date. Both launchers run it: cmake -P grader/cmake/build-light.cmake
cmake_minimum_required(VERSION 3.22)

cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH grader)
cmake_path(GET grader PARENT_PATH root)
set(build "${root}/build/light")
set(stamp "${build}/sources.sha256")
set(log "${root}/build/light.log")

# The launchers tell a failure by the missing stamp, since a fatal error would add a call stack.
macro(fail sentence)
    message("bitlab: ${sentence} Your exercises are not the cause, and ${log} has the details.")
    return()
endmacro()

file(LOCK "${root}/build/light.lock" RESULT_VARIABLE ignored)  # Some network drives have no locks.

# Contents decide, not dates. The build also depends on where it lies, and on the chosen compiler.
set(wanted "${root}\n$ENV{CXX}\n$ENV{CXXFLAGS}\n")
string(REGEX REPLACE "([][*?])" "[\\1]" pattern "${root}")
file(GLOB_RECURSE sources RELATIVE "${root}" "${pattern}/grader/*.cmake"
     "${pattern}/grader/*.[ch]pp" "${pattern}/grader/CMakeLists.txt" "${pattern}/specs/*.[ch]pp")
foreach(source IN ITEMS CMakeLists.txt ${sources})
    file(SHA256 "${root}/${source}" hash)
    string(APPEND wanted "${hash} ${source}\n")
endforeach()
string(SHA256 wanted "${wanted}")
if(EXISTS "${stamp}")
    file(READ "${stamp}" built)
    if(built STREQUAL wanted)
        return()
    endif()
endif()

message("bitlab: building the checker. This happens once, and takes about half a minute.")
file(REMOVE "${stamp}")
file(WRITE "${log}" "")
# Without Visual Studio, CMake's own choice on Windows is a tool that is not there.
foreach(generator "" "-GNinja" "-GMinGW Makefiles" "-GUnix Makefiles")
    file(REMOVE_RECURSE "${build}")
    execute_process(COMMAND "${CMAKE_COMMAND}" -S "${root}" -B "${build}" ${generator}
                            -DBITLAB_LIGHT=ON -DCMAKE_SUPPRESS_REGENERATION=ON
                    RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
    file(APPEND "${log}" "${output}")
    if(status EQUAL 0 OR output MATCHES "Downloading GoogleTest")
        break()
    endif()
endforeach()
if(NOT status EQUAL 0 AND output MATCHES "Downloading GoogleTest")
    fail("GoogleTest is not on this computer, and downloading it failed. Check that you have git \
and a network, or use your course's handout, which has GoogleTest in it.")
elseif(NOT status EQUAL 0)
    fail("CMake found no working C++20 compiler with make or Ninja. docs/students.md says how to \
get one.")
endif()

# A compiler needs up to 700 MB, and there are only a few large files.
cmake_host_system_information(RESULT jobs QUERY NUMBER_OF_LOGICAL_CORES)
if(jobs GREATER 4)
    set(jobs 4)
elseif(jobs LESS 1)
    set(jobs 2)
endif()
execute_process(COMMAND "${CMAKE_COMMAND}" --build "${build}" --config Debug --parallel ${jobs}
                RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
file(APPEND "${log}" "${output}")
if(NOT status EQUAL 0)
    fail("the checker did not build. It needs GCC 11, Clang 14, Visual Studio 2022, or a newer \
compiler.")
endif()
file(WRITE "${stamp}" "${wanted}")

# Sets `variable` to the files that match the patterns. Both are relative to the current folder.
# file(GLOB) alone would read that folder's name as a pattern too, and find nothing in "[CS101] lab".
function(bitlab_glob variable)
    string(REGEX REPLACE "([][*?])" "[\\1]" folder "${CMAKE_CURRENT_SOURCE_DIR}")
    set(files "")
    foreach(pattern IN LISTS ARGN)
        cmake_path(SET full_pattern NORMALIZE "${folder}/${pattern}")
        file(GLOB found CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" "${full_pattern}")
        list(APPEND files ${found})
    endforeach()
    set(${variable} ${files} PARENT_SCOPE)
endfunction()

# Adds the files that match the patterns to `target`, compiled as one unit called `group`.
# Most of a file's compile time goes on library headers, and every student waits for the first build.
function(bitlab_add_unit target group)
    bitlab_glob(sources ${ARGN})
    target_sources(${target} PRIVATE ${sources})
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
endfunction()

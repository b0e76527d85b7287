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

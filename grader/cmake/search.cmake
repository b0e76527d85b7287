# CMake looks for libraries beside every folder on PATH before it looks in the system's folders, and
# so would take those of Miniconda or Homebrew. This moves them to the end of its search.
set(CMAKE_FIND_USE_SYSTEM_ENVIRONMENT_PATH OFF)
cmake_path(CONVERT "$ENV{PATH}" TO_CMAKE_PATH_LIST path_prefixes)
list(TRANSFORM path_prefixes REPLACE "/s?bin/?$" "")
list(APPEND CMAKE_SYSTEM_PREFIX_PATH ${path_prefixes})

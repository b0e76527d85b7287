# `cmake --install` and CPack's .deb. Both have the shape of the build folder, with the kit's files
# in place of the link to them, so an installed bitlab can grade, write a handout and export.
install(DIRECTORY ${BITLAB_BIN}/ DESTINATION bin USE_SOURCE_PERMISSIONS)
install(DIRECTORY ${BITLAB_LIB}/ DESTINATION lib/bitlab USE_SOURCE_PERMISSIONS OPTIONAL)

set(kit share/bitlab)
# A handout has no ci and no solutions, and only a handout has third_party.
install(DIRECTORY .devcontainer ci docs exercises grader scripts slides solutions specs third_party
        DESTINATION ${kit} OPTIONAL USE_SOURCE_PERMISSIONS PATTERN node_modules EXCLUDE)
install(PROGRAMS bitlab DESTINATION ${kit})
install(FILES .clang-format .gitattributes .gitignore CMakeLists.txt CMakePresets.json LICENSE
              README.md bitlab.cmd course.yaml handout.md DESTINATION ${kit} OPTIONAL)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The bitlab project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "autograded C++ lab on bitwise operations and sets")
set(CPACK_PACKAGE_DESCRIPTION "Grades one submission or a class, and writes the students' handout.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
# dpkg-shlibdeps finds the libraries. These are what bitlab runs and links while it grades.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "binutils, g++, lcov, libgmock-dev, libgtest-dev, valgrind")
if(TARGET bitlab-prove)
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS clang)
endif()
include(CPack)

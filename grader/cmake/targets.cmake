# What all of the kit's targets share. A build folder has the shape of an installation.
set(BITLAB_BIN "${PROJECT_BINARY_DIR}/bin")
set(BITLAB_LIB "${PROJECT_BINARY_DIR}/lib/bitlab")
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share")
file(RELATIVE_PATH sources_from_share "${PROJECT_BINARY_DIR}/share" "${PROJECT_SOURCE_DIR}")
file(CREATE_LINK "${sources_from_share}" "${PROJECT_BINARY_DIR}/share/bitlab" SYMBOLIC)

find_program(BITLAB_CCACHE ccache)
if(BITLAB_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER
        env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" "${BITLAB_CCACHE}")
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=gold BITLAB_HAS_GOLD)
if(BITLAB_HAS_GOLD)
    add_link_options(-fuse-ld=gold)
endif()
# An older compiler links with its own libstdc++, which lacks symbols that the system's libraries
# use. They find them at run time, in the system's.
add_link_options(-Wl,--allow-shlib-undefined)

add_compile_options(-Wall -Wextra -Wconversion -Wno-missing-field-initializers
                    $<$<BOOL:${BITLAB_STRICT}>:-Werror>)

# For the trusted side only: a sanitizer's runtime cannot live in the sandbox.
add_library(bitlab_instrumented INTERFACE)
if(BITLAB_INSTRUMENT STREQUAL "sanitize")
    target_compile_options(bitlab_instrumented INTERFACE
                           -fsanitize=address,undefined -fno-sanitize-recover=all -g1)
    target_link_options(bitlab_instrumented INTERFACE -fsanitize=address,undefined)
elseif(BITLAB_INSTRUMENT STREQUAL "coverage")
    target_compile_options(bitlab_instrumented INTERFACE --coverage)
    target_compile_definitions(bitlab_instrumented INTERFACE BITLAB_COVERAGE)
    target_link_options(bitlab_instrumented INTERFACE --coverage)
endif()

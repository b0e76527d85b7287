# bitlab-prove is built where scripts/packages/prover.txt is installed. Without it, answers are
# tested but not proved. Nothing is cached, so that packages that come later are found.

option(BITLAB_PROVER "Build the prover if its packages are installed" ON)
find_path(buddy_include bdd.h NO_CACHE)
find_library(buddy_library bdd NO_CACHE)

# The prover must read bitcode of its own version, so Clang and the library come from one folder.
set(prover_clang "")
foreach(root IN LISTS llvm_roots ITEMS /usr)
    find_library(llvm_library LLVM PATHS ${root} PATH_SUFFIXES lib lib64 NO_DEFAULT_PATH NO_CACHE)
    if(BITLAB_PROVER AND buddy_include AND buddy_library AND llvm_library
       AND EXISTS ${root}/include/llvm-c/Core.h AND EXISTS ${root}/bin/clang++
       AND NOT root MATCHES "llvm-([0-9]|1[0-3])$")
        set(prover_clang ${root}/bin/clang++)
        set(llvm_include ${root}/include)
        break()
    endif()
    unset(llvm_library)
endforeach()

if(prover_clang)
    add_executable(bitlab-prove)
    bitlab_add_unit(bitlab-prove prove sandboxed/prove/*.cpp)
    target_compile_options(bitlab-prove PRIVATE -O1)
    target_include_directories(bitlab-prove SYSTEM PRIVATE ${llvm_include} ${buddy_include})
    target_link_libraries(bitlab-prove PRIVATE ${llvm_library} ${buddy_library})
    set_target_properties(bitlab-prove PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
    list(APPEND sandboxed_targets bitlab-prove)
endif()

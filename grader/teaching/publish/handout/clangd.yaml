# Lets editors that use clangd find GoogleTest and the exercises, after: cmake --preset student
CompileFlags:
  CompilationDatabase: build/student

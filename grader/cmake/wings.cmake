# Each wing of grader/ is on the include path, so an #include names a folder and a file.
set(bitlab_wings base authoring learning sandboxed grading teaching)
list(TRANSFORM bitlab_wings PREPEND "${PROJECT_SOURCE_DIR}/grader/")
list(APPEND bitlab_wings "${PROJECT_SOURCE_DIR}/grader")

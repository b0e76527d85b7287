find_package(benchmark REQUIRED)
find_package(GTest REQUIRED)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
include(GoogleTest)

# A result from an earlier run must not stand in for a verdict. CTest runs this in the build folder.
file(WRITE ${PROJECT_BINARY_DIR}/CTestCustom.cmake "set(CTEST_CUSTOM_PRE_TEST \"rm -rf cache\")\n")

add_library(test_support STATIC)
bitlab_add_unit(test_support support support/*.cpp)
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PRIVATE BITLAB_PROGRAM="$<TARGET_FILE:bitlab>"
                                                BITLAB_SOURCES="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC bitlab_engine GTest::gmock GTest::gtest_main
                      LibArchive::LibArchive nlohmann_json::nlohmann_json pugixml::pugixml)

# The engine compiles specs without warnings. Here they get them, the sanitizers and the linter.
add_library(stock_specs OBJECT)
bitlab_add_unit(stock_specs models ../specs/*/model.cpp)
bitlab_add_unit(stock_specs suites ../specs/*/suite.cpp)
target_link_libraries(stock_specs PUBLIC bitlab_engine PRIVATE GTest::gtest)

# Makes AREA_tests of the *_test.cpp in the folder AREA.
function(bitlab_add_tests area)
    add_executable(${area}_tests)
    file(RELATIVE_PATH folder ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/tests/${area})
    bitlab_add_unit(${area}_tests ${area} ./${folder}/*_test.cpp)
    target_link_libraries(${area}_tests PRIVATE test_support)
    add_dependencies(${area}_tests bitlab)
    gtest_discover_tests(${area}_tests TEST_PREFIX ${area}/ NO_PRETTY_VALUES
                         DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900)
endfunction()

# A folder with a CMakeLists.txt describes itself. Any other makes one program of its *_test.cpp.
bitlab_glob(entries */CMakeLists.txt */*_test.cpp)
list(TRANSFORM entries REPLACE "/.*" "")
list(REMOVE_DUPLICATES entries)
foreach(area IN LISTS entries)
    if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${area}/CMakeLists.txt)
        add_subdirectory(${area})
    else()
        bitlab_add_tests(${area})
    endif()
endforeach()

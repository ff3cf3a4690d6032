tfvs_find_package(Catch2 2.13)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
include(Catch)

add_library(test_support STATIC main.cpp random_statements.cpp support.cpp)
target_link_libraries(test_support PUBLIC tfvs_report Catch2::Catch2 tfvs::boost tfvs::zlib
                                          nlohmann_json::nlohmann_json)
if(Catch2_VERSION_MAJOR GREATER 2)
  target_link_libraries(test_support PUBLIC Catch2::Catch2WithMain)
endif()
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC TFVS_SOURCE="${PROJECT_SOURCE_DIR}"
                                               TFVS_CATCH_VERSION=${Catch2_VERSION_MAJOR})
set_target_properties(test_support PROPERTIES UNITY_BUILD OFF)
# Catch's own code is slow to optimise, and so are its macros.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
target_compile_options(test_support PUBLIC $<$<CONFIG:Release>:-O1>)

# Each folder of unit tests is a program of its own, with the folder's name as its label. The target
# test-FOLDER builds and runs that program alone, with fewer rounds of its longest tests.
cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
add_custom_target(unit_tests)
foreach(folder core enumerate io report solver statement verify)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE test_support)
  catch_discover_tests(${folder}_tests PROPERTIES LABELS ${folder})
  add_dependencies(unit_tests ${folder}_tests)
  add_custom_target(
    test-${folder}
    ${CMAKE_COMMAND} -E env TFVS_QUICK=1 ${CMAKE_CTEST_COMMAND} --label-regex ^${folder}$$
    --parallel ${cores} --progress --output-on-failure --no-tests=error
    DEPENDS ${folder}_tests USES_TERMINAL)
endforeach()

add_executable(tfvs_with_counted_clock ../cli/main/main.cpp cli/counted_clock.cpp)
target_link_libraries(tfvs_with_counted_clock PRIVATE tfvs_cli)
set_target_properties(tfvs_with_counted_clock PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT APPLE)
  # The symbol of judge::Oracle::optimum, with libstdc++.
  set(oracle _ZN4tfvs5judge6Oracle7optimumERKSt6vectorIlSaIlEEl)
  target_sources(tfvs_with_counted_clock PRIVATE cli/planted_oracle.cpp)
  target_compile_definitions(tfvs_with_counted_clock PRIVATE ORACLE_SYMBOL="${oracle}")
  target_link_options(tfvs_with_counted_clock PRIVATE LINKER:--wrap=${oracle})
endif()

# A fast, correct solver into which a flag plants a bug. The tests of certify run it.
file(GLOB sources CONFIGURE_DEPENDS ../bench/mutants/*.cpp)
add_executable(mutant_solver ${sources})
target_compile_features(mutant_solver PRIVATE cxx_std_20)
set_target_properties(mutant_solver PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# These drive the program as a user would. Status 77 says that the real data is not there. A file
# that passes but for tests whose tools are missing shows as skipped.
file(GLOB scripts CONFIGURE_DEPENDS cli/test_*.py)
foreach(script IN LISTS scripts)
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${script})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "TFVS=$<TARGET_FILE:tfvs_program>"
                                          LABELS program SKIP_RETURN_CODE 77
                                          SKIP_REGULAR_EXPRESSION "\nOK \\(skipped=")
endforeach()

if(TFVS_PYTHON)
  add_test(NAME python_package COMMAND Python3::Interpreter -B
                                       ${CMAKE_CURRENT_SOURCE_DIR}/python/run.py)
  set_tests_properties(
    python_package
    PROPERTIES LABELS program SKIP_RETURN_CODE 77 ENVIRONMENT
               "TFVS=$<TARGET_FILE:tfvs_program>;PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endif()

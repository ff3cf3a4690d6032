tfvs_find_package(Catch2 2.13)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
include(Catch)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/cli/(stored/|counted_clock|planted_oracle)")
add_executable(unit_tests ${sources})
target_link_libraries(unit_tests PRIVATE tfvs_verify Catch2::Catch2 tfvs::boost tfvs::zlib)
if(Catch2_VERSION_MAJOR GREATER 2)
  target_link_libraries(unit_tests PRIVATE Catch2::Catch2WithMain)
endif()
target_include_directories(unit_tests PRIVATE .)
# The time goes into the library, and Catch's macros are slow to optimise.
target_compile_options(unit_tests PRIVATE -O0)
target_compile_definitions(unit_tests PRIVATE TFVS_SOURCE="${PROJECT_SOURCE_DIR}"
                                              TFVS_CATCH_VERSION=${Catch2_VERSION_MAJOR})
catch_discover_tests(unit_tests)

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

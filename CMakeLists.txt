cmake_minimum_required(VERSION 3.21)
project(
  tfvs
  VERSION 1.8.0
  DESCRIPTION "Feedback vertex sets in tournaments: solver, prover and certifier"
  LANGUAGES CXX)

option(TFVS_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(TFVS_PYTHON "Build the Python package" OFF)
option(TFVS_UNITY "Compile each layer as one unit, which is far quicker from scratch" ON)
option(TFVS_CCACHE "Compile through ccache, if it is installed" ${PROJECT_IS_TOP_LEVEL})
option(TFVS_AVX2 "Compile the hot loops a second time, for processors with AVX2" ON)
option(TFVS_WERROR "Treat warnings as errors" OFF)
option(TFVS_PORTABLE "Link the program statically, for scripts/build-portable" OFF)
option(TFVS_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${PROJECT_IS_TOP_LEVEL})

# Every file would otherwise parse the same headers and optimise the same templates again.
set(CMAKE_UNITY_BUILD ${TFVS_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
if(TFVS_CCACHE AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  # This is looked up at each configuration, so that removing ccache breaks no build folder.
  find_program(ccache ccache NO_CACHE)
  if(ccache)
    # ccache passes over files with a precompiled header unless it has these two settings.
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros ${ccache})
  endif()
endif()

# Without the last flag, position-independent code keeps GCC from inlining within a file.
add_compile_options(-Wall -Wextra -Wconversion -Wswitch-enum -fno-semantic-interposition)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 warns falsely inside std::string's own code.
  add_compile_options(-Wno-restrict)
endif()
if(TFVS_WERROR)
  add_compile_options(-Werror)
endif()
if(TFVS_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
include(cmake/tfvs-dependencies.cmake)
include(cmake/layers.cmake)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  tfvs_require_version(GCC ${CMAKE_CXX_COMPILER_VERSION} 12)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
  tfvs_require_version(Clang ${CMAKE_CXX_COMPILER_VERSION} 14)
endif()
tfvs_find_package(nlohmann_json 3.10)
tfvs_find_package(CLI11 2.1)
tfvs_find_package(tomlplusplus 3.3)
# The one-word build of nauty has no per-thread heap to free.
tfvs_find(nauty nauty.h LIBRARIES nautyL1 SUFFIXES nauty VERSION NAUTYVERSION 2.8)
target_compile_definitions(tfvs::nauty INTERFACE WORDSIZE=64 MAXN=WORDSIZE)
set(json $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
set(fmt fmt::fmt)
set(toml tomlplusplus::tomlplusplus)
if(TFVS_PORTABLE)
  # Debian has no static archives of these two, but their headers are enough.
  set(fmt fmt::fmt-header-only)
  set(toml "")
endif()

tfvs_layer(core core LINKS Threads::Threads)
target_link_libraries(tfvs_core PUBLIC tfvs::gmp)
if(NOT TFVS_AVX2)
  target_compile_definitions(tfvs_core PUBLIC TFVS_WITHOUT_AVX2)
endif()
tfvs_layer(enumerate enumerate USES core LINKS tfvs::nauty)
tfvs_layer(solver solver USES core LINKS ${fmt} tfvs::cadical tfvs::clp tfvs::boost)
tfvs_layer(io io USES core OPTIMISE 2
           LINKS ${fmt} ${json} tfvs::pugixml tfvs::utf8proc tfvs::zlib)
tfvs_layer(sat sat USES core LINKS tfvs::cadical)
tfvs_layer(statement statement USES io enumerate solver sat LINKS ${fmt} tfvs::cadical)
tfvs_layer(judge verify/judge USES sat LINKS ${fmt} tfvs::boost)
tfvs_layer(verify verify EXCEPT judge USES statement judge OPTIMISE 2
           LINKS ${fmt} ${json} ${toml})
tfvs_layer(report report USES verify OPTIMISE 1 LINKS ${fmt} ${json})
tfvs_layer(cli cli EXCEPT main USES report OPTIMISE 1 LINKS ${fmt} CLI11::CLI11)
target_compile_definitions(tfvs_verify PRIVATE TFVS_VERSION="${PROJECT_VERSION}")

add_library(tfvs INTERFACE)
add_library(tfvs::tfvs ALIAS tfvs)
target_link_libraries(tfvs INTERFACE tfvs_io tfvs_solver tfvs_judge)

add_executable(tfvs_program cli/main/main.cpp)
add_executable(tfvs::program ALIAS tfvs_program)
set_target_properties(tfvs_program PROPERTIES OUTPUT_NAME tfvs EXPORT_NAME program)
target_link_libraries(tfvs_program PRIVATE tfvs_cli)

if(TFVS_PORTABLE)
  set_target_properties(tfvs_program PROPERTIES TFVS_STATIC ON)
  # What CoinUtils calls. A static libstdc++ names the two pthread functions only weakly.
  target_link_libraries(tfvs::clp INTERFACE "$<$<BOOL:$<TARGET_PROPERTY:TFVS_STATIC>>:${TFVS_LAPACK};-lbz2;-lz>")
  target_link_options(tfvs_program PRIVATE -static -s LINKER:-Map=tfvs.map
                      LINKER:-u,pthread_mutex_destroy LINKER:-u,pthread_mutex_trylock)
endif()

include(cmake/embedded.cmake)
include(cmake/tfvs-certify.cmake)

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
  add_executable(one_engine EXCLUDE_FROM_ALL bench/one_engine.cpp)
  target_link_libraries(one_engine PRIVATE tfvs)
  add_executable(example_consumer EXCLUDE_FROM_ALL examples/consumer/main.cpp)
  target_link_libraries(example_consumer PRIVATE tfvs)
endif()

if(TFVS_PYTHON)
  add_subdirectory(python)
endif()

if(TFVS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

# Finds what the libraries link to. The build and the installed package both include this.

# tfvs_require_version(NAME FOUND LEAST) stops if the version that was found is too old.
function(tfvs_require_version name found least)
  if(found VERSION_LESS least)
    message(FATAL_ERROR "${name} ${found} is too old: tfvs needs ${least} or later.")
  endif()
endfunction()

# tfvs_find_package(NAME LEAST) takes any newer major version too, which find_package may refuse.
macro(tfvs_find_package name least)
  find_package(${name} CONFIG REQUIRED)
  tfvs_require_version(${name} "${${name}_VERSION}" ${least})
endmacro()

# tfvs_find(NAME HEADERS [LIBRARIES ...] [SUFFIXES ...] [VERSION MACRO LEAST]) defines the target
# tfvs::NAME. MACRO holds the version in the first header. With TFVS_PORTABLE, a program that has
# the property TFVS_STATIC gets the libraries' static archives.
function(tfvs_find name headers)
  cmake_parse_arguments(ARG "" "" "LIBRARIES;SUFFIXES;VERSION" ${ARGN})
  if(TARGET tfvs::${name})
    return()
  endif()
  add_library(tfvs::${name} INTERFACE IMPORTED GLOBAL)
  foreach(file IN LISTS headers)
    find_path(TFVS_INCLUDE_${file} ${file} PATH_SUFFIXES ${ARG_SUFFIXES} REQUIRED)
    target_include_directories(tfvs::${name} INTERFACE ${TFVS_INCLUDE_${file}})
  endforeach()
  if(ARG_VERSION)
    list(GET headers 0 file)
    list(POP_FRONT ARG_VERSION macro least)
    file(STRINGS ${TFVS_INCLUDE_${file}}/${file} line REGEX "define ${macro} +\"" LIMIT_COUNT 1)
    string(REGEX MATCH "[0-9][0-9._]*" found "${line}")
    string(REPLACE _ . found "${found}")
    tfvs_require_version(${name} "${found}" ${least})
  endif()
  foreach(library IN LISTS ARG_LIBRARIES)
    find_library(TFVS_LIBRARY_${library} ${library} REQUIRED)
    set(path ${TFVS_LIBRARY_${library}})
    if(TFVS_PORTABLE)
      find_library(TFVS_ARCHIVE_${library} lib${library}.a REQUIRED)
      set(path $<IF:$<BOOL:$<TARGET_PROPERTY:TFVS_STATIC>>,${TFVS_ARCHIVE_${library}},${path}>)
    endif()
    target_link_libraries(tfvs::${name} INTERFACE ${path})
  endforeach()
endfunction()

find_package(Threads REQUIRED)
tfvs_find_package(fmt 9)
tfvs_find(boost boost/version.hpp VERSION BOOST_LIB_VERSION 1.74)
# An older Boost would use std::unary_function, which libc++ has dropped.
set_property(TARGET tfvs::boost PROPERTY INTERFACE_COMPILE_DEFINITIONS BOOST_NO_CXX98_FUNCTION_BASE=)
tfvs_find(zlib zlib.h LIBRARIES z VERSION ZLIB_VERSION 1.2.11)
tfvs_find(gmp "gmpxx.h;gmp.h" LIBRARIES gmpxx gmp)
tfvs_find(clp "ClpConfig.h;ClpSimplex.hpp" LIBRARIES Clp CoinUtils SUFFIXES coin coin-or
          VERSION CLP_VERSION 1.17)
tfvs_find(utf8proc utf8proc.h LIBRARIES utf8proc)
tfvs_find(pugixml pugixml.hpp LIBRARIES pugixml)
tfvs_find(cadical cadical.hpp LIBRARIES cadical)

# CaDiCaL's header may name no version. This function came with 1.5.
file(STRINGS ${TFVS_INCLUDE_cadical.hpp}/cadical.hpp tfvs_cadical_constraints REGEX constraint_failed)
if(NOT tfvs_cadical_constraints)
  message(FATAL_ERROR "CaDiCaL in ${TFVS_INCLUDE_cadical.hpp} is too old: tfvs needs 1.5 or later.")
endif()

# Finds what the libraries link to. The build and the installed package both include this.

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(Boost REQUIRED)
find_package(ZLIB REQUIRED)

# tfvs_find(NAME HEADER LIBRARIES ... [SUFFIXES ...]) defines the target tfvs::NAME.
function(tfvs_find name header)
  cmake_parse_arguments(ARG "" "" "LIBRARIES;SUFFIXES" ${ARGN})
  if(TARGET tfvs::${name})
    return()
  endif()
  add_library(tfvs::${name} INTERFACE IMPORTED GLOBAL)
  foreach(file IN LISTS header)
    find_path(TFVS_INCLUDE_${file} ${file} PATH_SUFFIXES ${ARG_SUFFIXES} REQUIRED)
    target_include_directories(tfvs::${name} INTERFACE ${TFVS_INCLUDE_${file}})
  endforeach()
  foreach(library IN LISTS ARG_LIBRARIES)
    find_library(TFVS_LIBRARY_${library} ${library} REQUIRED)
    target_link_libraries(tfvs::${name} INTERFACE ${TFVS_LIBRARY_${library}})
  endforeach()
endfunction()

tfvs_find(gmp "gmpxx.h;gmp.h" LIBRARIES gmpxx gmp)
tfvs_find(cadical cadical.hpp LIBRARIES cadical)
tfvs_find(clp ClpSimplex.hpp LIBRARIES Clp CoinUtils SUFFIXES coin coin-or)
tfvs_find(csv csv.h LIBRARIES csv)
tfvs_find(utf8proc utf8proc.h LIBRARIES utf8proc)

# tfvs_layer(NAME FOLDER [USES layers...] [LINKS libraries...] [EXCEPT subfolder] [OPTIMISE level])
# builds one folder as a library. Its include path holds that folder and the layers it uses and
# nothing else, so an include that points the wrong way does not compile. In a release build,
# OPTIMISE replaces -O3 for a layer that has no hot loops to gain from it.
function(tfvs_layer name folder)
  cmake_parse_arguments(ARG "" "EXCEPT;OPTIMISE" "USES;LINKS" ${ARGN})
  set(source ${PROJECT_SOURCE_DIR}/${folder})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${source}/*.cpp)
  if(ARG_EXCEPT)
    list(FILTER sources EXCLUDE REGEX "/${folder}/${ARG_EXCEPT}/")
  endif()

  set(include_root ${PROJECT_BINARY_DIR}/layers/${name})
  get_filename_component(parent ${include_root}/tfvs/${folder} DIRECTORY)
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${source} ${include_root}/tfvs/${folder} SYMBOLIC)

  add_library(tfvs_${name} STATIC ${sources})
  set_target_properties(tfvs_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  # Files that are compiled one by one share these headers, which take longer than most files do.
  if(NOT TFVS_UNITY AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
    if(name STREQUAL core)
      target_precompile_headers(
        tfvs_core PRIVATE <algorithm> <atomic> <chrono> <cmath> <filesystem> <functional> <gmpxx.h>
        <map> <memory> <mutex> <optional> <set> <span> <string> <thread> <variant> <vector>)
    else()
      target_precompile_headers(tfvs_${name} REUSE_FROM tfvs_core)
    endif()
  endif()
  if(ARG_OPTIMISE)
    # Plain scans of a whole file, such as the test for ASCII, count on being vectorised.
    target_compile_options(tfvs_${name}
                           PRIVATE "$<$<CONFIG:Release>:-O${ARG_OPTIMISE};-ftree-vectorize>")
  endif()
  target_compile_features(tfvs_${name} PUBLIC cxx_std_20)
  target_include_directories(tfvs_${name} PUBLIC $<BUILD_INTERFACE:${include_root}>)
  list(TRANSFORM ARG_USES PREPEND tfvs_)
  target_link_libraries(tfvs_${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_LINKS})
endfunction()

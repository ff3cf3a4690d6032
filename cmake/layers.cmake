# tfvs_layer(NAME FOLDER [USES layers...] [LINKS libraries...] [EXCEPT subfolder]) builds one folder
# as a library. Its include path holds that folder and the layers it uses and nothing else, so an
# include that points the wrong way does not compile.
function(tfvs_layer name folder)
  cmake_parse_arguments(ARG "" "EXCEPT" "USES;LINKS" ${ARGN})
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
  # Most of the time goes into headers. Files that are slow by themselves stay apart, to run beside
  # the others.
  set_target_properties(tfvs_${name} PROPERTIES UNITY_BUILD ${TFVS_UNITY} UNITY_BUILD_MODE GROUP)
  foreach(file IN LISTS sources)
    get_filename_component(group ${file} DIRECTORY)
    get_filename_component(group ${group} NAME)
    if(NOT file MATCHES "_search.cpp$")
      set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
  target_compile_features(tfvs_${name} PUBLIC cxx_std_20)
  target_include_directories(tfvs_${name} PUBLIC $<BUILD_INTERFACE:${include_root}>)
  list(TRANSFORM ARG_USES PREPEND tfvs_)
  target_link_libraries(tfvs_${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_LINKS})
endfunction()

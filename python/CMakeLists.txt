# The package is put together in python/tfvs of the build folder, from where it can be imported.
set(package ${CMAKE_CURRENT_BINARY_DIR}/tfvs)
file(MAKE_DIRECTORY ${package})
file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
add_library(tfvs_python MODULE ${sources})
target_link_libraries(tfvs_python PRIVATE tfvs_cli nlohmann_json::nlohmann_json)
if(NOT APPLE)
  # The symbols of static libraries, such as Debian's CaDiCaL, must stay inside the module.
  target_link_options(tfvs_python PRIVATE -Wl,--exclude-libs,ALL)
endif()
# setuptools gives this ending to a module that serves every version of Python.
set_target_properties(
  tfvs_python PROPERTIES OUTPUT_NAME tfvs SUFFIX .abi3.so LIBRARY_OUTPUT_DIRECTORY ${package}
                         CXX_VISIBILITY_PRESET hidden)

file(GLOB files CONFIGURE_DEPENDS tfvs/*.py tfvs/py.typed)
foreach(file IN LISTS files)
  configure_file(${file} ${package}/ COPYONLY)
endforeach()

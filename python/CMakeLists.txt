# The package is put together in python/tfvs of the build folder, from where it can be imported.
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

set(package ${CMAKE_CURRENT_BINARY_DIR}/tfvs)
file(MAKE_DIRECTORY ${package})
file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
Python3_add_library(tfvs_python MODULE WITH_SOABI ${sources})
target_link_libraries(tfvs_python PRIVATE tfvs_report pybind11::headers)
# Debian's CaDiCaL is a static library whose symbols must stay inside the module.
target_link_options(tfvs_python PRIVATE -Wl,--exclude-libs,ALL)
set_target_properties(tfvs_python PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${package}
                                             CXX_VISIBILITY_PRESET hidden UNITY_BUILD ${TFVS_UNITY})

file(GLOB files CONFIGURE_DEPENDS tfvs/*.py tfvs/*.pyi tfvs/py.typed)
foreach(file IN LISTS files)
  configure_file(${file} ${package}/ COPYONLY)
endforeach()

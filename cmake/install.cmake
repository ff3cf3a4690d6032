# What `cmake --install` and the Debian package hold.

# These headers are the library's promise to its users. All others may change.
set(public_headers
    core/answer.hpp
    core/digraph.hpp
    core/error.hpp
    core/stop.hpp
    core/vertex_set.hpp
    core/weights.hpp
    io/instance.hpp
    io/read.hpp
    io/read_options.hpp
    solver/params.hpp
    solver/solve.hpp
    verify/judge/check.hpp)
foreach(header IN LISTS public_headers)
  get_filename_component(folder ${header} DIRECTORY)
  install(FILES ${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/tfvs/${folder})
endforeach()

install(TARGETS tfvs tfvs_core tfvs_io tfvs_solver tfvs_sat tfvs_judge tfvs_program EXPORT tfvs-targets
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/tfvs)
write_basic_package_version_file(tfvs-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT tfvs-targets NAMESPACE tfvs:: DESTINATION ${package_dir})
install(FILES cmake/tfvs-config.cmake cmake/tfvs-dependencies.cmake cmake/tfvs-certify.cmake
              ${PROJECT_BINARY_DIR}/tfvs-config-version.cmake DESTINATION ${package_dir})

add_executable(write_manual cli/main/manual.cpp)
target_link_libraries(write_manual PRIVATE tfvs_cli ${fmt})
add_custom_command(OUTPUT tfvs.1 tfvs.bash COMMAND write_manual tfvs.1 tfvs.bash DEPENDS write_manual)
add_custom_target(manual ALL DEPENDS tfvs.1 tfvs.bash)
install(FILES ${PROJECT_BINARY_DIR}/tfvs.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/tfvs.bash RENAME tfvs
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY catalogues DESTINATION ${CMAKE_INSTALL_DATADIR}/tfvs)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR} USE_SOURCE_PERMISSIONS)
install(FILES README.md CONTRIBUTING.md CITATION.cff THIRD-PARTY.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES LICENSE RENAME copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
if(NOT CPACK_PACKAGE_CONTACT)
  set(CPACK_PACKAGE_CONTACT "The tfvs project")
endif()
set(CPACK_PACKAGE_DESCRIPTION
    "Solves and certifies feedback vertex sets, and checks their theory by machine.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
# The program's dependencies are read off the binary. The others serve only find_package(tfvs).
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "coinor-libclp-dev, libboost-graph-dev, libcadical-dev, libfmt-dev, libgmp-dev, libpugixml-dev, libutf8proc-dev, zlib1g-dev")
include(CPack)

# Gives the program the text of `tfvs --licences`.
set(TFVS_LICENCES ${PROJECT_SOURCE_DIR}/THIRD-PARTY.md CACHE FILEPATH "What --licences prints")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${TFVS_LICENCES})
file(READ ${TFVS_LICENCES} licences)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/licences.inc
     CONTENT "R\"licences(@licences@)licences\"\n" @ONLY)
target_include_directories(tfvs_cli PRIVATE ${PROJECT_BINARY_DIR}/generated)

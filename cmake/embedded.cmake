# tfvs_embed(TARGET FILE NAME) gives a target the text of a file, as a string literal in NAME.inc.
function(tfvs_embed target file name)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/${name}.inc
       CONTENT "R\"embedded(@text@)embedded\"\n" @ONLY)
  target_include_directories(${target} PRIVATE ${PROJECT_BINARY_DIR}/generated)
endfunction()

set(TFVS_LICENCES ${PROJECT_SOURCE_DIR}/THIRD-PARTY.md CACHE FILEPATH "What --licences prints")
tfvs_embed(tfvs_cli ${TFVS_LICENCES} licences)
tfvs_embed(tfvs_verify ${PROJECT_SOURCE_DIR}/python/tfvs/_cluster.py cluster_script)

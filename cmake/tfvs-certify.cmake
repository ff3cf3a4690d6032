# tfvs_add_certification_test(NAME name SOLVER target-or-program [arguments...]
#                             [THOROUGH] [RATIO r] [BATCH] [CORPUS folder] [CLASS class]
#                             [MAX_ORDER n] [LARGE_ORDER n] [WEIGHTINGS k] [TIME_LIMIT seconds]
#                             [HUNT seconds])
# adds a CTest test that runs `tfvs certify` on a solver, and writes name.junit.xml. It needs THOROUGH
# or RATIO. A relative CORPUS lies in the current source folder.
function(tfvs_add_certification_test)
  set(switches THOROUGH BATCH)
  set(settings RATIO CORPUS CLASS MAX_ORDER LARGE_ORDER WEIGHTINGS TIME_LIMIT HUNT)
  cmake_parse_arguments(PARSE_ARGV 0 ARG "${switches}" "NAME;${settings}" SOLVER)
  if(NOT ARG_NAME OR NOT ARG_SOLVER OR NOT (ARG_RATIO OR ARG_THOROUGH) OR ARG_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "tfvs_add_certification_test needs NAME, SOLVER, and THOROUGH or RATIO. "
                        "It knows ${switches};${settings}")
  endif()
  if(DEFINED ARG_CORPUS)
    get_filename_component(ARG_CORPUS "${ARG_CORPUS}" ABSOLUTE)
  endif()

  set(solver "")
  foreach(word IN LISTS ARG_SOLVER)
    if(solver STREQUAL "" AND TARGET "${word}")
      set(word "$<TARGET_FILE:${word}>")
    endif()
    string(REPLACE "'" "'\\''" word "${word}")
    string(APPEND solver " '${word}'")
  endforeach()

  set(flags "")
  foreach(keyword IN LISTS switches settings)
    string(TOLOWER "--${keyword}" flag)
    string(REPLACE "_" "-" flag "${flag}")
    if(keyword IN_LIST settings AND DEFINED ARG_${keyword})
      list(APPEND flags ${flag} ${ARG_${keyword}})
    elseif(ARG_${keyword})
      list(APPEND flags ${flag})
    endif()
  endforeach()

  add_test(NAME ${ARG_NAME} COMMAND tfvs::program certify --solver "exec${solver}" ${flags}
                                    --junit ${ARG_NAME}.junit.xml)
endfunction()

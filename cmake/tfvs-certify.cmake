# tfvs_add_certification_test(NAME name SOLVER target-or-program [arguments...] RATIO r
#                             [MAX_ORDER n] [LARGE_ORDER n] [WEIGHTINGS k] [TIME_LIMIT seconds]
#                             [CLASS class] [HUNT seconds])
# adds a CTest test that runs `tfvs certify` on a solver, and writes name.junit.xml.
function(tfvs_add_certification_test)
  set(limits MAX_ORDER LARGE_ORDER WEIGHTINGS TIME_LIMIT CLASS HUNT)
  cmake_parse_arguments(PARSE_ARGV 0 ARG "" "NAME;RATIO;${limits}" SOLVER)
  if(NOT ARG_NAME OR NOT ARG_SOLVER OR NOT ARG_RATIO OR ARG_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "tfvs_add_certification_test needs NAME, SOLVER and RATIO, and knows ${limits}")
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
  foreach(limit IN LISTS limits)
    if(DEFINED ARG_${limit})
      string(TOLOWER "--${limit}" flag)
      string(REPLACE "_" "-" flag "${flag}")
      list(APPEND flags ${flag} ${ARG_${limit}})
    endif()
  endforeach()

  add_test(NAME ${ARG_NAME} COMMAND tfvs::program certify --solver "exec${solver}" --ratio
                                    ${ARG_RATIO} ${flags} --junit ${ARG_NAME}.junit.xml)
endfunction()

include(${CMAKE_CURRENT_LIST_DIR}/tfvs-dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/tfvs-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/tfvs-certify.cmake)

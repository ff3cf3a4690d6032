cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

if(TFVS_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(tfvs GIT_REPOSITORY ${TFVS_GIT_URL} GIT_TAG ${TFVS_GIT_TAG})
  FetchContent_MakeAvailable(tfvs)
else()
  find_package(tfvs 1.0 REQUIRED)
endif()

add_executable(my-solver main.cpp)
target_link_libraries(my-solver PRIVATE tfvs::tfvs)

enable_testing()
tfvs_add_certification_test(NAME my-solver-is-exact SOLVER my-solver RATIO 1 MAX_ORDER 5 LARGE_ORDER 12)

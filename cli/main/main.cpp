#include "tfvs/cli/command.hpp"

int main(int argc, char** argv) {
  return tfvs::cli::run_program(argc, argv);
}

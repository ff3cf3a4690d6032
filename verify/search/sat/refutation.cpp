#include "tfvs/verify/search/sat/refutation.hpp"

#include "tfvs/io/files.hpp"
#include "tfvs/verify/judge/drat.hpp"

namespace tfvs::verify {

void confirm_refutation(const Formula& formula, const std::string& proof, const std::string& name,
                        const std::string& directory, const Stop& stop) {
  const std::string dimacs = formula.dimacs();
  if (!directory.empty()) {
    io::write_file(directory + "/" + name + ".cnf", dimacs);
    io::write_file(directory + "/" + name + ".drat", proof);
  }
  if (const auto fault = judge::find_proof_fault(dimacs, proof, stop))
    throw std::logic_error("CaDiCaL's proof of " + name + " is rejected: " + *fault);
}

}  // namespace tfvs::verify

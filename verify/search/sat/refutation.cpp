#include "tfvs/verify/search/sat/refutation.hpp"

#include "tfvs/io/files.hpp"

namespace tfvs::verify {

void confirm_refutation(const Formula& formula, const judge::NextSteps& proof,
                        const std::string& name, const std::string& directory, const Stop& stop) {
  const std::string dimacs = formula.dimacs();
  const std::string path = directory + "/" + name;
  std::optional<io::DraftFile> kept;
  if (!directory.empty()) kept.emplace(path + ".drat");
  const auto keep_steps = [&] {
    std::optional<std::string> steps = proof();
    if (kept && steps) kept->append(*steps);
    return steps;
  };
  const std::optional<std::string> fault = judge::find_proof_fault(dimacs, keep_steps, stop);
  if (kept) {
    io::write_file(path + ".cnf", dimacs);
    kept->commit();
  }
  if (fault) throw std::logic_error("CaDiCaL's proof of " + name + " is rejected: " + *fault);
}

}  // namespace tfvs::verify

#include "tfvs/verify/search/sat/refutation.hpp"

#include <fmt/format.h>

#include "tfvs/io/files.hpp"

namespace tfvs::verify {
namespace {

// CaDiCaL may go on deleting clauses after the empty one.
std::string_view up_to_empty_clause(std::string_view steps) {
  if (steps.starts_with("0\n")) return steps.substr(0, 2);
  const std::size_t empty_clause = steps.find("\n0\n");
  return empty_clause == std::string_view::npos ? steps : steps.substr(0, empty_clause + 3);
}

}  // namespace

std::string proof_name_of(const std::string& prefix, std::size_t order, const std::string& way,
                          const enumerate::Shard& shard) {
  return prefix + std::to_string(order) +
         (shard.count == 1 ? "" : fmt::format("-{}-part-{}-of-{}", way, shard.index, shard.count));
}

void confirm_refutation(const Formula& formula, const judge::NextSteps& proof,
                        const std::string& name, const std::string& directory, const Stop& stop) {
  const std::string dimacs = formula.dimacs();
  const std::string path = directory + "/" + name;
  std::optional<io::DraftFile> kept;
  if (!directory.empty()) kept.emplace(path + ".drat");
  const auto keep_steps = [&] {
    std::optional<std::string> steps = proof();
    if (kept && steps) kept->append(up_to_empty_clause(*steps));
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

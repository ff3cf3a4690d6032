#include "tfvs/verify/search/sat/refutation.hpp"

#include <fmt/format.h>

#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/judge/drat.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::verify {
namespace {

// CaDiCaL may go on deleting clauses after the empty one.
std::string_view up_to_empty_clause(std::string_view steps) {
  if (steps.starts_with("0\n")) return steps.substr(0, 2);
  const std::size_t empty_clause = steps.find("\n0\n");
  return empty_clause == std::string_view::npos ? steps : steps.substr(0, empty_clause + 3);
}

}  // namespace

void confirm_refutation(statement::RefiningSolver& solver, const std::string& name,
                        const ProofFolder& folder) {
  const Stop& stop = solver.formula().stop();
  const WorkBudget::WholeStep whole_step(stop);
  const std::string dimacs = solver.formula().dimacs();
  const std::string path = folder.path + "/" + name;
  std::optional<io::DraftFile> kept;
  if (folder.is_wanted()) kept.emplace(path + ".drat");
  const auto keep_steps = [&] {
    std::optional<std::string> steps = solver.next_proof_steps();
    if (kept && steps) kept->append(up_to_empty_clause(*steps));
    return steps;
  };
  const std::optional<std::string> fault = judge::find_proof_fault(dimacs, keep_steps, stop);
  if (kept) {
    const std::string heading =
        fmt::format("c Written by {}\nc Command: {}\n", Versions::current().line(),
                    io::printable(folder.command));
    io::write_file(path + ".cnf", heading + dimacs);
    kept->commit();
  }
  if (fault) throw std::logic_error("CaDiCaL's proof of " + name + " is rejected: " + *fault);
}

std::optional<SmallTournament> model_or_checked_proof(
    statement::TournamentFormula& formula, const std::string& name, const ProofFolder& folder,
    const statement::RefiningSolver::Accept& accept) {
  formula.stop().throw_if_requested();
  statement::RefiningSolver solver(formula, SIZE_MAX);
  const std::optional<SmallDigraph> model = solver.find_model(accept);
  if (!model) confirm_refutation(solver, name, folder);
  return model ? std::optional(as_tournament(*model)) : std::nullopt;
}

}  // namespace tfvs::verify

#include "tfvs/verify/certify/stored_tests.hpp"

#include <utility>

#include "tfvs/io/text.hpp"
#include "tfvs/verify/certify/solver_files.hpp"
#include "tfvs/verify/runs/settings.hpp"

namespace tfvs::verify {

void tie_to_solver(Sweep& sweep, const std::function<void(const std::string&)>& note) {
  auto& run = std::get<CertifyRun>(sweep.description.kind);
  run.files = solver_files(run.solver.value());
  sweep.is_stale = [note](const RunState& stored, RunDescription wanted) {
    RunDescription earlier = stored.description;
    auto* earlier_run = std::get_if<CertifyRun>(&earlier.kind);
    if (earlier_run == nullptr) return false;
    const bool has_same_files =
        std::exchange(earlier_run->files, std::nullopt) ==
        std::exchange(std::get<CertifyRun>(wanted.kind).files, std::nullopt);
    // A stored run is still this one if a limit has been left off the command.
    const auto& wanted_run = std::get<CertifyRun>(wanted.kind);
    if (!wanted_run.time_limit) earlier_run->time_limit.reset();
    if (!wanted_run.sigterm_after) earlier_run->sigterm_after.reset();
    // The state of another run is not to be replaced.
    if (settings_of(earlier) != settings_of(wanted)) return false;
    if (has_same_files && !stored.finished()) return false;
    note(has_same_files
             ? "the stored run is finished, so the solver is tested afresh; `tfvs merge` prints a "
               "stored result"
             : "the solver's files have changed since the stored run, so the solver is tested "
               "afresh");
    return true;
  };
}

void require_unchanged_solver(const RunState& state, const std::string& directory) {
  const auto* run = std::get_if<CertifyRun>(&state.description.kind);
  if (const auto changed = changed_file_in(run != nullptr ? run->files.value_or("") : ""))
    throw InputError(
        directory, 0,
        io::in_quotes(*changed) + " has changed since these shards ran; run them again");
}

}  // namespace tfvs::verify

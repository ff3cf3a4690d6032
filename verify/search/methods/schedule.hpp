#pragma once

#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {

/// Says whether a search uses one method on one order and, if not, why not.
struct MethodUse {
  SearchMethod method;
  /// The reason why the method is not used, as text for the user. Empty if the method is used.
  std::string obstacle;
};

std::vector<MethodUse> methods_for(const Question& question, std::size_t order,
                                   SearchMethod chosen);

/// Throws InputError if `question` cannot be searched: the method `chosen` cannot handle it, an
/// invariant is not available on that many vertices, or no order fits the prescribed symmetry.
void require_searchable(const Question& question, SearchMethod chosen);

/// Searches for a tournament that answers `question`, continuing from the progress in `record` and
/// updating it. Returns when the question is answered, no method has anything left to try, or the
/// run is stopped. `on_change` is called whenever `record` is consistent and may be saved.
void search(const Question& question, SearchMethod method, const RunOptions& run, Census& record,
            const std::function<void()>& on_change = {});

}  // namespace tfvs::verify

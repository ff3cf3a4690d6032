#pragma once

#include "tfvs/verify/runs/run.hpp"
#include "tfvs/verify/search/methods/question.hpp"

namespace tfvs::verify {

/// Whether a search uses a method on an order, or what keeps the method out.
struct MethodUse {
  SearchMethod method;
  /// Empty if the method is used.
  std::string obstacle;
};

std::vector<MethodUse> methods_for(const Question& question, std::size_t order,
                                   SearchMethod chosen);

/// Throws InputError if the chosen method, or an invariant, cannot take the question.
void require_searchable(const Question& question, SearchMethod chosen);

/// Goes on with the search in `record` until the question is answered, no method is left, or the
/// run is stopped. `on_change` is called whenever the record is fit to be stored.
void search(const Question& question, SearchMethod method, const RunOptions& run, Census& record,
            const std::function<void()>& on_change = {});

}  // namespace tfvs::verify

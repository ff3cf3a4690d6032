#pragma once

#include "support.hpp"
#include "tfvs/verify/runs/verdict.hpp"
#include "tfvs/verify/search/searches.hpp"

namespace tfvs {

/// Runs the search of `find`, for a question that is parsed already.
inline RunState run_find(const Question& question, SearchMethod method, const RunOptions& options) {
  Outline outline{{{{FindRun(), {RowDescription()}}}}};
  describe_rows(
      outline.sweep.description, {0},
      {.where = question.where, .symmetry = question.symmetry, .members = {question.kind}}, {});
  outline.add_search(0, question, method);
  return run_sweep(outline, options);
}

}  // namespace tfvs

#pragma once

// A *corpus* is a folder of the user's own graphs, such as saved failures, on which a solver is
// tested first.

#include "tfvs/core/digraph_class.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/io/instance.hpp"
#include "tfvs/verify/certify/solver_under_test.hpp"

namespace tfvs::verify {

struct Corpus {
  /// The paths of the files, sorted.
  std::vector<std::string> files{};
  /// A hash of all graphs and weights, which keeps a stored run from resuming with other graphs.
  std::string hash{};
  /// The user has chosen these graphs, so a solver may get more time for them than for others.
  std::optional<Patience> patience{};
};

/// Reads every file in `folder` and its subfolders, apart from hidden files and those whose names
/// begin with README. Throws InputError unless all of them hold digraphs of the class `kind`.
/// `note` is told of whatever is assumed about a file.
Corpus corpus_in(const std::string& folder, DigraphClass kind,
                 const std::function<void(const std::string&)>& note, const Stop& stop);

/// Returns the error to throw if `instance`, which was read from `file`, is not in the class
/// `kind`.
std::optional<InputError> error_outside_class(DigraphClass kind, const Instance& instance,
                                              const std::string& file);

/// Calls `take` with each graph in `file`, and with a name for it. That name is the path, followed
/// by the line if the file has one graph on each line.
void for_each_graph_in(const std::string& file, const Stop& stop,
                       const std::function<void(const WeightedDigraph&, const std::string&)>& take);

}  // namespace tfvs::verify

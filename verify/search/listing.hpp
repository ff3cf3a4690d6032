#pragma once

// The tournaments in a scope, or their number.

#include "tfvs/verify/search/sweep.hpp"

namespace tfvs {

struct ListingOptions {
  bool count_only = false;
  /// Generated tournaments as upper triangles and not digraph6. A file's lines stay as they are.
  bool upper = false;
  /// Takes the lines in order, as they come. Without it they are kept in the state.
  std::function<void(std::string_view)> stream{};
  std::size_t jobs = 1;
};

Sweep listing_sweep(const Scope& scope, const ListingOptions& options);

struct Listing {
  RunExtent extent;
  bool count_only = false;
  std::uint64_t count = 0;
  /// Those that were not streamed.
  std::string lines{};
};

Listing listing_of(const RunState& state);

}  // namespace tfvs

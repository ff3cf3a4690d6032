#pragma once

// Lists or counts the tournaments in a scope.

#include "tfvs/verify/runs/verdict.hpp"
#include "tfvs/verify/search/sweep.hpp"

namespace tfvs::verify {

struct ListingOptions {
  /// What to give. The lines of a file are listed as they stand, whatever their format.
  ListingOutput output = ListingOutput::lines;
  /// Takes the lines in order, as they come. Without a stream they are kept in the state.
  std::function<void(std::string_view)> stream{};
  std::size_t jobs = 1;
};

Sweep listing_sweep(const Scope& scope, const ListingOptions& options);

struct Listing {
  RunExtent extent;
  std::uint64_t count = 0;
  /// The lines that were not streamed.
  std::string lines{};
};

Listing listing_of(const RunState& state);

}  // namespace tfvs::verify

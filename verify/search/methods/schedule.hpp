#pragma once

#include "tfvs/verify/search/methods/order_search.hpp"

namespace tfvs::verify {

/// Says whether a search for a digraph will use one method, such as SAT or enumeration, on a given
/// number of vertices and, if not, why not.
struct MethodUse {
  SearchMethod method;
  /// Tells the user why a search for a digraph will not use `method`. Empty if it will.
  std::string obstacle;
};

std::vector<MethodUse> methods_for(const Question& question, std::size_t order,
                                   SearchMethod chosen);

/// Checks, before a search starts, that it can look for the digraph that `question` describes.
/// Throws InputError if the method `chosen` cannot be used, if an invariant cannot be computed on
/// the largest order to be searched, or if the prescribed automorphism fits none of the orders.
void require_searchable(const Question& question, SearchMethod chosen);

/// Makes the search method that enumerates the digraphs on `order` vertices.
using MakeEnumeration =
    std::function<std::unique_ptr<OrderSearch>(const SearchContext&, std::size_t order)>;

/// Searches for a digraph that meets the conditions in `question`. `record` holds the progress so
/// far, and is updated. Returns when the search has an answer, has nothing left to try, or is
/// stopped. `on_change` is called whenever `record` is consistent and may be saved. A search for a
/// list has to supply its own `enumeration`.
void search(const Question& question, SearchMethod method, const RunOptions& run, Census& record,
            const std::function<void()>& on_change = {}, const MakeEnumeration& enumeration = {});

}  // namespace tfvs::verify

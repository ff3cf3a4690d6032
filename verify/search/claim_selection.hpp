#pragma once

#include <algorithm>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::verify {

/// Picks from `claims` the mathematical claims that the user asked to check. Each of `names` is the
/// name of a claim or of a group of claims, and an empty list picks all. Throws InputError for an
/// unknown name.
template <class AnyClaim>
std::vector<AnyClaim> select_claims(const std::vector<std::string>& names,
                                    std::vector<AnyClaim> claims) {
  std::vector<std::string> known;
  for (const AnyClaim& claim : claims)
    known.insert(known.end(), {claim.heading.group, claim.heading.name});
  for (const std::string& name : names) {
    if (std::ranges::count(known, name) > 0) continue;
    const std::string hint = io::did_you_mean(name, known);
    throw InputError("unknown claim " + io::in_quotes(name) +
                     (hint.empty() ? "; --list names them" : hint));
  }
  std::erase_if(claims, [&](const AnyClaim& claim) {
    return !names.empty() && std::ranges::count(names, claim.heading.name) == 0 &&
           std::ranges::count(names, claim.heading.group) == 0;
  });
  return claims;
}

}  // namespace tfvs::verify

#pragma once

#include <string>
#include <vector>

#include "tfvs/report/json.hpp"
#include "tfvs/statement/description.hpp"

namespace tfvs {

/// Every invariant of one tournament, with witnesses. The arguments must outlive it.
class Description {
 public:
  using Names = std::vector<std::string>;

  Description(const SmallTournament& t, const Names& names, const Stop& stop)
      : t_(t), names_(names), facts_(describe(t, stop)) {}

  /// For a table: a name, a value, and a witness or a remark.
  std::vector<Names> rows() const;
  Json json() const;
  /// SVG, with a least feedback vertex set marked.
  std::string picture() const;

 private:
  template <class Vertices>
  Names named(const Vertices& vertices) const;
  std::string witness_text(const Fact& fact) const;

  const SmallTournament& t_;
  const Names& names_;
  std::vector<Fact> facts_;
};

}  // namespace tfvs

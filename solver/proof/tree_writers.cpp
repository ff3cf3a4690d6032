#include "tfvs/solver/proof/tree_writers.hpp"

namespace tfvs::solver {

CoverWriter::CoverWriter(StepWriter& out, std::size_t order)
    : out_(out), place_(VertexSet::all(order).members()) {}

VertexList CoverWriter::placed(VertexList vertices) {
  placed_.clear();
  for (const Vertex v : vertices) placed_.push_back(place_[v]);
  return placed_;
}

void CoverWriter::begin_part(VertexList part) {
  out_.line("p", {}, placed(part));
  begin();
  for (std::size_t i = 0; i < part.size(); ++i)
    earlier_places_.back().emplace_back(part[i], std::exchange(place_[part[i]], i));
}

void CoverWriter::suppose_kept(Vertex v, Weight weight) {
  out_.line("b", {static_cast<std::size_t>(weight), place_[v]});
  begin();
}

void CoverWriter::suppose_one_taken(VertexList vertices, Weight at_least) {
  out_.line("a", {static_cast<std::size_t>(at_least)}, placed(vertices));
  begin();
}

void CoverWriter::end() {
  out_.line(".");
  for (const auto& [v, place] : earlier_places_.back()) place_[v] = place;
  earlier_places_.pop_back();
}

}  // namespace tfvs::solver

#pragma once

// These classes watch the exact searches first_vertex_search() and hitting_set_search(), and write
// a proof of the lower bound that the search finds. Neither search reuses a cached result, so the
// search tree itself is the proof, and each step is written as soon as it is taken.

#include <utility>
#include <vector>

#include "tfvs/solver/exact/observers.hpp"
#include "tfvs/solver/proof/step_writer.hpp"

namespace tfvs::solver {

class TreeWriter final : public TreeObserver {
 public:
  explicit TreeWriter(StepWriter& out) : out_(out) {}

  void begin() override { out_.line("r"); }
  void try_first(Vertex v) override { out_.line("f", {v}); }
  void end() override { out_.line("."); }

 private:
  StepWriter& out_;
};

class CoverWriter final : public CoverObserver {
 public:
  CoverWriter(StepWriter& out, std::size_t order);

  void pack_cycle(VertexList in_order) override { out_.line("c", {}, placed(in_order)); }
  void pack_clique(VertexList clique) override { out_.line("q", {}, placed(clique)); }
  void keep(Vertex v, VertexList guards) override { out_.line("k", {place_[v]}, placed(guards)); }
  void take_instead_of(Vertex partner, Vertex v) override {
    out_.line("g", {place_[partner], place_[v]});
  }
  void cut_off(VertexList side) override { out_.line("x", {}, placed(side)); }
  void drop_arc(Vertex from, Vertex to) override { out_.line("z", {place_[from], place_[to]}); }

  void begin() override { earlier_places_.emplace_back(); }
  void begin_part(VertexList part) override;
  void suppose_kept(Vertex v, Weight weight) override;
  void suppose_one_taken(VertexList vertices, Weight at_least) override;
  void end() override;

 private:
  VertexList placed(VertexList vertices);

  StepWriter& out_;
  // Maps each vertex's number in the search for a feedback vertex set to its number in the written
  // proof of the lower bound. The proof renumbers the vertices from 0 in each subproblem.
  std::vector<Vertex> place_;
  std::vector<std::vector<std::pair<Vertex, Vertex>>> earlier_places_;
  std::vector<Vertex> placed_;
};

}  // namespace tfvs::solver

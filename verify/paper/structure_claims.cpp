#include "tfvs/verify/paper/structure_claims.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/enumerate/enumeration.hpp"
#include "tfvs/enumerate/heroes.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/statement/invariants/functions.hpp"
#include "tfvs/verify/judge/cycles.hpp"
#include "tfvs/verify/paper/sat/layer_conjecture.hpp"

namespace tfvs::verify {
namespace {

void visit_all_of_order(const Family& family, Evidence& evidence,
                        const std::function<void(const SmallTournament&)>& visit) {
  enumerate::Enumeration({}, *family.orders().begin()).visit_all([&](const SmallDigraph& t) {
    ++evidence.tournaments;
    visit(*TournamentView(t));
  });
}

// Vertex 0 is z, then come the u and then the v. `free_arcs` settles the arcs among each.
SmallTournament s_orientation(std::size_t pairs, Mask free_arcs) {
  return SmallTournament::from(2 * pairs + 1, [&](Vertex a, Vertex b) {
    if (a == 0) return b > pairs;
    if (a <= pairs && b > pairs) return b != a + pairs;
    const bool forward = (free_arcs & 1U) != 0;
    free_arcs >>= 1U;
    return forward;
  });
}

bool has_triangle(const Digraph& digraph, const VertexSet& within) {
  for (const Vertex a : within) {
    for (const Vertex b : digraph.out(a) & within) {
      if ((digraph.out(b) & digraph.in(a)).intersects(within)) return true;
    }
  }
  return false;
}

template <class Statement>
CaseResult for_layers_from(std::size_t first, const RootedLayers& layers,
                           const Statement& statement) {
  CaseResult all;
  for (std::size_t layer = first; layer <= layers.count(); ++layer) {
    CaseResult one = statement(layer);
    if (one.fault) return one;
    all.could_fail |= one.could_fail;
  }
  return all;
}

// A statement about a whole family has no single witness, so any member stands for it.
void record_about(const std::vector<SmallTournament>& members, Evidence& evidence,
                  const std::string& fault) {
  record(evidence, {true, fault}, members.empty() ? SmallTournament() : members.front());
}

}  // namespace

Search has_members(Family family, std::size_t count) {
  return [family = std::move(family), count](Evidence& evidence, const Stop&) {
    const std::vector<SmallTournament> members = enumerate::catalogue(family);
    const Family generated({members.begin(), members.end()});
    visit_all_of_order(family, evidence, [&](const SmallTournament& t) {
      const bool belongs = t.order() - min_fvs_size(t) < family.rule()->transitive;
      record(evidence,
             case_result(true, belongs == generated.has_member(t, t.vertices()),
                         "the catalogue and the definition disagree on this tournament"),
             t);
    });
    if (members.size() != count) {
      record_about(members, evidence,
                   fmt::format("there are {} members, not {}", members.size(), count));
    }
  };
}

Search orientations_belong(std::size_t pairs, Family family) {
  return [pairs, family = std::move(family)](Evidence& evidence, const Stop&) {
    for (Mask free_arcs = 0; free_arcs < only(pairs * (pairs - 1)); ++free_arcs) {
      const SmallTournament t = s_orientation(pairs, free_arcs);
      ++evidence.tournaments;
      record(evidence, case_result(true, family.has_member(t, t.vertices()), "it is no member"), t);
    }
  };
}

void fvs_hits_triangles(const Digraph& digraph, Evidence& evidence, const Stop& stop) {
  VertexSet kept(digraph.order());
  for (Mask set = 0; set >> digraph.order() == 0; ++set) {
    stop.throw_if_requested();
    kept.words()[0] = set;
    const bool agree = judge::find_cycle(digraph, kept).empty() != has_triangle(digraph, kept);
    evidence.record(size_of(set) > 3, agree, [&] {
      return Witness{io::to_digraph6(digraph), listing(set) + " holds a cycle but no triangle"};
    });
  }
}

CaseResult dominated_layers_are_t5_free(const SmallTournament& t, const RootedLayers& layers) {
  return for_layers_from(3, layers, [&](std::size_t layer) {
    if (size_of(layers.layer(layer)) < 5 ||
        !is_in_dominated(t, layers.layer(layer), layers.layer(layer - 1), 2)) {
      return CaseResult{};
    }
    return evaluate({layer, Family::t5()}, t, layers);
  });
}

CaseResult layers_are_transitive(const SmallTournament& t, const RootedLayers& layers) {
  return for_layers_from(2, layers, [&](std::size_t layer) {
    return evaluate({layer, Family(Family::Rule{3, 3})}, t, layers);
  });
}

CaseResult layers_are_1_dominated(const SmallTournament& t, const RootedLayers& layers) {
  return for_layers_from(2, layers, [&](std::size_t layer) {
    return evaluate({.layer = layer, .dominated_by = 1}, t, layers);
  });
}

Check has_dichromatic_at_most(std::size_t colours) {
  return [colours](TournamentCase& one, Evidence& evidence) {
    const SmallTournament& t = one.small();
    statement::VertexLists classes;
    statement::Workspace work({});
    work.witness = &classes;
    const bool found = statement::invariants::has_colouring(t, colours, work);
    Mask covered = 0;
    for (const std::vector<Vertex>& members : classes) {
      Mask set = 0;
      for (const Vertex v : members) set |= only(v);
      if (is_transitive(t, set)) covered |= set;
    }
    if (found && (covered != t.vertices() || classes.size() > colours)) {
      throw std::logic_error("a false colouring of " + io::to_digraph6(t));
    }
    record(evidence, case_result(!is_transitive(t, t.vertices()), found, "it needs more colours"),
           t);
  };
}

Search search_by_sat(LayerStatement statement) {
  return [statement = std::move(statement)](Evidence& evidence, const Stop& stop) {
    const Verdict verdict = search_layers(
        {Family::t7(), statement, LayerConjecture::largest_max_order}, {.stop = stop});
    if (verdict.status == Status::undecided) throw Stopped();
    evidence.checked = evidence.non_vacuous = verdict.checked.value_or(0).get_ui();
    evidence.counterexample = verdict.counterexample();
  };
}

Search search_by_enumeration(Check check, std::size_t max_order) {
  return [check = std::move(check), max_order](Evidence& evidence, const Stop& stop) {
    const enumerate::HereditaryClass t7_free(Family::t7());
    TournamentCase one({.weightings = 0}, stop);
    for (std::size_t order = 1; order <= max_order && !evidence.counterexample; ++order) {
      enumerate::Enumeration(t7_free, order)
          .visit_all(on_tournaments([&](const SmallTournament& t) {
            ++evidence.tournaments;
            one.set_tournament(t);
            check(one, evidence);
          }));
    }
  };
}

Search heroes_are(Family family) {
  return [family = std::move(family)](Evidence& evidence, const Stop&) {
    visit_all_of_order(family, evidence, [&](const SmallTournament& t) {
      const bool hero = enumerate::is_hero(t);
      record(evidence,
             case_result(true, hero == family.has_member(t, t.vertices()),
                         hero ? "it is a hero, but no member" : "it is a member, but no hero"),
             t);
    });
  };
}

Search holds_no_hero(Family family) {
  return [family = std::move(family)](Evidence& evidence, const Stop&) {
    for (const SmallTournament& member : enumerate::catalogue(family)) {
      ++evidence.tournaments;
      record(evidence, case_result(true, !enumerate::is_hero(member), "it is a hero"), member);
    }
  };
}

Search holds_heroes_and_others(Family family) {
  return [family = std::move(family)](Evidence& evidence, const Stop&) {
    const std::vector<SmallTournament> members = enumerate::catalogue(family);
    evidence.tournaments = evidence.checked = evidence.non_vacuous = members.size();
    if (std::ranges::none_of(members, enumerate::is_hero))
      record_about(members, evidence, "none is a hero");
    if (std::ranges::all_of(members, enumerate::is_hero))
      record_about(members, evidence, "all are heroes");
  };
}

}  // namespace tfvs::verify

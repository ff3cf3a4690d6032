// Decides a statement about layers by SAT. Every counterexample contains a core of bounded size, as
// docs/proofs.md shows, so refuting all cores proves the statement for every order. Where cores
// exist, they are completed order by order, which finds a smallest counterexample.

#include "tfvs/verify/paper/sat/layer_conjecture.hpp"

#include "tfvs/core/error.hpp"
#include "tfvs/core/parallel.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/verify/paper/sat/completion.hpp"
#include "tfvs/verify/search/sat/refutation.hpp"

namespace tfvs::verify {
namespace {

// A listed family has too many labelled copies to forbid in advance, so they are ruled out as
// models show them.
std::optional<SmallTournament> model_free_of(TournamentFormula& formula, const Family& family,
                                             const std::string& name, const ProofFolder& proofs) {
  if (family.rule()) require_free_of(formula, *family.rule(), formula.vertices());
  return model_or_checked_proof(formula, name, proofs, [&](const SmallDigraph& t) {
    const auto copy = family.rule() ? std::nullopt : family.find_copy(t, t.vertices());
    if (copy) forbid(formula, arcs_placing(formula, t.induced(*copy), *copy));
    return !copy;
  });
}

Witness confirmed(const LayerConjecture& conjecture, const SmallTournament& t) {
  const CaseResult found = evaluate(conjecture.statement, t, RootedLayers(t, 0));
  if (!found.fault || (allowed_roots(t, conjecture.statement.root) & only(0)) == 0 ||
      conjecture.free_of.find_copy(t, t.vertices())) {
    throw std::logic_error("the SAT model " + io::to_digraph6(t) + " is no counterexample");
  }
  return {io::to_digraph6(t), *found.fault, 0};
}

class OrderByOrder {
 public:
  OrderByOrder(const LayerConjecture& conjecture, const RunOptions& options)
      : conjecture_(conjecture),
        options_(options),
        cores_(core_profiles(conjecture.statement, conjecture.max_order)) {}

  Verdict run() {
    try {
      while (verdict_.holds_up_to < conjecture_.max_order) {
        search_order(verdict_.holds_up_to + 1);
        if (evidence_.counterexample) break;
        ++verdict_.holds_up_to;
        if (options_.progress) options_.progress(verdict_.holds_up_to, conjecture_.max_order);
      }
      verdict_.extent.finished = true;
    } catch (const TooLarge&) {
      verdict_.too_large_for = {SearchMethod::sat};
    } catch (const Stopped&) {
      // The verdict says how far the search has come.
    }
    verdict_.rest_on(evidence_, false);
    if (!verdict_.extent.finished) return verdict_;
    // There may have been no core to refute.
    if (!verdict_.found) verdict_.status = Status::holds;
    verdict_.is_smallest = verdict_.status == Status::refuted;
    verdict_.every_order =
        possible_.empty() && largest_core_order(conjecture_.statement) <= conjecture_.max_order;
    return verdict_;
  }

 private:
  void search_order(std::size_t order) {
    std::vector<Profile> fresh = cores_;
    std::erase_if(fresh, [&](const Profile& core) { return core.order() != order; });
    const bool any_root = conjecture_.statement.root == Root::any;
    solve_each(fresh, order, false, [&](const Profile& core, const SmallTournament& t) {
      possible_.push_back(core);
      if (any_root) evidence_.counterexample = confirmed(conjecture_, t);
    });
    if (any_root) return;
    solve_each(possible_, order, true, [&](const Profile&, const SmallTournament& t) {
      evidence_.counterexample = confirmed(conjecture_, t);
    });
  }

  template <class TakeModel>
  void solve_each(const std::vector<Profile>& cores, std::size_t order, bool completed,
                  const TakeModel& take) {
    run_in_order(cores.size(), options_.jobs, [&](std::size_t i, const AwaitTurn&) {
      TournamentFormula formula(enumerate::without_symmetry(order), options_.stop);
      require_core(formula, conjecture_.statement, cores[i]);
      if (completed) require_completion(formula, conjecture_.statement, cores[i]);
      const std::string name =
          "core-" + cores[i].name() + (completed ? "-in-" + std::to_string(order) : "");
      return [&, i, model = model_free_of(formula, conjecture_.free_of, name, options_.proofs)] {
        ++evidence_.checked;
        if (model) take(cores[i], *model);
        return !evidence_.counterexample;
      };
    });
  }

  const LayerConjecture& conjecture_;
  const RunOptions& options_;
  const std::vector<Profile> cores_;
  // The cores that exist on their own. No tournament in the class contains any other.
  std::vector<Profile> possible_;
  Evidence evidence_;
  Verdict verdict_{.method = Method::sat};
};

}  // namespace

Verdict search_layers(const LayerConjecture& conjecture, const RunOptions& options) {
  if (conjecture.statement.layer < (conjecture.statement.avoids ? 1 : 2)) {
    throw InputError("layers count from 1, and only those from 2 on can be dominated");
  }
  if (options.proofs.is_wanted()) io::make_directory(options.proofs.path);
  return OrderByOrder(conjecture, options).run();
}

}  // namespace tfvs::verify

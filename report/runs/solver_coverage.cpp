#include "tfvs/report/runs/solver_coverage.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/text.hpp"
#include "tfvs/report/witness.hpp"

namespace tfvs::report {
namespace {

using verify::SolverRecord;

const verify::CertifyRun& settings_in(const verify::RunState& state) {
  return std::get<verify::CertifyRun>(state.description.kind);
}

std::string name_of_ratio_range(std::size_t range) {
  const auto& limits = SolverRecord::ratio_limits;
  if (range == 0) return "1";
  if (range < limits.size()) return fmt::format("up to {}", limits.at(range));
  return range == limits.size() ? fmt::format("above {}", limits.back()) : "infinite";
}

std::string table_of_ratios(const SolverRecord& record) {
  std::string text = fmt::format("  {:<12}{:>10}\n", "ratio", "answers");
  for (std::size_t range = 0; range < record.ratio_counts.size(); ++range) {
    if (const std::uint64_t count = record.ratio_counts[range]; count > 0)
      text += fmt::format("  {:<12}{:>10}\n", name_of_ratio_range(range), io::with_commas(count));
  }
  return text;
}

// The most vertices of an instance that the solver has answered. The settings tell that for a run
// that a release before 1.6 has stored, which lacks the record.
std::size_t largest_order(const verify::RunState& state) {
  const verify::CertifyRun& run = settings_in(state);
  const SolverRecord& record = state.evidence().solver_record();
  return std::max(
      {record.largest_order, run.max_order, record.too_slow.empty() ? run.large_order : 0});
}

std::string remedy_for_order(const verify::CertifyRun& run, std::size_t largest) {
  if (largest < run.large_order) return "the solver was too slow";
  if (run.algorithm == "mvv") return "mvv takes up to 64";
  if (largest >= verify::max_large_order) return "--corpus takes larger graphs";
  return "--large-order goes up to " + io::with_commas(verify::max_large_order);
}

// Something that a test has left out, and how to include it.
struct Omission {
  std::string what;
  std::string remedy;
};

Omission omitted_weights(const SolverRecord& record) {
  if (record.weight_use == verify::WeightUse::unreadable) {
    return {"weights",
            "the solver gave no valid answer to an input with a comment line, although the PACE "
            "format allows comments; --weightings 1 shows that input"};
  }
  return {"weights", record.weight_use == verify::WeightUse::ignored
                         ? "the solver seems to ignore them; --weightings 1 tries them anyway"
                         : "--weightings 4 tries them"};
}

std::vector<Omission> omissions_of(const verify::RunState& state) {
  const verify::CertifyRun& run = settings_in(state);
  const SolverRecord& record = state.evidence().solver_record();
  // A replay is about one input.
  if (run.max_order == 0 && !state.description.input) return {};
  std::vector<Omission> omissions;
  if (!record.has_weights && (run.sampling.weightings == 0 || run.probes_weights))
    omissions.push_back(omitted_weights(record));
  const bool takes_any_class =
      !run.algorithm || run.algorithm == "exact" || run.algorithm == "auto";
  if (takes_any_class && run.takes != DigraphClass::digraph) {
    if (!has_free_arcs(run.takes)) {
      omissions.push_back(
          {"digraphs other than " + member_noun(run.takes) + "s", "--class loopless tries them"});
    } else if (!has_two_cycles(run.takes)) {
      omissions.push_back({"2-cycles", "--class loopless tries them"});
    }
    if (has_free_arcs(run.takes)) omissions.push_back({"loops", "--class digraph tries them"});
  }
  if (state.description.input) {
    omissions.push_back({"digraphs outside the input", "leave out --input to try them"});
  } else {
    const std::size_t largest = largest_order(state);
    omissions.push_back({"more than " + io::counted(largest, "vertex", "vertices"),
                         remedy_for_order(run, largest)});
  }
  return omissions;
}

std::string slowness_in_words(const verify::CertifyRun& run, const SolverRecord& record) {
  if (record.too_slow.empty()) return "";
  std::string text =
      "The solver was too slow for these inputs. That is no failure, but it ends the random or\n"
      "constructed inputs of that kind.";
  text += run.solver ? " --time-limit gives more time, and --save-slow keeps one.\n" : "\n";
  auto smallest_first = record.too_slow;
  std::ranges::stable_sort(smallest_first, {}, [](const auto& one) { return one.second; });
  for (const auto& [source, order] : smallest_first)
    text += fmt::format("  {:>6} vertices  {}\n", io::with_commas(order), io::printable(source));
  return text;
}

}  // namespace

std::string sources_in_words(const verify::RunState& state) {
  const verify::CertifyRun& run = settings_in(state);
  const SolverRecord& record = state.evidence().solver_record();
  const std::string noun = (run.thorough ? "small " : "") + member_noun(run.takes);
  std::string text = " from " + io::counted(state.evidence().tournaments, noun, noun + "s");
  if (state.description.input) return text + " of the input";
  // A replay has one instance, and no orders.
  if (run.max_order == 0) return "";
  // A thorough test lists each class up to an order of its own.
  if (!run.thorough) text += fmt::format(" of up to {} vertices", run.max_order);
  const std::size_t random = record.too_slow.empty()
                                 ? run.random_order()
                                 : std::min(run.random_order(), record.largest_random);
  if (random > run.max_order) {
    text += fmt::format("{} random ones of up to {}{}", record.largest_built > 0 ? "," : " and",
                        random, run.thorough ? " vertices" : "");
  }
  if (record.largest_built > 0)
    text += " and constructed ones of up to " + io::with_commas(record.largest_built);
  return text;
}

std::string ratios_in_words(const verify::RunState& state) {
  const verify::CertifyRun& run = settings_in(state);
  const verify::Evidence& evidence = state.evidence();
  const SolverRecord& record = state.evidence().solver_record();
  const bool has_infinite_ratio = record.ratio_counts.back() > 0;
  std::string text;
  if (run.algorithm == "layers") {
    if (!evidence.worst) return "";
    return fmt::format("The worst ratio was {} of the total weight, on:\n{}",
                       evidence.worst_ratio.get_str(), witness_text(*evidence.worst));
  }
  if (evidence.worst_ratio > 1 || has_infinite_ratio) {
    text = "The solver was not always optimal.\n";
    if (!run.ratio) text += table_of_ratios(record);
  } else if (evidence.worst && record.of_unknown_ratio == 0) {
    text = "Every answer was optimal.\n";
  }
  if (record.of_unknown_ratio > 0) {
    text += fmt::format("The ratio of {} is not known, as tfvs ran out of time for the optimum.\n",
                        io::counted(record.of_unknown_ratio, "answer", "answers"));
  }
  if (evidence.worst && evidence.worst_ratio > 1) {
    text += fmt::format("The worst {}ratio was {}, on:\n{}", has_infinite_ratio ? "finite " : "",
                        evidence.worst_ratio.get_str(), witness_text(*evidence.worst));
  }
  if (evidence.worst && evidence.worst->is_large() && evidence.worst_ratio > 1)
    text += "  digraph6  too long to show; --json has it\n";
  if (record.is_ratio_assumed && evidence.worst_ratio > 1) {
    text +=
        "No --ratio was given, so the solver only had to stay within 7/3 of the optimum. If it is\n"
        "meant to be exact, then it is wrong, and --ratio 1 shows where.\n";
  }
  return text;
}

std::string limits_in_words(const verify::RunState& state) {
  const SolverRecord& record = state.evidence().solver_record();
  std::string text = slowness_in_words(settings_in(state), record);
  if (record.first_unsettled) {
    text += "The first answer that could not be judged is for " +
            io::printable(*record.first_unsettled) + ".\n";
    if (settings_in(state).solver) text += "A larger --time-limit gives tfvs more time too.\n";
  }
  if (record.first_restart_reason) {
    text += fmt::format(
        "The solver crashed or hung {} on a graph that a new process then solved. It may keep\n"
        "something from one graph to the next, or depend on chance. The first time it was this:\n  "
        "{}\n",
        record.restarts == 1 ? "once" : io::with_commas(record.restarts) + " times",
        *record.first_restart_reason);
  }
  const std::vector<Omission> omissions = omissions_of(state);
  if (!omissions.empty()) text += "Not tried:\n";
  for (const auto& [what, remedy] : omissions) text += fmt::format("  {} ({})\n", what, remedy);
  const verify::CertifyRun& run = settings_in(state);
  if (!omissions.empty() && run.solver && !run.thorough)
    text += "--thorough tries far more, and is the better test for CI.\n";
  return text;
}

std::vector<Json::Member> coverage_json(const verify::RunState& state) {
  const SolverRecord& record = state.evidence().solver_record();
  std::vector<Json::Member> ratios;
  for (std::size_t range = 0; range < record.ratio_counts.size(); ++range)
    ratios.push_back({name_of_ratio_range(range), record.ratio_counts[range]});
  const auto slow_json = [](const auto& one) {
    return Json::object({{"source", one.first}, {"order", one.second}});
  };
  return {{"thorough", settings_in(state).thorough},
          {"from_corpus", record.from_corpus},
          {"unsettled", record.unsettled},
          {"ratios", settings_in(state).ratio ? Json() : Json::object(ratios)},
          {"ratio_assumed", record.is_ratio_assumed},
          {"too_slow", Json::list(record.too_slow, slow_json)},
          {"restarts", record.restarts},
          {"not_tried", Json::list(omissions_of(state), &Omission::what)}};
}

}  // namespace tfvs::report

#include "tfvs/verify/runs/settings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/io/text.hpp"

namespace tfvs::verify {
namespace {

constexpr std::array output_names{"lines", "upper", "count"};

// The keys of the first row are "where" and so on, and those of the second "where 2".
std::string key_of(const char* name, std::size_t row) {
  return row == 0 ? name : fmt::format("{} {}", name, row + 1);
}

template <class Enum>
Enum enum_named(const std::string& name, const auto& names) {
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) throw std::invalid_argument(name);
  return static_cast<Enum>(found - names.begin());
}

}  // namespace

SearchMethod search_method_named(const std::string& name) {
  return enum_named<SearchMethod>(name, search_method_names);
}

enumerate::DigraphClass digraph_class_named(const std::string& name) {
  return enum_named<enumerate::DigraphClass>(name, enumerate::digraph_class_names);
}

Settings settings_of(const RunDescription& run) {
  Settings settings;
  std::size_t row = 0;
  const auto put = [&](const char* name, const std::optional<std::string>& text) {
    if (text) settings[key_of(name, row)] = *text;
  };
  put("command", name_of(run.kind));
  put("input", run.input);
  put("symmetry", run.symmetry);
  if (has_native_checks(run.kind)) {
    put("weightings", std::to_string(run.sampling.weightings));
    put("seed", std::to_string(run.sampling.seed));
  } else {
    const auto begins_stage = [](const RowDescription& one) { return one.identity.has_value(); };
    put("questions", std::to_string(std::ranges::count_if(run.rows, begins_stage)));
    put("planned", run.planned ? "yes" : "no");
  }
  if (run.kind == RunKind::certify) {
    put("algorithm", run.solver.algorithm);
    put("solver", run.solver.command);
    put("time-limit", run.solver.time_limit);
    put("sigterm-after", run.solver.sigterm_after);
    put("solver-files", run.solver.files);
    put("ratio", run.solver.ratio.get_str());
    put("max-order", std::to_string(run.solver.max_order));
    put("large-order", std::to_string(run.solver.large_order));
    if (run.solver.takes != enumerate::DigraphClass::tournament)
      put("class", name_of(run.solver.takes));
  } else if (run.kind == RunKind::enumerate || run.kind == RunKind::pick) {
    put("output", output_names.at(static_cast<std::size_t>(run.output)));
    put("numbering", run.numbering == enumerate::Numbering::first ? "1" : "2");
  } else if (run.kind == RunKind::catalogue) {
    put("statement", run.rows.at(0).claim.statement);
  }
  for (; row < run.rows.size(); ++row) {
    const auto& [claim, where, orders, identity, search] = run.rows[row];
    if (run.kind == RunKind::verify) {
      settings["claims"] += fmt::format("{}{} {}", row == 0 ? "" : " ", claim.name, claim.order);
    } else if (run.kind == RunKind::survey) {
      put("expression", claim.statement);
    } else if (run.kind == RunKind::verify_claims) {
      put("name", claim.name);
      put("place", claim.place);
      put("statement", claim.statement);
      put("expected", name_of(claim.expected));
    }
    put("where", where);
    put("identity", identity);
    if (search) {
      put("searched", fmt::format("{}..{}", search->min_order, search->max_order));
      put("method", name_of(search->method));
      put("maximize", search->maximize);
      put("minimize", search->minimize);
      put("target", search->target);
    }
    if (!orders) continue;
    put("orders", fmt::format("{}..{}", orders->min, orders->max));
    put("ends", fmt::format("{}", fmt::join(orders->ends, " ")));
    put("dies-at", orders->dies_at ? std::to_string(*orders->dies_at) : "");
    put("scores-pruned", orders->is_pruned_by_scores ? "yes" : "no");
  }
  return settings;
}

RunDescription description_from(const Settings& settings, std::size_t rows) {
  std::size_t row = 0;
  const auto get = [&](const char* name) {
    const auto found = settings.find(key_of(name, row));
    return found == settings.end() ? std::nullopt : std::optional(found->second);
  };
  const auto text = [&](const char* name) { return get(name).value_or(""); };
  const auto number = [&](const char* name) { return io::parse_natural(text(name)).value_or(0); };
  RunDescription run{
      .kind = enum_named<RunKind>(text("command"), run_kind_names),
      .input = get("input"),
      .symmetry = get("symmetry"),
      .planned = text("planned") != "no",
      .numbering =
          text("numbering") == "2" ? enumerate::Numbering::second : enumerate::Numbering::first,
      .output = enum_named<ListingOutput>(get("output").value_or("lines"), output_names),
      .sampling = {number("weightings"), number("seed")},
      .solver = {get("algorithm"), get("solver"), get("time-limit"), get("sigterm-after"),
                 get("solver-files"), Rational(get("ratio").value_or("1")), number("max-order"),
                 number("large-order"), digraph_class_named(get("class").value_or("tournament"))}};
  const std::string listed_claims = text("claims");
  for (std::string_view claims = listed_claims; row < rows; ++row) {
    RowDescription& one = run.rows.emplace_back();
    one.claim = {.name = claims.empty() ? text("name") : std::string(io::take_word(claims)),
                 .place = text("place"),
                 .statement = text(run.kind == RunKind::survey ? "expression" : "statement"),
                 .order = io::parse_natural(io::take_word(claims)).value_or(0),
                 .expected = text("expected") == "refuted" ? Status::refuted : Status::holds};
    one.where = get("where");
    one.identity = get("identity");
    if (const auto searched = io::parse_natural_pair(text("searched"), "..")) {
      one.search = {searched->first, searched->second, search_method_named(text("method")),
                    get("maximize"), get("minimize"),  get("target")};
    }
    const auto range = io::parse_natural_pair(text("orders"), "..");
    if (!range) continue;
    one.orders = {range->first,
                  range->second,
                  {},
                  io::parse_natural(text("dies-at")),
                  text("scores-pruned") == "yes"};
    const std::string listed_ends = text("ends");
    for (std::string_view ends = listed_ends;
         const auto end = io::parse_natural(io::take_word(ends));)
      one.orders->ends.push_back(*end);
  }
  // A key that is not understood might change what the run means.
  if (rows == 0 || settings_of(run) != settings) throw std::invalid_argument("unknown settings");
  return run;
}

}  // namespace tfvs::verify

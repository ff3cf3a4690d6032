#include "tfvs/verify/runs/settings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/io/text.hpp"
#include "tfvs/verify/runs/names.hpp"

namespace tfvs::verify {
namespace {

// Writes fields into settings, or else reads them from there. A text that does not parse gives some
// other value, which description_from() then notices.
struct SettingsList {
  Settings& settings;
  bool reads;
  std::size_t row = 0;

  // The keys of the first row are "where" and so on, and those of the second "where 2".
  std::string key_of(const char* name) const {
    return row == 0 ? name : fmt::format("{} {}", name, row + 1);
  }

  // Whether an optional part is there. In reading, its first key tells.
  template <class Part>
  bool has(const char* name, std::optional<Part>& part) const {
    if (reads && settings.contains(key_of(name))) part.emplace();
    return part.has_value();
  }

  // Stores `text`, or else gives the stored text to `parse`, if there is one.
  void exchange(const char* name, const std::string& text, const auto& parse) const {
    if (!reads) settings[key_of(name)] = text;
    if (reads && settings.contains(key_of(name))) parse(settings[key_of(name)]);
  }

  template <class Value>
  void operator()(const char* name, Value& value) const {
    using Text = const std::string&;
    if constexpr (Choice<Value>) {
      exchange(name, name_of_choice(value), [&](Text text) { value = choice_named<Value>(text); });
    } else if constexpr (std::is_same_v<Value, std::string>) {
      exchange(name, value, [&](Text text) { value = text; });
    } else if constexpr (std::is_same_v<Value, std::optional<std::string>>) {
      if (has(name, value)) (*this)(name, *value);
    } else if constexpr (std::is_same_v<Value, std::optional<std::size_t>>) {
      exchange(name, value ? std::to_string(*value) : "",
               [&](Text text) { value = io::parse_natural(text); });
    } else if constexpr (std::is_same_v<Value, std::vector<std::size_t>>) {
      exchange(name, fmt::format("{}", fmt::join(value, " ")), [&](std::string_view rest) {
        while (const auto number = io::parse_natural(io::take_word(rest))) value.push_back(*number);
      });
    } else {
      exchange(name, std::to_string(value), [&](Text text) { value = std::stoull(text); });
    }
  }

  void operator()(const char* name, std::size_t& least, std::size_t& most) const {
    exchange(name, fmt::format("{}..{}", least, most), [&](const std::string& text) {
      std::tie(least, most) = io::parse_natural_pair(text, "..").value_or(std::pair(0, 0));
    });
  }
};

// The paper's claims are one text, with the name and the order of each.
void list_claims(const SettingsList& field, std::vector<RowDescription>& rows) {
  std::string text;
  for (const RowDescription& row : rows)
    text += fmt::format("{}{} {}", text.empty() ? "" : " ", row.claim.name, row.claim.order);
  field.exchange("claims", text, [&](std::string_view rest) {
    for (RowDescription& row : rows) {
      row.claim.name = io::take_word(rest);
      row.claim.order = io::parse_natural(io::take_word(rest)).value_or(0);
    }
  });
}

void list_row(const SettingsList& field, const RunDescription& run, RowDescription& row) {
  auto& [claim, where, orders, identity, search, kind] = row;
  if (run.is<SurveyRun>() || run.is<SurveyEachRun>()) field("expression", claim.statement);
  if (run.is<FamilyRun>()) field("family", claim.name);
  if (run.is<ClaimsRun>() || (run.is<CatalogueRun>() && field.row == 0))
    field("statement", claim.statement);
  if (run.is<ClaimsRun>()) {
    field("name", claim.name);
    field("place", claim.place);
    field("expected", claim.expected);
  }
  if (!run.has_native_checks() && (field.reads || kind != DigraphClass::tournament))
    field("class", kind);
  field("where", where);
  field("identity", identity);
  if (field.has("searched", search)) {
    field("searched", search->min_order, search->max_order);
    field("method", search->method);
    field("maximize", search->maximize);
    field("minimize", search->minimize);
    field("target", search->target);
    if (run.lists()) field("hereditary", search->is_hereditary);
  }
  if (field.has("orders", orders)) {
    field("orders", orders->min, orders->max);
    field("ends", orders->ends);
    field("dies-at", orders->dies_at);
    field("scores-pruned", orders->is_pruned_by_scores);
  }
}

void list_settings(SettingsList field, RunDescription& run) {
  const auto list_sampling = [&](Sampling& sampling) {
    field("weightings", sampling.weightings);
    field("seed", sampling.seed);
  };
  field("input", run.input);
  field("symmetry", run.symmetry);
  if (!run.has_native_checks()) field("planned", run.planned);
  if (auto* paper = std::get_if<PaperRun>(&run.kind)) {
    list_sampling(paper->sampling);
    list_claims(field, run.rows);
  } else if (auto* listing = std::get_if<ListingRun>(&run.kind)) {
    field("output", listing->output);
    field("numbering", listing->numbering);
  } else if (auto* solver = std::get_if<CertifyRun>(&run.kind)) {
    list_sampling(solver->sampling);
    field("algorithm", solver->algorithm);
    field("solver", solver->solver);
    field("time-limit", solver->time_limit);
    field("sigterm-after", solver->sigterm_after);
    field("solver-files", solver->files);
    field.exchange("ratio", solver->ratio_text(), [&](const std::string& text) {
      solver->ratio = text == any_ratio ? std::nullopt : std::optional(Rational(text));
    });
    field("max-order", solver->max_order);
    field("large-order", solver->large_order);
    if (field.reads || solver->takes != DigraphClass::tournament) field("class", solver->takes);
    for (const auto& [name, is_set] : {std::pair{"batch", &solver->batch},
                                       {"thorough", &solver->thorough},
                                       {"probes-weights", &solver->probes_weights}}) {
      if (field.reads || *is_set) field(name, *is_set);
    }
    field("corpus", solver->corpus);
    field("digraph-generator", solver->digraph_generator);
  }
  for (; field.row < run.rows.size(); ++field.row) list_row(field, run, run.rows[field.row]);
}

}  // namespace

Settings settings_of(RunDescription run) {
  Settings settings{{"command", run.command()}};
  list_settings({settings, false}, run);
  const auto begins_stage = [](const RowDescription& one) { return one.identity.has_value(); };
  if (!run.has_native_checks())
    settings["questions"] = std::to_string(std::ranges::count_if(run.rows, begins_stage));
  return settings;
}

RunDescription description_from(Settings settings, std::size_t rows) {
  RunDescription run{.rows = std::vector<RowDescription>(rows)};
  choose_kind(run.kind, settings["command"] == "pick" ? ListingRun::command : settings["command"]);
  list_settings({settings, true}, run);
  // A key that is not understood might change what the run means.
  if (rows == 0 || settings_of(run) != settings) throw std::invalid_argument("unknown settings");
  return run;
}

}  // namespace tfvs::verify

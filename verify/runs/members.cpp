#include "tfvs/verify/runs/members.hpp"

#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::verify {
namespace {

bool lists_as(const RunDescription& run, ListingOutput output) {
  const auto* listing = std::get_if<ListingRun>(&run.kind);
  return listing != nullptr && listing->output == output;
}

statement::Value value_from(std::string_view text) {
  if (text == "true" || text == "false") return text == "true";
  return statement::Number(Rational(std::string(text)));
}

// Takes out of `members` the digraphs for which enumeration has written a line.
void drop_enumerated(MemberList& members, const Census& census, std::size_t order) {
  const auto end = census.lines.lower_bound(key_of_lines(order + 1, 0));
  for (auto piece = census.lines.lower_bound(key_of_lines(order, 0)); piece != end; ++piece) {
    for (io::Lines lines(piece->second); !members.empty() && lines.next();) {
      std::string_view line = lines.text();
      members.erase(
          io::to_digraph6(enumerate::canonical_form(io::parse_member(io::take_word(line)))));
    }
  }
}

void add_lines(RunState& state, std::size_t order, MemberList members) {
  Census& census = state.census();
  drop_enumerated(members, census, order);
  census.orders[order].tournaments += members.size();
  const bool is_upper = lists_as(state.description, ListingOutput::upper);
  for (const auto& [digraph6, values] : members) {
    std::string& text = census.lines[key_of_lines(order + 1, 0) - 1];
    text += is_upper ? io::to_upper(as_tournament(io::parse_member(digraph6))) : digraph6;
    for (const std::string& value : values) (text += '\t') += value;
    text += '\n';
  }
}

// The counts of two methods cannot be added, so an unfinished survey shows the fuller one.
void add_values(RunState& state, std::size_t order, const MemberList& members) {
  std::uint64_t enumerated = 0;
  for (const auto& [value, entry] : state.census().orders[order].values) enumerated += entry.count;
  if (enumerated >= members.size()) return;
  forget_enumerated(state, order);
  for (const auto& [digraph6, values] : members) {
    for (std::size_t row = 0; row < values.size(); ++row) {
      ValueCount& entry = state.census(row).orders[order].values[value_from(values[row])];
      if (entry.count++ == 0) entry.first.digraph6 = digraph6;
    }
  }
}

}  // namespace

void forget_enumerated(RunState& state, std::size_t order) {
  Census& census = state.census();
  const auto first = census.lines.lower_bound(key_of_lines(order, 0));
  const auto end = census.lines.lower_bound(key_of_lines(order + 1, 0));
  for (auto piece = first; piece != end; ++piece) census.line_bytes -= piece->second.size();
  census.lines.erase(first, end);
  census.orders[order].tournaments = 0;
  for (std::size_t row = 0; state.description.is<SurveyRun>() && row < state.tally.size(); ++row)
    state.census(row).orders[order].values.clear();
}

void count_members(RunState& state) {
  const RunDescription& run = state.description;
  const std::optional<SearchDescription>& search = run.rows.at(0).search;
  if (!run.lists() || !search) return;
  Census& census = state.census();
  for (auto& [order, record] : census.orders) {
    const std::optional<MemberList> members = std::exchange(record.members, {});
    const std::optional<SearchMethod> method = record.finished_by();
    if (!members) continue;
    record.has_uncounted = false;
    if (method == SearchMethod::enumerate) continue;
    if (method) forget_enumerated(state, order);
    // An empty list shows that the class has died out only if the conditions are hereditary. In all
    // other cases the order counts as reached. For a minimal catalogue so does the next, since SAT
    // and gluing do not tell whether a tournament is left that could grow into a member.
    if (!members->empty() || !search->is_hereditary)
      census.reached = std::max(census.reached, order + (run.is<CatalogueRun>() ? 1 : 0));
    if (run.is<SurveyRun>()) {
      add_values(state, order, *members);
    } else if (lists_as(run, ListingOutput::count)) {
      record.tournaments = members->size();
    } else {
      add_lines(state, order, *members);
    }
  }
}

}  // namespace tfvs::verify

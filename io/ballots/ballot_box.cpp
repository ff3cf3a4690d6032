#include "tfvs/io/ballots/ballot_box.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/graphs/graph_builder.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {

std::uint32_t BallotBox::item(std::string_view name, std::size_t line) {
  if (const auto known = item_named_.find(name); known != item_named_.end()) return known->second;
  if (name.empty()) source_.fail(line, "truncated ranking: a name is missing");
  source_.require_order_in_limit(line, names_.size() + 1);
  last_ballot_.push_back(0);
  const auto number = static_cast<std::uint32_t>(names_.size());
  return item_named_[names_.emplace_back(name)] = number;
}

std::int64_t BallotBox::voters_in(std::string_view text, std::size_t line) const {
  const auto number = parse_natural(text.ends_with(".0") ? text.substr(0, text.size() - 2) : text);
  if (!number) source_.fail(line, in_quotes(text) + " is not a whole number of voters");
  if (*number > max_total_weight) source_.fail(line, "the number of voters overflows");
  return static_cast<std::int64_t>(*number);
}

void BallotBox::cast(Ballot ballot, std::size_t line) {
  if (ballot.voters > max_total_weight - voters_)
    source_.fail(line, "the number of voters overflows");
  voters_ += ballot.voters;
  if (ballot.entries.empty()) return;
  if (ballots_.empty()) first_line_ = line;
  std::ranges::stable_sort(ballot.entries, {}, &Ranked::rank);
  const std::size_t stamp = ballots_.size() + 1;
  const std::size_t repeats = std::erase_if(ballot.entries, [&](const Ranked& entry) {
    return std::exchange(last_ballot_[entry.alternative], stamp) == stamp;
  });
  if (repeats > 0 && first_line_with_repeat_ == 0) first_line_with_repeat_ = line;
  ballots_.push_back(std::move(ballot));
}

std::string BallotBox::in_words(const Ballot& ballot) const {
  std::string text;
  for (std::size_t i = 0; i < ballot.entries.size(); ++i) {
    if (i > 0) text += ballot.entries[i].rank == ballot.entries[i - 1].rank ? " = " : " > ";
    text += names_[ballot.entries[i].alternative];
  }
  return counted(static_cast<std::uint64_t>(ballot.voters), "voter with ", "voters with ") +
         abridged(text);
}

Instance BallotBox::count() && {
  if (ballots_.empty()) source_.fail(0, "holds no ballot that ranks an item");
  source_.note(fmt::format("reading the rankings of {}; {}: {}",
                           counted(static_cast<std::uint64_t>(voters_), "voter", "voters"),
                           first_line_ == 0 ? "the first" : fmt::format("line {}", first_line_),
                           in_words(ballots_.front())));
  if (first_line_with_repeat_ != 0)
    source_.note(
        fmt::format("warning: an item that is on a ballot more than once, as on line {}, counts at "
                    "its best rank",
                    first_line_with_repeat_));
  const auto is_partial = [&](const Ballot& one) { return one.entries.size() < names_.size(); };
  if (!source_.options.unranked_last && std::ranges::any_of(ballots_, is_partial))
    source_.note(
        "some ballots omit items, and so say nothing about them; --unranked last ranks those below "
        "the rest");
  Instance instance =
      arcs_of(ballots_, names_.size(), source_.options).instance({names_.begin(), names_.end()});
  sort_by_name(instance);
  return instance;
}

}  // namespace tfvs::io

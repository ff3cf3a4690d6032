#include "tfvs/io/reading_flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "tfvs/core/error.hpp"
#include "tfvs/io/formats.hpp"
#include "tfvs/io/tables/weights_file.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

class GivenFlags {
 public:
  explicit GivenFlags(const ReadingFlags& flags) : flags_(flags) {
    std::vector<std::string> known;
    for (const auto& [name, kind] : all_reading_flags()) {
      known.emplace_back(name);
      const std::size_t most = kind == FlagKind::one ? 1 : 2;
      if (kind != FlagKind::many && list(name).size() > most)
        refuse(name, kind == FlagKind::one ? "one value" : "one or two columns");
    }
    for (const auto& [name, values] : flags) {
      if (std::ranges::count(known, name) == 0)
        throw InputError("there is no option " + in_quotes(name) + did_you_mean(name, known));
    }
  }

  bool has(const std::string& name) const { return flags_.contains(name); }
  std::vector<std::string> list(const std::string& name) const {
    return has(name) ? flags_.at(name) : std::vector<std::string>();
  }
  std::string text(const std::string& name) const {
    return fmt::format("{}", fmt::join(list(name), ","));
  }

  /// `choices` holds pairs of a word and its meaning.
  template <class Choices>
  std::optional<typename Choices::value_type::second_type> choice(const std::string& name,
                                                                  const Choices& choices) const {
    std::string words;
    for (const auto& [word, meaning] : choices) {
      if (text(name) == word) return meaning;
      words.append(words.empty() ? "one of " : ", ").append(word);
    }
    if (has(name)) refuse(name, words);
    return std::nullopt;
  }

  [[noreturn]] void refuse(const std::string& name, const std::string& wanted) const {
    throw InputError(
        fmt::format("--{} must be {}, and is {}", name, wanted, in_quotes(text(name))));
  }

  void refuse_together(const std::string& one, const std::string& other) const {
    if (has(one) && has(other))
      throw InputError(fmt::format("--{} cannot be used with --{}", one, other));
  }

 private:
  const ReadingFlags& flags_;
};

Columns columns_of(const GivenFlags& given) {
  using Others = ResultWords::Others;
  constexpr std::array<std::pair<const char*, Others>, 2> others{
      {{"drawn", Others::drawn}, {"unplayed", Others::unplayed}}};
  Columns columns{.sides = given.list("sides"),
                  .scores = given.list("scores"),
                  .verdict = given.text("verdict"),
                  .count = given.text("count"),
                  .draw = given.list("draw"),
                  .ignored = given.list("ignore"),
                  .words = {given.list("first"), given.list("second"), given.list("drawn"),
                            given.list("unplayed"),
                            given.choice("otherwise", others).value_or(Others::unreadable)},
                  .missing = given.list("missing"),
                  .tiebreak = given.list("tiebreak")};
  if (columns.sides.size() == 1) given.refuse("sides", "two columns with a comma between them");
  given.refuse_together("scores", "verdict");
  for (const char* flag : {"winner", "loser"}) {
    for (const char* other : {"scores", "verdict"}) given.refuse_together(flag, other);
  }
  if (given.has("winner") && given.has("loser")) {
    given.refuse_together("winner", "sides");
    columns.sides = {given.text("winner"), given.text("loser")};
    columns.winner_first = true;
  } else if (given.has("winner") || given.has("loser")) {
    if (!given.has("sides"))
      throw InputError("--winner and --loser go together, or one of them with --sides");
    columns.verdict_names_loser = given.has("loser");
    columns.verdict = given.text("winner") + given.text("loser");
  }
  return columns;
}

}  // namespace

std::span<const std::pair<const char*, FlagKind>> all_reading_flags() {
  using enum FlagKind;
  static constexpr auto all = std::to_array<std::pair<const char*, FlagKind>>(
      {{"input-format", one}, {"opposite", one},     {"shares", one},        {"unranked", one},
       {"delimiter", one},    {"header", one},       {"comments", one},      {"winner", one},
       {"loser", one},        {"sides", one_or_two}, {"scores", one_or_two}, {"verdict", one},
       {"first", many},       {"second", many},      {"drawn", many},        {"unplayed", many},
       {"otherwise", one},    {"draw", one_or_two},  {"tiebreak", many},     {"count", one},
       {"ignore", many},      {"missing", many},     {"round-weights", one}});
  return all;
}

ReadOptions read_options_from(const ReadingFlags& flags) {
  constexpr std::array<std::pair<const char*, bool>, 2> answers{{{"yes", true}, {"no", false}}};
  constexpr std::array<std::pair<const char*, bool>, 2> omissions{
      {{"ignore", false}, {"last", true}}};
  constexpr std::array<std::pair<const char*, Opposite>, 2> opposite_names{
      {{"majority", Opposite::majority}, {"keep", Opposite::keep}}};
  const GivenFlags given(flags);
  ReadOptions options{
      .format = given.choice("input-format", format_names()),
      .unranked_last = given.choice("unranked", omissions).value_or(false),
      .columns = columns_of(given),
      .dialect = {given.choice("delimiter", delimiter_names), given.choice("header", answers),
                  given.choice("comments", answers)},
      .allow_short_cycles = true,
      .opposite = given.choice("opposite", opposite_names),
      .shares = given.choice("shares", answers)};
  if (given.has("round-weights")) {
    const std::optional<std::uint64_t> places = parse_natural(given.text("round-weights"));
    if (!places || *places > max_rounded_places)
      given.refuse("round-weights", fmt::format("a whole number from 0 to {}", max_rounded_places));
    options.weight_places = static_cast<unsigned>(*places);
  }
  return options;
}

}  // namespace tfvs::io

#include "tfvs/io/ballots/blt.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/ballots/ballot_box.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// Without its comment, and without the commas that a spreadsheet leaves at the end.
std::string_view content_of(std::string_view line) {
  line = line.substr(0, line.find('#'));
  return line.substr(0, line.find_last_not_of(", \t") + 1);
}

// The first line has the numbers of candidates and of seats.
std::optional<std::uint64_t> candidates_in(std::string_view line) {
  line = content_of(line);
  const std::optional<std::uint64_t> candidates = parse_natural(take_word(line));
  return parse_natural(take_word(line)) && line.empty() ? candidates : std::nullopt;
}

// The texts in quotation marks on a line, or else the line itself. Two marks stand for one.
std::vector<std::string> quoted_texts(std::string_view line) {
  if (!line.starts_with('"')) return {std::string(line)};
  std::vector<std::string> texts;
  for (; line.starts_with('"'); line = trimmed(line.substr(1))) {
    std::string& text = texts.emplace_back();
    for (line.remove_prefix(1); !line.starts_with('"') || line.starts_with("\"\"");) {
      if (line.empty()) return texts;
      text += line[0];
      line.remove_prefix(line[0] == '"' ? 2 : 1);
    }
  }
  return texts;
}

// Whether the first line has all names, so that the others are a title and remarks. Of two
// candidates, the first may as well have a party and the second none, if a title follows.
bool has_all_names_on_top(const std::vector<std::vector<std::string>>& lines, std::size_t order) {
  return lines.size() > 1 && lines[0].size() >= order && lines[1].size() < lines[0].size() &&
         (order > 2 || lines.size() == order);
}

class BltReader {
 public:
  explicit BltReader(const Source& source) : source_(source), lines_(source.text), box_(source) {}

  Instance read() && {
    lines_.next_content("#");
    const std::optional<std::uint64_t> order = candidates_in(lines_.text());
    if (!order)
      fail("expected the numbers of candidates and of seats, not " + in_quotes(lines_.text()));
    source_.require_order_in_limit(lines_.number(), *order);
    has_withdrawn_.resize(*order);
    for (ReadProgress pass(source_.options, source_.text); !is_at_end_of_ballots();) {
      pass.reach(lines_.text().data());
      read_line(content_of(lines_.text()));
    }
    cast_ballots(distinct_names(source_, read_names(), 1));
    return std::move(box_).count();
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(lines_.number(), cause); }

  bool is_at_end_of_ballots() {
    if (!lines_.next_content("#")) fail("truncated file: a line with 0 alone must end the ballots");
    return content_of(lines_.text()) == "0";
  }

  std::uint32_t candidate(std::string_view word) const {
    const auto nickname = std::ranges::find(nicknames_, word);
    const std::uint64_t number = nickname == nicknames_.end()
                                     ? parse_natural(word).value_or(0) - 1
                                     : static_cast<std::uint64_t>(nickname - nicknames_.begin());
    if (number >= has_withdrawn_.size())
      fail(fmt::format("{} is not one of the {} candidates", in_quotes(word),
                       has_withdrawn_.size()));
    return static_cast<std::uint32_t>(number);
  }

  void read_line(std::string_view line) {
    if (line.starts_with('[')) return read_option(line.substr(1, line.find(']') - 1));
    if (!line.starts_with('-')) return read_ballot(line);
    while (!line.empty()) has_withdrawn_[candidate(take_word(line).substr(1))] = true;
  }

  // Options other than these two are about how seats are filled.
  void read_option(std::string_view words) {
    const std::string_view option = take_word(words);
    for (std::string_view word = take_word(words); !word.empty(); word = take_word(words)) {
      if (option == "nick") nicknames_.push_back(word);
      if (option == "withdrawn") has_withdrawn_[candidate(word)] = true;
    }
  }

  // Perhaps an ID in brackets, the number of voters, the ranks, and 0. A rank may be a dash, if the
  // voter skipped it, or a tie such as 2=3.
  void read_ballot(std::string_view line) {
    if (line.starts_with('(')) line.remove_prefix(line.find(')') + 1);
    Ballot ballot{box_.voters_in(take_word(line), lines_.number()), {}};
    for (std::uint32_t rank = 0;; ++rank) {
      std::string_view tie = take_word(line);
      if (tie.empty()) fail("truncated line: a ballot must end in 0");
      if (tie == "0") break;
      while (!tie.empty() && tie != "-") {
        const std::size_t end = std::min(tie.find('='), tie.size());
        ballot.entries.push_back({candidate(tie.substr(0, end)), rank});
        tie.remove_prefix(std::min(end + 1, tie.size()));
      }
    }
    if (!line.empty()) fail("a 0 ends the ballot, but " + in_quotes(trimmed(line)) + " follows it");
    ballots_.emplace_back(std::move(ballot), lines_.number());
  }

  // If each candidate has a line, then two texts on it are a name and a party, in either order.
  std::vector<std::string> read_names() {
    const std::size_t order = has_withdrawn_.size();
    std::vector<std::vector<std::string>> lines;
    while (lines_.next_content()) {
      const std::string_view line = lines_.text();
      if (!line.starts_with('#')) lines.push_back(quoted_texts(line));
      if (line.starts_with("# ALTERNATIVE NAME"))
        lines.push_back(quoted_texts(trimmed(line.substr(line.find(':') + 1))));
    }
    std::vector<std::string> names;
    const bool has_line_for_each = lines.size() >= order && !has_all_names_on_top(lines, order);
    for (std::vector<std::string>& texts : lines) {
      if (has_line_for_each && texts.size() > 1)
        texts = {texts[1].empty() ? texts[0] : fmt::format("{} ({})", texts[0], texts[1])};
      for (const std::string& text : texts) names.emplace_back(trimmed(text));
    }
    if (!names.empty() && names.size() < order)
      fail(fmt::format("truncated file: it names {} of its {} candidates", names.size(), order));
    names.resize(order);
    return names;
  }

  void cast_ballots(const std::vector<std::string>& names) {
    std::vector<std::uint32_t> item_of(names.size());
    for (Vertex v = 0; v < names.size(); ++v) {
      if (has_withdrawn_[v]) {
        source_.note(in_quotes(names[v]) + " has withdrawn, and is left out");
      } else {
        item_of[v] = box_.item(names[v], 0);
      }
    }
    for (auto& [ballot, line] : ballots_) {
      std::erase_if(ballot.entries,
                    [&](const Ranked& entry) { return has_withdrawn_[entry.alternative]; });
      for (Ranked& entry : ballot.entries) entry.alternative = item_of[entry.alternative];
      box_.cast(std::move(ballot), line);
    }
  }

  const Source& source_;
  Lines lines_;
  BallotBox box_;
  std::vector<bool> has_withdrawn_;
  std::vector<std::string_view> nicknames_;
  // The names come last, so the ballots wait here with their lines.
  std::vector<std::pair<Ballot, std::size_t>> ballots_;
};

}  // namespace

bool is_blt(const Source& source) {
  Lines lines(source.text);
  if (!lines.next_content("#") || !candidates_in(lines.text())) return false;
  while (lines.next_content("#-[")) {
    const std::string_view line = content_of(lines.text());
    if (line == "0") return lines.next_content("#") && !is_digit(lines.text()[0]);
    if (!line.ends_with(" 0") && !line.ends_with("\t0")) return false;
  }
  return false;
}

Instance read_blt(const Source& source) {
  return BltReader(source).read();
}

}  // namespace tfvs::io

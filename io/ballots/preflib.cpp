#include "tfvs/io/ballots/preflib.hpp"

#include <fmt/format.h>

#include <map>

#include "tfvs/io/ballots/ballot.hpp"
#include "tfvs/io/majority.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

struct Header {
  std::string data_type{};
  std::optional<std::uint64_t> alternatives{};
  /// Of voters, or of edges in a .wmd.
  std::optional<std::uint64_t> stated_total{};
  std::map<std::uint64_t, std::string> names{};
  std::size_t last_name_line = 0;
  /// In the old format, the line before the ballots. Otherwise 0.
  std::size_t old_end = 0;

  std::uint64_t first_number() const { return names.contains(0) ? 0 : 1; }
};

// In lower case, with one plain space between its words. Web pages put no-break spaces there.
std::string key_in(std::string_view text) {
  std::string key;
  for (text = trimmed(text); !text.empty(); text = trimmed(text)) {
    std::size_t end = 1;
    while (end < text.size() && text[end] > ' ' && text[end] <= '~') ++end;
    key += (key.empty() ? "" : " ") + ascii_lower(text.substr(0, end));
    text.remove_prefix(end);
  }
  return key;
}

void read_header_line(const Source& source, const Lines& lines, Header& header) {
  const std::size_t colon = lines.text().find(':');
  if (colon == npos) return;
  const std::string key = key_in(lines.text().substr(1, colon - 1));
  const std::string_view value = trimmed(lines.text().substr(colon + 1));
  const auto number = [&](std::string_view text) {
    const auto parsed = parse_natural(trimmed(text));
    if (!parsed) source.fail(lines.number(), in_quotes(text) + " is not a whole number");
    return *parsed;
  };
  if (key == "data type") header.data_type = ascii_lower(value);
  if (key == "number voters" || key == "number edges") header.stated_total = number(value);
  if (key == "number alternatives") {
    header.alternatives = number(value);
    source.require_order_in_limit(lines.number(), *header.alternatives);
  }
  if (const std::string_view prefix = "alternative name"; key.starts_with(prefix)) {
    header.last_name_line = lines.number();
    if (!header.names.emplace(number(key.substr(prefix.size())), value).second) {
      source.fail(lines.number(), "this alternative has a name already");
    }
  }
}

// Before 2022: the number of alternatives, a line `number,name` for each, and then a line
// `voters,sum of the counts,distinct ballots`. Of a file cut short, it takes what is there.
std::optional<Header> old_header(std::string_view text) {
  Lines lines(text);
  const auto next = [&] {
    while (lines.next()) {
      if (!lines.text().empty()) return lines.text();
    }
    return std::string_view();
  };
  Header header{.alternatives = parse_natural(next())};
  if (!header.alternatives) return std::nullopt;
  while (header.names.size() < *header.alternatives) {
    const std::string_view line = next();
    if (line.empty()) break;
    const std::size_t comma = line.find(',');
    if (comma == npos || parse_natural(trimmed(line.substr(0, comma))) != header.names.size() + 1)
      return std::nullopt;
    header.names.emplace(header.names.size() + 1, trimmed(line.substr(comma + 1)));
  }
  if (header.names.empty()) return std::nullopt;
  const std::string_view totals = next();
  header.old_end = lines.number();
  if (const std::size_t last = totals.rfind(','); last != npos) {
    const auto pair = parse_natural_pair(totals.substr(0, last), ",");
    if (pair) header.stated_total = pair->second;
  }
  return header;
}

Header read_header(const Source& source) {
  if (const std::optional<Header> old = old_header(source.text)) {
    if (!old->stated_total)
      source.fail(old->old_end, "truncated file: expected `voters,sum,distinct` after the names");
    source.require_order_in_limit(1, old->names.size());
    return *old;
  }
  Header header;
  for (Lines lines(source.text); lines.next();) {
    if (lines.text().starts_with('#')) read_header_line(source, lines, header);
  }
  if (!header.alternatives && header.names.empty()) {
    source.fail(1, "a PrefLib file needs the line `# NUMBER ALTERNATIVES: n`");
  }
  header.alternatives = header.alternatives.value_or(header.names.size());
  source.require_order_in_limit(header.last_name_line, *header.alternatives);
  if (!header.names.empty() &&
      header.names.rbegin()->first - header.first_number() >= *header.alternatives) {
    source.fail(header.last_name_line,
                fmt::format("alternative {} has a name, but there are only {}",
                            header.names.rbegin()->first, *header.alternatives));
  }
  if (header.data_type == "cat") source.fail(0, "PrefLib's categorical type is not supported");
  return header;
}

std::vector<std::string> names_of_alternatives(const Source& source, const Header& header) {
  std::vector<std::string> names(*header.alternatives);
  for (const auto& [number, name] : header.names) names[number - header.first_number()] = name;
  return distinct_names(source, std::move(names), header.first_number());
}

class Body {
 public:
  Body(const Source& source, const Header& header)
      : source_(source),
        header_(header),
        order_(*header.alternatives),
        lines_(source.text),
        seen_on_line_(order_) {}

  Instance read() {
    for (ReadProgress pass(source_.options, source_.text); lines_.next();) {
      pass.reach(lines_.text().data());
      if (lines_.text().empty() || lines_.text().starts_with('#') ||
          lines_.number() <= header_.old_end)
        continue;
      const bool is_edge = header_.data_type == "wmd" ||
                           (header_.data_type.empty() && header_.old_end == 0 && ballots_.empty() &&
                            (has_edges_ || lines_.text().find(':') == npos));
      if (is_edge) {
        read_edge();
      } else {
        read_ballot();
      }
    }
    check_total();
    std::vector<std::string> names = names_of_alternatives(source_, header_);
    if (has_edges_) return std::move(edges_).instance(std::move(names), source_.options);
    return arcs_of(ballots_, order_, source_.options).instance(std::move(names));
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(lines_.number(), cause); }

  // Takes everything before the next of `ends` off the front.
  std::uint32_t take_alternative(std::string_view& text, std::string_view ends) const {
    const std::size_t end = std::min(text.find_first_of(ends), text.size());
    const std::string_view word = trimmed(text.substr(0, end));
    text.remove_prefix(end);
    const auto number = parse_natural(word);
    if (word.empty()) fail("truncated line: an alternative is missing");
    if (!number || *number - header_.first_number() >= order_) {
      fail(fmt::format("{} is not one of the {} alternatives", in_quotes(word), order_));
    }
    return static_cast<std::uint32_t>(*number - header_.first_number());
  }

  static bool take(std::string_view& text, char wanted) {
    while (text.starts_with(' ') || text.starts_with('\t')) text.remove_prefix(1);
    if (!text.starts_with(wanted)) return false;
    text.remove_prefix(1);
    return true;
  }

  void read_edge() {
    std::string_view text = lines_.text();
    const Vertex from = take_alternative(text, ",");
    take(text, ',');
    const Vertex to = take_alternative(text, ",");
    const auto weight =
        take(text, ',') && text.find(',') == npos ? parse_decimal(trimmed(text)) : std::nullopt;
    if (!weight) fail("expected `source,destination,weight`");
    if (from == to) fail(fmt::format("a loop at alternative {}", from + header_.first_number()));
    edges_.add(from, to, *weight);
    has_edges_ = true;
    ++total_;
  }

  void read_ballot() {
    std::string_view text = lines_.text();
    const std::size_t colon = text.find(header_.old_end == 0 ? ':' : ',');
    const auto voters =
        colon == npos ? std::nullopt : parse_natural(trimmed(text.substr(0, colon)));
    if (!voters) fail("expected a number of voters and their ranking, not " + in_quotes(text));
    if (*voters > max_total_weight - total_) fail("the number of voters overflows");
    total_ += *voters;
    text = trimmed(text.substr(colon + 1));

    Ballot ballot{static_cast<std::int64_t>(*voters), {}};
    std::uint32_t rank = 0;
    for (bool more = !text.empty(); more; more = take(text, ','), ++rank)
      read_rank(text, rank, ballot);
    if (!text.empty()) fail("expected a comma before " + in_quotes(text));
    check_length(ballot.entries.size());
    ballots_.push_back(std::move(ballot));
  }

  void read_rank(std::string_view& text, std::uint32_t rank, Ballot& ballot) {
    const bool tie = take(text, '{');
    if (tie && take(text, '}')) return;
    do {
      const std::uint32_t alternative = take_alternative(text, ",}");
      if (std::exchange(seen_on_line_[alternative], lines_.number()) == lines_.number()) {
        fail(fmt::format("alternative {} is on the ballot twice",
                         alternative + header_.first_number()));
      }
      ballot.entries.push_back({alternative, rank});
    } while (tie && take(text, ','));
    if (tie && !take(text, '}')) fail("truncated line: a brace is not closed");
  }

  void check_length(std::size_t listed) {
    if (listed == order_) met_complete_ballot_ = true;
    // Hand-made files often say .toc for .toi. There it takes a complete ballot to show a cut one.
    const bool must_be_complete =
        header_.data_type == "soc" || (header_.data_type == "toc" && met_complete_ballot_);
    if (listed != order_ && must_be_complete) {
      fail(fmt::format("truncated line: a .{} ballot lists all {} alternatives, and this has {}",
                       header_.data_type, order_, listed));
    }
  }

  void check_total() const {
    if (!header_.stated_total || *header_.stated_total == total_) return;
    const std::string mismatch =
        fmt::format("the header states {} {}, but the file has {}", *header_.stated_total,
                    header_.data_type == "wmd" ? "edges" : "voters", total_);
    if (total_ < *header_.stated_total) fail("truncated file: " + mismatch);
    source_.note("warning: " + mismatch);
  }

  const Source& source_;
  const Header& header_;
  std::size_t order_;
  Lines lines_;
  std::vector<std::size_t> seen_on_line_;
  std::vector<Ballot> ballots_;
  PairResults<Rational> edges_;
  bool has_edges_ = false;
  bool met_complete_ballot_ = false;
  std::uint64_t total_ = 0;
};

}  // namespace

bool is_preflib(const Source& source) {
  if (old_header(source.text)) return true;
  for (Lines lines(source.text); lines.next_content() && lines.text().starts_with('#');) {
    const std::string_view line = lines.text();
    const std::string key = key_in(line.substr(1, 60));
    if (key.starts_with("number alternatives") || key.starts_with("alternative name")) return true;
  }
  return false;
}

bool begins_with_a_ballot(const Source& source) {
  const std::string_view line = first_content(source.text, "#");
  const std::size_t colon = line.find(':');
  return colon != npos && parse_natural(trimmed(line.substr(0, colon))) &&
         consists_of(line.substr(colon + 1), "0123456789{}, ");
}

Instance read_preflib(const Source& source) {
  const Header header = read_header(source);
  return Body(source, header).read();
}

}  // namespace tfvs::io

#include "tfvs/io/tables/header_words.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <span>

#include "tfvs/io/tables/cells.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {
namespace {

using Bond = ColumnPair::Bond;
// A wider table is a matrix.
constexpr std::size_t max_paired_columns = 2000;
constexpr std::size_t max_header_bytes = 200;

constexpr std::string_view winner_words =
    "winner winners winning victor better preferred chosen sieger gewinner gagnant vainqueur "
    "ganador vincitore vencedor winnaar";
constexpr std::string_view result_words =
    "result results res score scores finalscore scoreline ft ftr fulltime outcome verdict "
    "preference choice label judgment judgement decision vote pick selected selection answer "
    "response won win wl ergebnis resultat résultat resultado risultato uitslag marcador";
constexpr std::string_view loser_words =
    "loser losers looser losing lost loss defeated beaten worse rejected verlierer perdant "
    "perdedor perdente";
constexpr std::string_view point_words =
    "score scores goal goals points pts runs tore goles buts gols punkte";
// These change nothing about what a header says.
constexpr std::string_view neutral_words =
    "team player name id model side item club match game fight bout final full time ft total "
    "overall the is who of user human";
constexpr std::string_view harmless_words =
    "id idx index no nr row date datum day month year season week wk matchday round stage group "
    "time timestamp tstamp kickoff half halftime ht htr hthg htag toss set quarter period "
    "predicted prediction pred proj expected forecast favourite favorite prob probability odds "
    "rating elo rank ranking seed age height length len tokens venue location city country "
    "stadium attendance crowd minutes duration neutral overtime ot extra playoff playoffs rated "
    "home away surface league division tournament prompt question turn record margin diff spread "
    "size";

struct WordPair {
  std::string_view first;
  std::string_view second;
  Bond bond = Bond::sides;
};

// clang-format off
constexpr auto word_pairs = std::to_array<WordPair>({
    {"winner", "loser", Bond::decisive}, {"winning", "losing", Bond::decisive},
    {"won", "lost", Bond::decisive}, {"wins", "losses", Bond::decisive},
    {"win", "loss", Bond::decisive}, {"win", "lose", Bond::decisive}, {"w", "l", Bond::decisive},
    {"better", "worse", Bond::decisive}, {"best", "worst", Bond::decisive},
    {"stronger", "weaker", Bond::decisive}, {"chosen", "rejected", Bond::decisive},
    {"dominant", "subordinate", Bond::decisive},
    {"source", "target", Bond::arrow}, {"source", "destination", Bond::arrow},
    {"src", "dst", Bond::arrow}, {"from", "to", Bond::arrow}, {"tail", "head", Bond::arrow},
    {"initiator", "receiver", Bond::arrow}, {"sender", "receiver", Bond::arrow},
    {"actor", "recipient", Bond::arrow},
    {"home", "away"}, {"home", "visitor"}, {"home", "visiting"}, {"home", "road"}, {"h", "a"},
    {"heim", "gast"}, {"local", "visitante"}, {"left", "right"}, {"white", "black"},
    {"red", "blue"}, {"first", "second"}, {"one", "two"}, {"1", "2"}, {"0", "1"}, {"a", "b"},
    {"x", "y"}, {"team", "opponent"}, {"player", "opponent"}, {"team", "opp"},
    {"", "opp"}, {"", "opponent"}, {"for", "against"}, {"gf", "ga"}, {"pf", "pa"}});
// clang-format on

bool is_separator(char c) {
  return std::string_view(" _-.()/?:[]'#").find(c) != npos;
}

// "WTeamID" has the words w, team and id, and "set1_winner" has set, 1 and winner.
std::vector<std::string> words_of(std::string_view header) {
  header = header.substr(0, max_header_bytes);
  const auto is = [&](int (*test)(int), std::size_t i) {
    return i < header.size() && test(static_cast<unsigned char>(header[i])) != 0;
  };
  std::vector<std::string> words;
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (is_separator(header[i])) continue;
    const bool begins =
        i == 0 || is_separator(header[i - 1]) || is(std::isdigit, i) != is(std::isdigit, i - 1) ||
        (is(std::isupper, i) &&
         (is(std::islower, i - 1) || (is(std::isupper, i - 1) && is(std::islower, i + 1))));
    if (begins) words.emplace_back();
    words.back() += ascii_lower(header.substr(i, 1));
  }
  return words;
}

// Takes the neutral words off both ends of a key, as long as something is left.
std::string_view core_of(std::string_view key) {
  for (std::string_view rest = neutral_words; !rest.empty();) {
    const std::string_view word = take_word(rest);
    if (key.size() <= word.size()) continue;
    if (key.starts_with(word)) return core_of(key.substr(word.size()));
    if (key.ends_with(word)) return core_of(key.substr(0, key.size() - word.size()));
  }
  return key;
}

bool says(std::string_view key, std::string_view words) {
  return is_among(key, words) || is_among(core_of(key), words);
}

bool is_made_up(const std::string& key) {
  const std::string_view stem =
      std::string_view(key).substr(0, key.find_last_not_of("0123456789") + 1);
  return key.empty() || (stem.size() < key.size() &&
                         (stem.empty() || is_among(stem, "v x var col column field unnamed")));
}

std::vector<ColumnPair> pairs_by(const TableRow& header, std::span<const WordPair> all_words) {
  if (header.cells.size() > max_paired_columns) return {};
  std::multimap<std::string, std::size_t> columns;
  for (std::size_t i = 0; i < header.cells.size(); ++i) columns.emplace(header_key(header[i]), i);
  std::vector<ColumnPair> pairs;
  for (const auto& [first, second, bond] : all_words) {
    for (std::size_t i = 0; i < header.cells.size(); ++i) {
      const std::string key = header_key(header[i]);
      for (std::size_t at = key.find(first); at != npos && !key.empty();
           at = key.find(first, at + 1)) {
        const auto partner = columns.find(std::string(key).replace(at, first.size(), second));
        if (partner == columns.end()) continue;
        const auto is_same = [&](const ColumnPair& pair) {
          return pair.first == i && pair.second == partner->second;
        };
        if (std::ranges::any_of(pairs, is_same)) continue;
        pairs.push_back({i, partner->second, bond, std::string(first), std::string(second),
                         std::string(key).erase(at, first.size())});
      }
    }
  }
  return pairs;
}

}  // namespace

std::string header_key(std::string_view header) {
  std::string key = ascii_lower(header.substr(0, max_header_bytes));
  std::erase_if(key, is_separator);
  return key;
}

Role role_of(std::string_view header) {
  const std::string key = header_key(header);
  if (is_made_up(key)) return Role::plain;
  const std::vector<std::string> words = words_of(header);
  const auto is = [&](std::string_view list) { return says(key, list); };
  const auto has = [&](std::string_view list) {
    return std::ranges::any_of(words,
                               [&](const std::string& word) { return is_among(word, list); });
  };
  if (is(winner_words) || is(result_words)) return Role::result;
  if (is(loser_words)) return Role::loser;
  if (is("draw drawn tie tied remis winnertie wasdraw wastie")) return Role::draw;
  if (is_among(key, "count counts cnt freq frequency n times occurrences multiplicity anzahl"))
    return Role::count;
  if (is_among(key, "weight wins votes")) return Role::amount;
  const bool is_harmless = std::ranges::any_of(words, [](const std::string& word) {
    return is_among(word, harmless_words) && !is_among(word, neutral_words);
  });
  if (is_harmless || key.starts_with("half") || key.ends_with("date")) return Role::harmless;
  if (has(loser_words)) return Role::some_loser;
  if (has(winner_words) || has(result_words)) return Role::some_result;
  return has("id time referee judge annotator worker") || is_among(key, "game match")
             ? Role::harmless
             : Role::unknown;
}

bool names_the_winner(std::string_view header) {
  return says(header_key(header), winner_words);
}

bool names_an_opponent(std::string_view header) {
  return says(header_key(header), "opponent opp runnerup other against versus vs rival");
}

bool names_a_margin(std::string_view header) {
  return says(header_key(header), "margin mov diff difference goaldiff pointdiff scorediff");
}

bool names_points(std::string_view header) {
  return says(header_key(header), point_words);
}

bool names_a_total(std::string_view header) {
  const std::string key = header_key(header);
  return names_points(header) ||
         is_among(key,
                  "total totals grandtotal rowtotal sum rowsum σ all wins won losses lost draws w "
                  "l d played "
                  "games rank place pos position rating elo sb tb tiebreak pct %");
}

std::optional<std::string> who_won_in(std::string_view header) {
  std::string rest;
  bool has_won = false;
  for (const std::string& word : words_of(header)) {
    const bool is_victory = is_among(word, "won win wins winner victory better preferred chosen");
    has_won |= is_victory;
    if (!is_victory && !is_among(word, "is did has")) rest += word;
  }
  return has_won ? std::optional(rest) : std::nullopt;
}

bool ColumnPair::holds_points() const {
  // FTHG and FTAG are the full-time home and away goals.
  return says(stem, point_words) || (first_word == "h" && is_among(stem, "g ftg")) ||
         (stem.empty() && is_among(first_word, "gf pf"));
}

bool ColumnPair::holds_victories() const {
  return bond != Bond::decisive && says(stem, "won win winner");
}

bool ColumnPair::holds_scores() const {
  return holds_points() || holds_victories() || says(stem, "wins sets games votes result") ||
         (stem.empty() && first_word == "wins");
}

bool ColumnPair::is_of_sides() const {
  return stem.empty() || says(stem, "team player name model side item club p");
}

bool ColumnPair::is_harmless() const {
  return !is_of_sides() && core_of(stem) != "id" &&
         (role_of(stem) == Role::harmless || says(stem, "sets games"));
}

std::vector<ColumnPair> paired_columns(const TableRow& header) {
  return pairs_by(header, word_pairs);
}

std::vector<ColumnPair> paired_like(const TableRow& header, std::size_t first, std::size_t second) {
  const std::array keys{header_key(header[first]), header_key(header[second])};
  if (keys[0].empty() || keys[1].empty() || keys[0] == keys[1]) return {};
  return pairs_by(header, std::array{WordPair{core_of(keys[0]), core_of(keys[1])}});
}

}  // namespace tfvs

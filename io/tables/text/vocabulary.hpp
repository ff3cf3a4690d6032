#pragma once

// This file lists the words that tfvs recognises in the headers and cells of a table of results.
// Each list is one string, with spaces between its words.

#include <array>
#include <string_view>

namespace tfvs::io {

/// Says what a pair of column headers, such as home and away, implies about who won each match.
enum class PairKind {
  /// Two column headers such as "home" and "away", which name the opponents but not the winner.
  sides,
  /// Two column headers such as "source" and "target". The opponent under the first header won the
  /// match, unless another column gives the result.
  arrow,
  /// Two column headers such as "winner" and "loser". The opponent under the first header won.
  decisive
};

struct WordPair {
  std::string_view first;
  std::string_view second;
  PairKind kind = PairKind::sides;
};

/// The words by which a table's result column can point to the first or the second opponent, such
/// as "h" and "a" for home and away. `first` and `second` are lists with spaces between their
/// words.
struct VerdictWords {
  std::string_view first;
  std::string_view second;
  /// The header of the first opponent's column in a table that typically uses these words for its
  /// results: "home" for the results "h" and "a". Empty for words such as "won" and "lost", which
  /// are clear under any header.
  std::string_view sides;
};

namespace words {

using List = std::string_view;

// The lists in this section hold words for column headers, in lower case and without punctuation.

inline constexpr List winner =
    "winner winners winning victor better preferred chosen sieger gewinner gagnant vainqueur "
    "ganador vincitore vencedor winnaar";
inline constexpr List loser =
    "loser losers looser losing lost loss defeated beaten worse rejected verlierer perdant "
    "perdedor perdente";
inline constexpr List result =
    "result results res score scores finalscore scoreline ft ftr fulltime outcome verdict "
    "preference choice label judgment judgement decision vote pick selected selection answer "
    "response won win wl ergebnis resultat résultat resultado risultato uitslag marcador";
inline constexpr List points =
    "score scores goal goals points pts runs tore goles buts gols punkte";
/// These words do not change the meaning of a column header. For example, "winner name" means the
/// same as "winner".
inline constexpr List neutral =
    "team player name id model side item club match game fight bout final full time ft total "
    "overall the is who of user human";
/// A column whose header has one of these words is taken to say nothing about who won the match.
inline constexpr List harmless =
    "id idx index row date datum day month year season week wk matchday round stage group time "
    "timestamp tstamp kickoff half halftime ht htr hthg htag toss set quarter period predicted "
    "prediction pred proj expected forecast favourite favorite prob probability odds rating elo "
    "rank ranking seed age height length len tokens venue location city country stadium "
    "attendance crowd minutes duration neutral overtime ot extra playoff playoffs rated home "
    "away surface league division tournament prompt question turn record margin diff spread "
    "size";
/// In a table of matches, a header with one of these words marks a column that does not say who
/// won. The exception is a header that also has a word for a result, such as "judge_winner".
inline constexpr List weakly_harmless = "id time referee judge annotator worker";
inline constexpr List match = "game match";
inline constexpr List draw = "draw drawn tie tied remis winnertie wasdraw wastie";
inline constexpr List count =
    "count counts cnt freq frequency n times occurrences multiplicity anzahl";
inline constexpr List amount = "weight wins votes";
/// Programs put these words before a number to make up a header for an unnamed column, as in V1.
inline constexpr List made_up = "v x var col column field unnamed";
inline constexpr List opponent = "opponent opp runnerup other against versus vs rival";
inline constexpr List margin = "margin mov diff difference goaldiff pointdiff scorediff";
inline constexpr List beside_a_crosstable =
    "total totals grandtotal rowtotal sum rowsum σ all wins won losses lost draws w l d played "
    "games rank place pos position rating elo sb tb tiebreak pct %";
inline constexpr List victory = "won win wins winner victory better preferred chosen";
inline constexpr List question = "is did has";
inline constexpr List side_won = "won win winner";
/// Header words for scores other than points, as in "home sets" and "away sets". The higher score
/// wins the match, but equal scores need not mean a draw.
inline constexpr List other_scores = "wins sets games votes result";
inline constexpr List side = "team player name model side item club p";
inline constexpr List parts_of_a_match = "sets games";
/// Football tables head the columns of home and away goals HG and AG, or FTHG and FTAG. This list
/// has those headers without the H or A.
inline constexpr List goals_after_h = "g ftg";
inline constexpr List points_for = "gf pf";
/// These headers name the competitor from whose point of view a row is written, as in a table with
/// the columns "team" and "opponent".
inline constexpr List own_side = "team player";
inline constexpr List before_a_side = "p team player side model";
inline constexpr List points_of_first = "result outcome score";
inline constexpr List scored = "for gf pf";
inline constexpr List directed = "directed isdirected";
inline constexpr List sides_with_own_verdicts = "home white left";
inline constexpr List total = "total totals grandtotal sum all";
/// If a JSON object holds several lists of records, the list under one of these keys is taken to
/// hold the results.
inline constexpr List list_of_results =
    "links edges matches games results battles comparisons data rows records";
/// A header that ends in one of these words, such as "match number", marks a column that numbers
/// the matches. A header that only begins with one, such as "number of wins", may mark a count.
inline constexpr List numbering = "no nr num number";
/// A column is never dismissed as irrelevant to the result if its header has one of these words.
/// For example, "home wins" may say who won, although "home" is in the list `harmless`.
inline constexpr List wins = "wins victories";

// The following lists hold words that tfvs recognises in the data cells of a table of match
// results, as opposed to its header.

inline constexpr List yes = "1 1.0 true t yes y ja oui wahr vrai";
inline constexpr List no = "0 0.0 false f no n nein non falsch faux";
inline constexpr List drawn =
    "tie tied draw drawn equal both neither bothbad bothgood tiebothbad matchdrawn matchtied "
    "remis unentschieden empate pareggio";
inline constexpr List drawn_in_short = "d t x =";
inline constexpr List unplayed =
    "- – * na n/a nan <na> null none -:- p-p postponed cancelled canceled abandoned noresult "
    "nocontest notplayed unplayed";
/// These texts mean "no opponent" in a cell where a name should be. Unlike the other lists, this
/// list is case-sensitive.
inline constexpr List nobody = "NA N/A n/a #N/A <NA> NaN nan null NULL BYE Bye bye TBD TBA – ?";
inline constexpr List no_entry = "x xx xxx - -- --- – — * ** . na n/a nan ×";
inline constexpr List verbs = "> < -> <- beat beats def. defeats";

// clang-format off
inline constexpr auto pairs = std::to_array<WordPair>({
    {"winner", "loser", PairKind::decisive}, {"winning", "losing", PairKind::decisive},
    {"won", "lost", PairKind::decisive}, {"wins", "losses", PairKind::decisive},
    {"win", "loss", PairKind::decisive}, {"win", "lose", PairKind::decisive}, {"w", "l", PairKind::decisive},
    {"better", "worse", PairKind::decisive}, {"best", "worst", PairKind::decisive},
    {"stronger", "weaker", PairKind::decisive}, {"chosen", "rejected", PairKind::decisive},
    {"dominant", "subordinate", PairKind::decisive},
    {"source", "target", PairKind::arrow}, {"source", "destination", PairKind::arrow},
    {"src", "dst", PairKind::arrow}, {"from", "to", PairKind::arrow}, {"tail", "head", PairKind::arrow},
    {"initiator", "receiver", PairKind::arrow}, {"sender", "receiver", PairKind::arrow},
    {"actor", "recipient", PairKind::arrow},
    {"home", "away"}, {"home", "visitor"}, {"home", "visiting"}, {"home", "road"}, {"h", "a"},
    {"heim", "gast"}, {"local", "visitante"}, {"left", "right"}, {"white", "black"},
    {"red", "blue"}, {"first", "second"}, {"one", "two"}, {"1", "2"}, {"0", "1"}, {"a", "b"},
    {"x", "y"}, {"team", "opponent"}, {"player", "opponent"}, {"team", "opp"},
    {"", "opp"}, {"", "opponent"}, {"for", "against"}, {"gf", "ga"}, {"pf", "pa"}});
// clang-format on

inline constexpr auto verdicts = std::to_array<VerdictWords>({
    {"h home home_win", "a away away_win", "home"},
    {"left l", "right r", "left"},
    {"a model_a", "b model_b", "a"},
    {"x", "y", "x"},
    {"1 first", "2 second", "1"},
    {"white", "black", "white"},
    {"red", "blue", "red"},
    {"w win won wins victory", "l loss lost lose loses defeat", ""},
    {"> -> beat beats def. defeats", "< <-", ""},
});

}  // namespace words
}  // namespace tfvs::io

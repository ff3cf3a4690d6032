#pragma once

// Every word that the table reader knows. A list has spaces between its words.

#include <array>
#include <string_view>

namespace tfvs::io {

/// How the headers of two columns belong together.
enum class PairKind {
  /// The columns are two sides, as home and away are.
  sides,
  /// The first beat the second unless another column says otherwise, as with source and target.
  arrow,
  /// The first beat the second, as with winner and loser.
  decisive
};

struct WordPair {
  std::string_view first;
  std::string_view second;
  PairKind kind = PairKind::sides;
};

/// The cells that stand for the two sides in a column of verdicts.
struct VerdictWords {
  std::string_view first;
  std::string_view second;
  /// The header word of the first side that these words go with. Empty if they go with any sides.
  std::string_view sides;
};

namespace words {

using List = std::string_view;

// Headers, in lower case and without punctuation.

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
/// Words that change nothing about what a header says.
inline constexpr List neutral =
    "team player name id model side item club match game fight bout final full time ft total "
    "overall the is who of user human";
/// A header with one of these words says nothing about the result.
inline constexpr List harmless =
    "id idx index row date datum day month year season week wk matchday round stage group time "
    "timestamp tstamp kickoff half halftime ht htr hthg htag toss set quarter period predicted "
    "prediction pred proj expected forecast favourite favorite prob probability odds rating elo "
    "rank ranking seed age height length len tokens venue location city country stadium "
    "attendance crowd minutes duration neutral overtime ot extra playoff playoffs rated home "
    "away surface league division tournament prompt question turn record margin diff spread "
    "size";
/// Words that are harmless, unless another word of the header speaks of a result.
inline constexpr List weakly_harmless = "id time referee judge annotator worker";
inline constexpr List match = "game match";
inline constexpr List draw = "draw drawn tie tied remis winnertie wasdraw wastie";
inline constexpr List count =
    "count counts cnt freq frequency n times occurrences multiplicity anzahl";
inline constexpr List amount = "weight wins votes";
/// The words with which programs number columns, as in V1.
inline constexpr List made_up = "v x var col column field unnamed";
inline constexpr List opponent = "opponent opp runnerup other against versus vs rival";
inline constexpr List margin = "margin mov diff difference goaldiff pointdiff scorediff";
inline constexpr List beside_a_crosstable =
    "total totals grandtotal rowtotal sum rowsum σ all wins won losses lost draws w l d played "
    "games rank place pos position rating elo sb tb tiebreak pct %";
inline constexpr List victory = "won win wins winner victory better preferred chosen";
inline constexpr List question = "is did has";
inline constexpr List side_won = "won win winner";
/// Scores that may be equal without a draw.
inline constexpr List other_scores = "wins sets games votes result";
inline constexpr List side = "team player name model side item club p";
inline constexpr List parts_of_a_match = "sets games";
/// FTHG and FTAG are the full-time home and away goals.
inline constexpr List goals_after_h = "g ftg";
inline constexpr List points_for = "gf pf";
/// The side that a row is about, as against its opponent.
inline constexpr List own_side = "team player";
inline constexpr List before_a_side = "p team player side model";
inline constexpr List points_of_first = "result outcome score";
inline constexpr List scored = "for gf pf";
inline constexpr List directed = "directed isdirected";
inline constexpr List sides_with_own_verdicts = "home white left";
inline constexpr List total = "total totals grandtotal sum all";
/// Keys of JSON.
inline constexpr List list_of_results =
    "links edges matches games results battles comparisons data rows records";
/// At the end of a header, these words number the matches. At its start they may count them.
inline constexpr List numbering = "no nr num number";
/// A header with one of these words is never harmless.
inline constexpr List wins = "wins victories";

// Cells.

inline constexpr List yes = "1 1.0 true t yes y ja oui wahr vrai";
inline constexpr List no = "0 0.0 false f no n nein non falsch faux";
inline constexpr List drawn =
    "tie tied draw drawn equal both neither bothbad bothgood tiebothbad matchdrawn matchtied "
    "remis unentschieden empate pareggio";
inline constexpr List drawn_in_short = "d t x =";
inline constexpr List unplayed =
    "- – * na n/a nan <na> null none -:- p-p postponed cancelled canceled abandoned noresult "
    "nocontest notplayed unplayed";
/// The cells that stand for no side. This is the only list in which case counts.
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

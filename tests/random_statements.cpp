#include "random_statements.hpp"

#include <map>
#include <vector>

#include "tfvs/statement/invariants/table.hpp"

namespace tfvs {
namespace {

using Forms = std::vector<std::string>;

// In a form, $B, $N and $S stand for a truth, a number and a set. In lower case they may use the
// form's own variable, which is @. $v is a vertex, and $I and $F are an invariant and a family.
struct Grammar {
  Forms leaves;
  Forms nested;
};

const Grammar& grammar_of(char kind) {
  static const std::map<char, Grammar> all{
      {'B',
       {{"$I", "free_of($F)", "beats($v, $v)", "$v == $v", "$v in $S", "$N <= $N", "$N == $N"},
        {"$I($S)",
         "contains($F, $S)",
         "$N <= $N",
         "$N < $N",
         "$N == $N",
         "$N >= 2",
         "$N > 2",
         "($B and $B)",
         "($B or $B)",
         "(not $B)",
         "($B if $B else $B)",
         "$S <= $S",
         "$S < $S",
         "$S != $S",
         "all($b for @ in $S)",
         "any($b for @ in $S if $b)",
         "any($b for w@ in V for @ in out(w@))",
         "(not all($b for w@ in $S for @ in V))",
         "any($I(X@) and $B for X@ in subsets($S, 3))",
         "all($N < len(X@) for X@ in subsets($S, $N))",
         "any(fvs(X@) == $N for X@ in subsets($S & $S))"}}},
      {'N',
       {{"$I", "$I", "$I", "score($v)", "copies($F)", "0", "1", "2", "3", "5/2"},
        {"$I($S)",
         "$I($S)",
         "$I($S)",
         "copies($F, $S)",
         "len($S)",
         "($N + $N)",
         "($N - $N)",
         "($N * $N)",
         "($N / $N)",
         "($N // 2)",
         "($N % 3)",
         "(2 ** min($N, 4))",
         "(-$N)",
         "abs($N - 2)",
         "ceil($N)",
         "floor($N / 3)",
         "max($N, $N, 1)",
         "($N + ($B))",
         "($N if $B else $N)",
         "sum($n for @ in $S)",
         "min($n for @ in $S if $b)",
         "max($n for @ in V)",
         "sum(k@ for k@ in range(min($N, 4), min($N, 6)))"}}},
      {'S',
       {{"V", "$I", "out($v)", "into($v)", "{$v, $v}", "layer($v, 3)"},
        {"$I($S)", "$I($S)", "($S | $S)", "($S & $S)", "($S - $S)", "($S ^ $S)",
         "{@ for @ in $S if $b}", "($S if $B else $S)", "out($v if $B else $v)",
         "{($v if $b else @) for @ in $S}", "layer($v, $N)"}}}};
  return all.at(kind);
}

Forms encodable_invariants(char kind, DigraphClass about) {
  const auto type = static_cast<statement::Type>(std::string("BNS").find(kind));
  Forms names;
  for (const statement::Invariant& invariant : statement::all_invariants()) {
    if (invariant.accepts(about) && invariant.has_encoding(about) && invariant.type == type)
      names.push_back(invariant.name);
  }
  return names;
}

// The listed members of the other classes have open pairs or 2-cycles, as the class allows.
Forms families_in(DigraphClass kind) {
  if (kind == DigraphClass::tournament)
    return {"T5", "'4:3'", "'6:4'", "'3:4'", "'&CAho'", "'&CSx?'"};
  Forms families{"'3:3'", "'3:4'", "'4:4'", "'&BP_'"};
  if (kind != DigraphClass::semicomplete) families.insert(families.end(), {"'&A?'", "'&BP?'"});
  if (has_two_cycles(kind)) families.insert(families.end(), {"'&AW'", "'&BX_'"});
  return families;
}

std::string one_of(const Forms& forms, Random& random) {
  return forms[random.below(forms.size())];
}

// Joins one form of each list.
std::string chosen(const std::vector<Forms>& lists, Random& random) {
  std::string text;
  for (const Forms& forms : lists) text += one_of(forms, random);
  return text;
}

std::string written(char kind, std::size_t depth, const Forms& vertices, DigraphClass about,
                    Random& random) {
  const auto pick = [&](const Forms& forms) { return one_of(forms, random); };
  std::string form;
  while (form.empty() || (vertices.empty() && form.find("$v") != std::string::npos))
    form =
        pick(depth == 0 || random.chance(0.2) ? grammar_of(kind).leaves : grammar_of(kind).nested);
  const std::string own = "v" + std::to_string(depth);
  Forms with_own = vertices;
  with_own.push_back(own);
  std::string text;
  for (std::size_t i = 0; i < form.size(); ++i) {
    const char part = form[i] == '$' ? form[++i] : '\0';
    if (part == '\0') {
      text += form[i] == '@' ? own : form.substr(i, 1);
    } else if (part == 'v') {
      text += pick(vertices);
    } else if (part == 'I') {
      text += pick(encodable_invariants(kind, about));
    } else if (part == 'F') {
      text += pick(families_in(about));
    } else {
      const bool sees_own = part >= 'a';
      text += written(static_cast<char>(std::toupper(part)), depth - (depth > 0 ? 1 : 0),
                      sees_own ? with_own : vertices, about, random);
    }
  }
  return text;
}

}  // namespace

std::string random_truth(Random& random, std::size_t depth, DigraphClass kind) {
  return written('B', depth, {}, kind, random);
}

std::string random_number(Random& random, std::size_t depth, DigraphClass kind) {
  return written('N', depth, {}, kind, random);
}

std::string random_loop_condition(Random& random, DigraphClass kind) {
  const Forms sets{"out(u)",
                   "into(v)",
                   "V",
                   "{u, v}",
                   "common(u, v)",
                   "{w for w in V if beats(w, u)}",
                   "{w for x in out(v) for w in out(x)}",
                   "{w for w in out(u) if score(w) > 1}",
                   "kings",
                   "layer(v, 3)"};
  const std::vector<Forms> two_sets{{"("}, sets, {" & ", " & ", " | ", " - ", " ^ "}, sets, {")"}};
  const std::string one = chosen(two_sets, random);
  const std::string other = chosen(two_sets, random);
  const std::string size = chosen({{"len(", "len(", "fvs("},
                                   {one + ")"},
                                   {" <= ", " <= ", " == ", " >= "},
                                   {"0", "1", "2", "3", "(n - 3) / 4", "n // 2", "score(v)"}},
                                  random);
  const std::string body =
      chosen({{(kind == DigraphClass::tournament ? "transitive(" : "acyclic(") + one + ")",
               one + " <= " + other, one + " == " + other, "v in " + one, size, size},
              {" for u in V for v in "},
              {"V", "out(u)", "V if u != v", "V if score(v) > 2"}},
             random);
  return one_of({"all(" + body + ")", "all(" + body + ")", "not any(" + body + ")",
                 "any(" + body + ")", "sum(" + body + ") <= 6", "sum(" + body + ") <= n"},
                random);
}

std::string random_condition(Random& random, DigraphClass kind) {
  const auto conjunct = [&] {
    if (kind != DigraphClass::tournament) {
      return one_of(
          {one_of({"free_of(" + one_of(families_in(kind), random) + ")", "acyclic", "strong",
                   "fvs + triangles / 4 < 3"},
                  random),
           chosen({{"fvs", "dichromatic", "min_score", "max_score", "arc_count / 4", "girth",
                    "cycle_packing", "independence"},
                   {" <= ", " <= ", " < ", " == ", " >= ", " > "},
                   {"1", "2", "2", "3", "5/2", "n // 3"}},
                  random),
           random_truth(random, 1, kind), random_loop_condition(random, kind), "bounded(2)"},
          random);
    }
    return one_of(
        {one_of({"free_of(T5)", "free_of(T7)", "not contains('6:4')", "free_of('&CAho')", "hero",
                 "locally_transitive", "regular", "strong", "fvs + triangles / 4 < 4"},
                random),
         chosen({{"fvs", "max_transitive", "dichromatic", "min_score", "max_score", "n"},
                 {" <= ", " <= ", " < ", " == ", " >= ", " > "},
                 {"1", "2", "2", "3", "4", "5/2", "n // 3"}},
                random),
         random_truth(random, 1), random_loop_condition(random), "bounded(2)", "doubly_regular"},
        random);
  };
  std::string text = conjunct();
  for (int more = 0; more < 2 && random.chance(0.5); ++more) text += " and " + conjunct();
  return text;
}

std::vector<std::string> random_definitions(Random& random, DigraphClass kind) {
  return {"common(a, b) = out(a) & " + one_of({"out(b)", "into(b)"}, random),
          "bounded(k) = " + random_loop_condition(random, kind) + " and fvs <= k + 1"};
}

}  // namespace tfvs

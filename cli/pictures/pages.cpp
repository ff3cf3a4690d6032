#include "tfvs/cli/pictures/pages.hpp"

#include <fmt/format.h>

#include "tfvs/cli/pictures/markup.hpp"
#include "tfvs/cli/pictures/tournament_picture.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/enumerate/heroes.hpp"
#include "tfvs/enumerate/nauty.hpp"
#include "tfvs/io/digraph6.hpp"
#include "tfvs/verify/versions.hpp"

namespace tfvs::cli {
namespace {

constexpr const char* style = R"(
body { font: 16px/1.45 system-ui, sans-serif; color: #1f2933; background: #fff; max-width: 72rem;
       margin: 0 auto; padding: 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.6rem } h2 { font-size: 1.2rem; margin-top: 2rem } h3 { font-size: 1rem; margin: 0 }
p { margin: .4rem 0 } small, dt, footer { color: #52606d } footer { margin-top: 2rem }
svg { display: block; max-width: 100%; height: auto; margin: .6rem auto }
.cards { display: grid; gap: .8rem; grid-template-columns: repeat(auto-fill, minmax(min(100%, 19rem), 1fr)) }
article { border: 1px solid #cbd2d9; border-radius: .4rem; padding: .8rem; break-inside: avoid }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 .8rem; margin: .4rem 0 } dd { margin: 0 }
.expected { color: #146c2e } .unexpected { color: #c2321f } .undecided { color: #8a5a00 }
)";

std::string page(const std::string& title, const std::string& body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,"><title>{0}</title><style>{1}</style></head>
<body><h1>{0}</h1>
{2}<footer><p>Made by {3}.</p><p>M. Mnich, V. Vassilevska Williams and L. A. Végh, “A 7/3-Approximation
for Feedback Vertex Sets in Tournaments”, ESA 2016, doi:10.4230/LIPIcs.ESA.2016.67.</p></footer>
</body></html>
)",
                     escaped(title), style, body, escaped(Versions::current().line()));
}

std::string fact(const char* term, const std::string& value) {
  return fmt::format("<dt>{}</dt><dd>{}</dd>", term, escaped(value));
}

std::string witness_figure(const Witness& witness) {
  const SmallTournament t{Tournament(parse_digraph6(witness.digraph6))};
  if (t.order() == 0) return "<p>" + escaped(witness.reason) + "</p>";
  const Vertex root = witness.root.value_or(lowest(allowed_roots(t, Root::min_in_degree)));
  std::string facts = fact("Reason", witness.reason) + fact("Vertices", std::to_string(t.order())) +
                      fact("digraph6", witness.digraph6);
  if (!witness.weights.empty())
    facts += fact("Weights", fmt::format("{}", fmt::join(witness.weights, " ")));
  return fmt::format(
      "{}<p><small>The layers from vertex {}. Every arc that is not drawn points down the page."
      "</small></p><dl>{}</dl>",
      layers_picture(t, root), root, facts);
}

std::string claim_card(const ClaimResult& result) {
  const char* look = result.as_expected() ? "expected" : "unexpected";
  const Evidence& evidence = result.evidence;
  return fmt::format(
      R"(<article id="{0}"><h3>{0}</h3><p><small>{1}</small></p><p>{2}</p>)"
      R"(<p><strong class="{3}">{4}</strong></p><dl>{5}{6}{7}</dl>{8}</article>)"
      "\n",
      escaped(result.claim.name), escaped(result.claim.place), escaped(result.claim.statement),
      result.status == Status::undecided ? "undecided" : look, verdict_text(result),
      fact("Orders", result.coverage), fact("Cases checked", with_commas(evidence.checked)),
      fact("Non-vacuous", with_commas(evidence.non_vacuous)),
      evidence.counterexample ? witness_figure(*evidence.counterexample) : "");
}

std::string member_card(const SmallTournament& t, std::size_t number) {
  return fmt::format("<article><h3>{}</h3>{}<dl>{}{}{}{}{}</dl></article>\n", number,
                     circle_picture(t), fact("digraph6", to_digraph6(t)),
                     fact("Score sequence", fmt::format("{}", fmt::join(score_sequence(t), " "))),
                     fact("Automorphisms", std::to_string(symmetry_of(t).group_order)),
                     fact("Minimum FVS", std::to_string(min_fvs_size(t))),
                     fact("Hero", is_hero(t) ? "yes" : "no"));
}

}  // namespace

std::string claims_page(const ClaimsReport& report) {
  std::string body = "<p><strong>" + escaped(report.summary()) +
                     "</strong></p><p>Each claim was checked for the orders shown. A case is "
                     "non-vacuous if the claim could have failed on it.</p>\n";
  for (auto result = report.results.begin(); result != report.results.end();) {
    const std::string& group = result->claim.group;
    body += "<h2>" + escaped(group) + "</h2><div class=\"cards\">\n";
    for (; result != report.results.end() && result->claim.group == group; ++result) {
      body += claim_card(*result);
    }
    body += "</div>\n";
  }
  return page("The 7/3-approximation, checked by machine", body);
}

std::string gallery_page(const std::string& family, const std::vector<SmallTournament>& members) {
  std::string body = "<p>" + counted(members.size(), "tournament", "tournaments") +
                     ", canonically labelled. An arrow points from winner to loser.</p>"
                     "<div class=\"cards\">\n";
  for (std::size_t i = 0; i < members.size(); ++i) body += member_card(members[i], i + 1);
  return page("The family " + family, body + "</div>\n");
}

}  // namespace tfvs::cli

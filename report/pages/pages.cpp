#include "tfvs/report/pages/pages.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "tfvs/enumerate/heroes.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/pages/page_frame.hpp"
#include "tfvs/report/pictures/digraph_picture.hpp"
#include "tfvs/report/pictures/markup.hpp"
#include "tfvs/report/witness.hpp"
#include "tfvs/statement/invariants/table.hpp"

namespace tfvs::report {
namespace {

std::string witness_figure(const verify::Witness& witness) {
  const Digraph digraph = io::parse_digraph6(witness.digraph6, true);
  if (digraph.order() > SmallDigraph::max_order)
    return "<pre>" + escaped(witness_text(witness)) + "</pre>";
  if (digraph.order() == 0) return "<p>" + escaped(witness.reason) + "</p>";
  std::string facts = fact("Reason", witness.reason) +
                      fact("Vertices", std::to_string(digraph.order())) +
                      fact("digraph6", witness.digraph6);
  if (!witness.weights.empty())
    facts += fact("Weights", fmt::format("{}", fmt::join(witness.weights, " ")));
  return witness_picture(witness) + "<dl>" + facts + "</dl>";
}

std::string claim_card(const Verdict& verdict) {
  const char* look = verdict.as_expected() ? "expected" : "unexpected";
  return fmt::format(
      R"(<article id="{0}"><h3>{0}</h3><p><small>{1}</small></p><p>{2}</p>)"
      R"(<p><strong class="{3}">{4}</strong></p><dl>{5}{6}{7}</dl>{8}</article>)"
      "\n",
      escaped(verdict.claim.name), escaped(verdict.claim.place), escaped(verdict.claim.statement),
      verdict.status == Status::undecided ? "undecided" : look, verdict_text(verdict),
      fact("Orders", verdict.orders), fact("Cases checked", count_text(verdict.checked)),
      fact("Non-vacuous", count_text(verdict.non_vacuous)),
      verdict.found ? witness_figure(verdict.found->witness) : "");
}

std::string member_card(const SmallDigraph& digraph, std::size_t number) {
  statement::Workspace work({});
  const auto value_of = [&](const char* name) {
    return statement::text_of(statement::invariant_named(name)->value_on(digraph, work));
  };
  const TournamentView t(digraph);
  return fmt::format(
      "<article><h3>{}</h3>{}<dl>{}{}{}{}{}</dl></article>\n", number, svg_of(drawing_of(digraph)),
      fact("digraph6", io::to_digraph6(digraph)),
      fact("Score sequence", fmt::format("{}", fmt::join(score_sequence(digraph), " "))),
      fact("Automorphisms", value_of("automorphisms")), fact("Minimum FVS", value_of("fvs")),
      t ? fact("Hero", enumerate::is_hero(*t) ? "yes" : "no") : "");
}

}  // namespace

std::string claims_page(const ClaimVerdicts& claims) {
  std::string body = "<p><strong>" + escaped(claims.summary()) +
                     "</strong></p><p>Each claim was checked for the orders shown. A case is "
                     "non-vacuous if the claim could have failed on it.</p>\n";
  for (auto verdict = claims.verdicts.begin(); verdict != claims.verdicts.end();) {
    const std::string& group = verdict->claim.group;
    body += "<h2>" + escaped(group) + "</h2><div class=\"cards\">\n";
    for (; verdict != claims.verdicts.end() && verdict->claim.group == group; ++verdict) {
      body += claim_card(*verdict);
    }
    body += "</div>\n";
  }
  return page(claims.title, body);
}

std::string gallery_page(const std::string& title, const std::string& remark,
                         const std::vector<SmallDigraph>& members, DigraphClass kind) {
  std::string body = "<p>" +
                     io::counted(members.size(), member_noun(kind), member_noun(kind) + "s") +
                     ", canonically labelled. " + escaped(remark) + "</p><div class=\"cards\">\n";
  for (std::size_t i = 0; i < members.size(); ++i) body += member_card(members[i], i + 1);
  return page(title, body + "</div>\n");
}

}  // namespace tfvs::report

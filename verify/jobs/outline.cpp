#include <fmt/format.h>

#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/statement/families.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/statement/types/type_names.hpp"
#include "tfvs/verify/jobs/certification.hpp"
#include "tfvs/verify/paper/verification.hpp"
#include "tfvs/verify/search/claim_selection.hpp"
#include "tfvs/verify/search/claims_file.hpp"
#include "tfvs/verify/search/statement_sweeps.hpp"

namespace tfvs::verify {
namespace {

Objective objective_of(const Statement& expression, const FindJob& find) {
  if (const statement::Node& root = expression.node(); root.type != statement::Type::number)
    expression.source->fail(root.span, type_mismatch(root.type, statement::Type::number));
  if (!find.target) return {expression, find.maximize.has_value()};
  const Statement constant = Statement::parse({*find.target, "the target"});
  const statement::Node& root = constant.node();
  if (root.op != statement::Op::constant || root.type != statement::Type::number)
    constant.source->fail(root.span, "this has to be a number, such as 28 or 7/3");
  return {expression, find.maximize.has_value(), root.number};
}

// Has a function for each kind of job.
struct Outliner {
  Job& job;
  const RunOptions& options;
  statement::Definitions definitions = statement::definitions_from(job.define, "--define");

  Statement expression(const std::string& text, const std::string& origin = "") const {
    return Statement::parse({text, origin, "", definitions, job.class_}, &job.files);
  }

  Statement condition(const std::string& text, const char* origin = "") const {
    return Statement::parse_condition({text, origin, "", definitions, job.class_}, &job.files);
  }

  void require_tournaments(const char* feature, const char* why) const {
    if (job.class_ == DigraphClass::tournament) return;
    throw InputError(fmt::format("{} takes only tournaments, and no {}s, since {}", feature,
                                 member_noun(job.class_), why));
  }

  Scope scope() const {
    Scope scope{.max_order = job.max_order,
                .input = job.input,
                .planned = !job.no_plan,
                .members = {job.class_}};
    if (!job.input.empty()) scope.copy_of_input = job.files.path_of(job.input);
    if (job.symmetry)
      require_tournaments("--symmetry", "it chooses only a direction for each orbit of pairs");
    if (job.symmetry) scope.symmetry = CycleType(*job.symmetry);
    if (job.order) scope.max_order = scope.min_order = *job.order;
    if (job.orders) std::tie(scope.min_order, scope.max_order) = *job.orders;
    if (const std::size_t limit = job.order_limit(); scope.max_order > limit)
      throw InputError(
          fmt::format("{}s are generated on at most {} vertices", member_noun(job.class_), limit));
    if (job.free) {
      scope.where.push_back(Statement::free_of(
          statement::family_named(*job.free, job.class_, options.note, "", &job.files), *job.free));
    }
    if (job.strong) scope.where.push_back(Statement::parse({"strong"}));
    if (job.where) scope.where.push_back(condition(*job.where, "--where"));
    return scope;
  }

  Outline listed(Sweep sweep, const Listing& listing) const {
    return with_larger_orders_listed(std::move(sweep), listing, job.method, options);
  }

  Outline operator()(const ListingJob& listing) const {
    using enumerate::Numbering;
    const Numbering numbering =
        job.where || !job.input.empty() ? Numbering::second : Numbering::first;
    return listed(listing_sweep(scope(), {listing.output, numbering}, options), {});
  }

  Outline operator()(const SurveyJob& survey) const {
    std::vector<Statement> expressions;
    expressions.reserve(survey.expressions.size());
    for (const std::string& text : survey.expressions) expressions.push_back(expression(text));
    return listed(survey.each ? survey_each_sweep(expressions, scope(), options)
                              : survey_sweep(expressions, scope()),
                  {.columns = expressions});
  }

  Outline operator()(const CatalogueJob& catalogue) const {
    if (catalogue.family)
      require_tournaments("a catalogue of T5, T7 or N:K", "those are families of tournaments");
    if (catalogue.family) return listed(family_sweep(*catalogue.family, scope(), options.stop), {});
    const Statement statement = condition(catalogue.minimal.value(), "--minimal");
    return listed(minimal_sweep(statement, scope()), {.minimal_for = statement});
  }

  Outline operator()(const ConjectureJob& conjecture) const {
    const Statement statement = condition(conjecture.statement);
    return with_larger_orders_searched(assertion_sweep(statement, scope()), job.method, options);
  }

  std::vector<SmallDigraph> starts_in(const std::string& file) const {
    if (job.symmetry || job.method != SearchMethod::automatic)
      throw InputError("--start cannot be used with --symmetry or --method");
    auto starts = io::read_members(job.files.path_of(file), {job.class_}, {.note = options.note});
    if (starts.empty())
      throw InputError(file, 0, "this file holds no " + member_noun(job.class_) + " to start from");
    return starts;
  }

  Outline operator()(const FindJob& find) const {
    const std::string goal = find.maximize ? "--maximize" : find.minimize ? "--minimize" : "";
    if (job.orders && !goal.empty()) throw InputError("--orders cannot be used with " + goal);
    if (find.maximize && find.minimize) throw InputError(goal + " cannot be used with --minimize");
    if (goal.empty() && (find.target || !find.statement))
      throw InputError(fmt::format("{} --maximize or --minimize",
                                   find.target ? "--target needs" : "find needs a statement, or"));
    Scope among = scope();
    if (find.statement) among.where.push_back(condition(*find.statement));
    std::vector<Statement> objective;
    if (!goal.empty())
      objective = {expression(find.maximize ? *find.maximize : *find.minimize, goal)};
    const std::size_t last = among.given_order().value_or(0);
    Question question{.where = among.where,
                      .min_order = among.max_order ? among.min_order : last,
                      .max_order = last,
                      .symmetry = among.symmetry,
                      .kind = job.class_};
    if (!objective.empty()) question.objective = objective_of(objective[0], find);
    if (last == 0) throw InputError("find needs --order or --orders");
    if (!find.start.empty()) question.starts = starts_in(find.start);
    Outline outline{{{{FindRun(), {RowDescription()}}}}};
    describe_rows(outline.sweep.description, {0}, among, objective);
    outline.add_search(0, question, job.method);
    return outline;
  }

  Outline operator()(const VerifyJob& verify) const {
    // Most claims cost a thousand times more per tournament than the layer theorem, so --max-order
    // raises their order only if they are named.
    const auto apply_max_order = [&](ClaimHeading& claim) {
      const std::size_t wanted = job.max_order.value_or(claim.order);
      const bool may_rise = !verify.names.empty() || claim.group == "layer-theorem";
      claim.order = may_rise ? wanted : std::min(claim.order, wanted);
    };
    if (verify.claims.empty()) {
      std::vector<Claim> claims = claims_named(verify.names);
      if (!job.input.empty() && verify.names.empty())
        std::erase_if(claims, [](const Claim& claim) { return !claim.check; });
      for (Claim& claim : claims) apply_max_order(claim.heading);
      Scope tournaments = scope();
      tournaments.members = {DigraphClass::tournament, nullptr};
      return {paper_sweep(claims, {verify.weightings, verify.seed}, tournaments)};
    }
    auto claims = select_claims(verify.names, read_claims(verify.claims, definitions, job.files));
    for (StatedClaim& claim : claims) {
      apply_max_order(claim.heading);
      if (!job.input.empty()) claim.heading.expected = Status::holds;
    }
    return with_larger_orders_searched(claims_sweep(claims, scope()), job.method, options);
  }

  Outline operator()(const CertifyJob& certify) const {
    return {sweep_to_certify(certify, scope(), options)};
  }
};

}  // namespace

Outline outline_of(Job& job, const RunOptions& options) {
  if (rules_of(job.class_).has_loops && !std::holds_alternative<CertifyJob>(job.kind))
    throw InputError(
        "only certify takes the class digraph, which has loops; the class loopless has all other "
        "digraphs");
  return std::visit(Outliner{job, options}, job.kind);
}

}  // namespace tfvs::verify

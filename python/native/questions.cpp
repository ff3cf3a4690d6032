#include <utility>

#include "bindings.hpp"
#include "tfvs/core/error.hpp"
#include "tfvs/enumerate/catalogue.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/report/pictures/tournament_picture.hpp"
#include "tfvs/report/verdicts.hpp"
#include "tfvs/statement/families.hpp"
#include "tfvs/verify/questions/listing.hpp"
#include "tfvs/verify/questions/minimal.hpp"

namespace tfvs::python {
namespace {

using Where = std::optional<std::string>;
using Order = std::optional<std::size_t>;

// Most values take microseconds, and a thread would take longer.
constexpr double seconds_without_a_thread = 0.02;

Scope scope_for(const Where& where, std::size_t min_order, Order max_order) {
  if (std::max(min_order, max_order.value_or(0)) > Enumeration::max_order)
    throw InputError("tournaments are generated on at most " +
                     std::to_string(Enumeration::max_order) + " vertices");
  Scope scope{.min_order = min_order, .max_order = max_order};
  if (where) scope.where.push_back(Statement::parse_condition({*where, "where"}));
  return scope;
}

RunState answer_to(const Inquiry& inquiry, Seconds time_limit, std::size_t jobs) {
  return run_errand([&](Errand& errand) {
    return ask(inquiry, {.jobs = threads_for(jobs), .stop = errand.stop(time_limit)});
  });
}

SmallTournament small_tournament_of(const std::string& digraph6) {
  const std::optional<SmallTournament> small = parse_small_digraph6(digraph6);
  return small ? *small : SmallTournament(Tournament(parse_digraph6(digraph6)));
}

std::vector<std::string> digraph6_of(const std::vector<SmallTournament>& tournaments) {
  std::vector<std::string> lines;
  lines.reserve(tournaments.size());
  for (const SmallTournament& t : tournaments) lines.push_back(to_digraph6(t));
  return lines;
}

// A truth, the text of a number, or the members of a set.
py::object value_on(const Statement& statement, const std::string& digraph6) {
  const SmallTournament t = small_tournament_of(digraph6);
  const auto evaluate = [&](const Stop& stop) {
    Evaluator evaluator(stop);
    evaluator.turn_to(t);
    return evaluator.value_of(statement);
  };
  Value value;
  try {
    value = evaluate(Stop().after(seconds_without_a_thread));
  } catch (const Stopped&) {
    value = run_errand([&](Errand& errand) { return evaluate(errand.stop()); });
  }
  if (const auto* number = std::get_if<Number>(&value)) return py::str(number->text());
  if (const auto* truth = std::get_if<bool>(&value)) return py::bool_(*truth);
  py::list members;
  for (const Vertex v : Members(std::get<Mask>(value))) members.append(v);
  return members;
}

// The generator runs ahead by one batch at most.
class Batches {
 public:
  Batches(std::size_t order, const Where& where, Seconds time_limit)
      : errand_([this, scope = listing_scope(order, where), time_limit](Errand& errand) {
          generate(scope, time_limit, errand);
        }) {}

  /// Lines of digraph6, or nothing at the end.
  std::string next() {
    batch_.clear();
    while (batch_.empty() && errand_.serve()) {
    }
    return batch_;
  }

 private:
  static Scope listing_scope(std::size_t order, const Where& where) {
    Scope scope = scope_for(where, order, order);
    // The order of `tfvs enumerate`.
    if (!where) scope.numbering = Numbering::first;
    return scope;
  }

  void generate(const Scope& scope, Seconds time_limit, Errand& errand) {
    constexpr std::size_t batch_bytes = 1 << 16;
    std::string lines;
    const auto hand_over = [&] { errand.ask([&] { batch_ = std::exchange(lines, {}); }); };
    const auto gather = [&](std::string_view more) {
      lines += more;
      // With a condition, the next one may be far off.
      if (lines.size() >= batch_bytes || !scope.where.empty()) hand_over();
    };
    const RunState state =
        ask(listing_inquiry(scope, {.stream = gather}), {.stop = errand.stop(time_limit)});
    hand_over();
    if (!state.finished()) throw Stopped();
  }

  std::string batch_;
  Errand errand_;
};

std::uint64_t count(std::size_t order, const Where& where, Seconds time_limit, std::size_t jobs) {
  const Listing listing = listing_of(answer_to(
      listing_inquiry(scope_for(where, order, order), {.count_only = true}), time_limit, jobs));
  if (!listing.reach.finished) throw Stopped();
  return listing.count;
}

std::string survey_json(const std::vector<std::string>& texts, std::size_t min_order,
                        Order max_order, const Where& where, Seconds time_limit, std::size_t jobs) {
  std::vector<Statement> expressions;
  expressions.reserve(texts.size());
  for (const std::string& text : texts) expressions.push_back(Statement::parse({text}));
  const Survey survey = survey_of(answer_to(
      survey_inquiry(expressions, scope_for(where, min_order, max_order)), time_limit, jobs));
  if (!survey.reach.finished) throw Stopped();
  std::vector<Json> all;
  for (const Distribution* one : by_order(survey))
    all.push_back(distribution_json(*one, survey.reach));
  return Json::list(all).line();
}

std::string conjecture_json(const std::string& text, Order max_order, const Where& where,
                            Seconds time_limit, std::size_t jobs) {
  const Inquiry inquiry =
      assertion_inquiry(Statement::parse_condition({text}), scope_for(where, 1, max_order));
  return outcome_json(outcome_of(answer_to(inquiry, time_limit, jobs))).line();
}

std::vector<std::string> family_members(const std::string& name, Seconds time_limit) {
  return run_errand([&](Errand& errand) {
    return digraph6_of(catalogue(family_named(name, errand.note()), errand.stop(time_limit)));
  });
}

auto minimal_members(const std::string& text, Order max_order, const Where& where,
                     Seconds time_limit, std::size_t jobs) {
  const Inquiry inquiry = minimal_inquiry(Statement::parse_condition({text, "minimal"}),
                                          scope_for(where, 1, max_order));
  const MinimalCatalogue found = minimal_catalogue_of(answer_to(inquiry, time_limit, jobs));
  if (!found.reach.finished) throw Stopped();
  return std::tuple(digraph6_of(found.members), found.complete, found.reach.next_order - 1);
}

std::optional<std::string> picture(const std::string& digraph6,
                                   const std::vector<std::string>& names) {
  if (names.size() > SmallTournament::max_order) return std::nullopt;
  return named_circle_picture(small_tournament_of(digraph6), names, 0);
}

}  // namespace

void bind_questions(py::module_& module) {
  py::class_<Statement>(module, "Statement")
      .def(py::init([](const std::string& text) { return Statement::parse({text}); }))
      .def("value_on", value_on);
  py::class_<Batches>(module, "Batches")
      .def(py::init<std::size_t, const Where&, Seconds>())
      .def("next", &Batches::next);
  module.def("count", count);
  module.def("survey", survey_json);
  module.def("conjecture", conjecture_json);
  module.def("family", family_members);
  module.def("minimal", minimal_members);
  module.def("picture", picture);
}

}  // namespace tfvs::python

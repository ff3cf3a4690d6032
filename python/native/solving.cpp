#include "tfvs/verify/answers/solving.hpp"

#include "bindings.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/in_memory.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/io/reading_flags.hpp"
#include "tfvs/io/tables/weights_file.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/solution.hpp"
#include "tfvs/report/verdicts.hpp"
#include "tfvs/solver/solve.hpp"
#include "tfvs/verify/certify/certify.hpp"

namespace tfvs::python {
namespace {

using Names = std::vector<std::string>;

ReadOptions options_for(const ReadingFlags& flags, Errand& errand) {
  ReadOptions options = read_options_from(flags);
  options.note = errand.note();
  options.stop = errand.stop();
  return options;
}

Instance of_file(const std::string& path, const ReadingFlags& flags) {
  return run_errand(
      [&](Errand& errand) { return read_instance(path, options_for(flags, errand)); });
}

Instance of_text(const std::string& text, const std::string& name, const ReadingFlags& flags) {
  return run_errand(
      [&](Errand& errand) { return parse_instance(text, name, options_for(flags, errand)); });
}

Instance of_matches(const Names& names, const VertexPairs& matches) {
  return run_errand(
      [&](Errand& errand) { return instance_of_matches(names, matches, errand.note()); });
}

Instance of_wins(const Names& names, const py::buffer& doubles) {
  const py::buffer_info view = doubles.request();
  if (view.format != "d" || view.ndim != 1 || view.strides[0] != sizeof(double))
    throw py::type_error("a flat array of doubles is wanted");
  const std::span wins(static_cast<const double*>(view.ptr), static_cast<std::size_t>(view.size));
  return run_errand([&](Errand& errand) { return instance_of_wins(names, wins, errand.note()); });
}

void weigh_by_file(Instance& instance, const std::string& path, const ReadingFlags& flags) {
  run_errand([&](Errand& errand) {
    read_weights(path, instance, options_for(flags, errand));
    return true;
  });
}

void weigh(Instance& instance, const std::vector<std::pair<std::string, std::string>>& rows,
           const ReadingFlags& flags) {
  WeightsFile(rows, "weights", read_options_from(flags)).apply_to(instance);
}

std::string solve_json(const Instance& instance, const std::string& name,
                       const std::string& algorithm, Seconds time_limit, const std::string& ties,
                       std::optional<std::size_t> optima_limit, const std::string& proof,
                       const std::string& certificate, std::size_t jobs, std::uint64_t seed) {
  Names known;
  for (const Algorithm one : all_algorithms()) known.emplace_back(name_of(one));
  if (!algorithm_named(algorithm))
    throw InputError("there is no algorithm " + in_quotes(algorithm) +
                     did_you_mean(algorithm, known));
  if (!certificate.empty()) require_writable(certificate);
  return run_errand([&](Errand& errand) {
    SolveRequest request{
        {*algorithm_named(algorithm), {}, threads_for(jobs), seed, !certificate.empty()},
        ties,
        proof,
        optima_limit,
        name,
        errand.note()};
    request.params.stop = errand.stop(time_limit ? time_limit : request.default_time_limit());
    const Solution solution = solution_for(instance, request);
    if (!certificate.empty()) write_certificate(solution, certificate);
    return solution_json(solution);
  });
}

std::string check_json(const Instance& instance, const std::string& name, const std::string& path,
                       const std::optional<std::string>& ties, Seconds time_limit) {
  return run_errand([&](Errand& errand) {
    return confirmation_json(confirm(instance, name, path, ties, errand.stop(time_limit)),
                             instance.decimal_places)
        .line();
  });
}

VertexSet set_of_answer(const py::list& vertices, std::size_t order,
                        std::optional<SolverFailure>& failure) {
  VertexSet removed(order);
  for (const py::handle vertex : vertices) {
    const std::string shown = py::repr(vertex);
    const bool is_known =
        py::isinstance<py::int_>(vertex) && py::int_(0) <= vertex && vertex < py::int_(order);
    if (!is_known) {
      failure.emplace("unknown vertex", shown + " is not from 0 to " + std::to_string(order - 1));
    } else if (removed.contains(vertex.cast<Vertex>())) {
      failure.emplace("repeated vertex", shown + " comes twice");
    } else {
      removed.insert(vertex.cast<Vertex>());
    }
  }
  return removed;
}

// The solver runs in the caller's thread, as any other Python function would.
Subject subject_for(const py::function& solver, const Rational& ratio, Errand& errand) {
  const auto solve = [&solver, &errand](const Tournament& tournament, const Weights& weights,
                                        const Stop&) {
    Answer answer;
    std::optional<SolverFailure> failure;
    errand.ask([&] {
      answer.removed =
          set_of_answer(solver(to_digraph6(tournament), weights), tournament.order(), failure);
    });
    if (failure) throw SolverFailure(*failure);
    return answer;
  };
  return {solve, ratio};
}

std::string certify_json(const py::function& solver, const std::string& ratio,
                         std::size_t max_order, std::size_t large_order, std::size_t weightings,
                         std::uint64_t seed, Seconds time_limit) {
  if (large_order > max_large_order)
    throw InputError("large_order is at most " + std::to_string(max_large_order));
  return run_errand([&](Errand& errand) {
    const Subject subject = subject_for(solver, Rational(ratio), errand);
    const Coverage coverage{max_order, weightings, true, large_order, seed};
    RunState state =
        run(certification_plan(subject, coverage, {}), {.stop = errand.stop(time_limit)});
    Replay replay;
    if (std::optional<Witness>& failure = state.tally.rows[0].counterexample) {
      const Shrunk shrunk = shrink(subject, *failure, errand.stop(default_shrink_seconds));
      failure = shrunk.failure;
      replay.is_minimal = shrunk.is_minimal;
    }
    return certification_json(state, replay).line();
  });
}

}  // namespace

void bind_solving(py::module_& module) {
  py::class_<Instance>(module, "Instance")
      .def_static("of_file", of_file)
      .def_static("of_text", of_text)
      .def_static("of_arcs", instance_of_arcs, py::call_guard<py::gil_scoped_release>())
      .def_static("of_matches", of_matches)
      .def_static("of_wins", of_wins)
      .def_readwrite("names", &Instance::names)
      .def("weigh_by_file", weigh_by_file)
      .def("weigh", weigh)
      .def(
          "tournament",
          [](const Instance& instance) { return to_digraph6(Tournament(instance.digraph)); },
          py::call_guard<py::gil_scoped_release>());
  module.def("solve", solve_json);
  module.def("check", check_json);
  module.def("certify", certify_json);
}

}  // namespace tfvs::python

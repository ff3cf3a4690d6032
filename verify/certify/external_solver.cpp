#include "tfvs/verify/certify/external_solver.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <map>

#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/judge/cycles.hpp"

namespace tfvs::verify {
namespace {

// A solver that still writes when its time is up has written far more lines than any answer has.
constexpr long endless_lines = 1000;

std::string signal_name(int number) {
  // The signals of POSIX that end a process. No portable call gives their names.
  static const std::map<int, std::string> names{
      {SIGABRT, "SIGABRT"}, {SIGALRM, "SIGALRM"},     {SIGBUS, "SIGBUS"},   {SIGFPE, "SIGFPE"},
      {SIGHUP, "SIGHUP"},   {SIGILL, "SIGILL"},       {SIGINT, "SIGINT"},   {SIGKILL, "SIGKILL"},
      {SIGPIPE, "SIGPIPE"}, {SIGPROF, "SIGPROF"},     {SIGQUIT, "SIGQUIT"}, {SIGSEGV, "SIGSEGV"},
      {SIGSYS, "SIGSYS"},   {SIGTERM, "SIGTERM"},     {SIGTRAP, "SIGTRAP"}, {SIGUSR1, "SIGUSR1"},
      {SIGUSR2, "SIGUSR2"}, {SIGVTALRM, "SIGVTALRM"}, {SIGXCPU, "SIGXCPU"}, {SIGXFSZ, "SIGXFSZ"}};
  return names.contains(number) ? names.at(number) : fmt::format("signal {}", number);
}

// The end of the standard error, on one line. Empty if there is none.
std::string last_words(const ProcessResult& result) {
  std::string words;
  for (io::Lines lines(result.errors); lines.next_content();)
    words += (words.empty() ? "; it said: " : " | ") + io::printable(lines.text());
  return words;
}

// The shell gives these two statuses for a program that is not executable, or not there.
bool may_not_have_started(const ProcessResult& result) {
  return result.end == ProcessResult::End::exited && (result.code == 126 || result.code == 127);
}

void require_clean_end(const ProcessResult& result, const ProcessLimits& limits) {
  using End = ProcessResult::End;
  if (result.end == End::too_much_output) {
    throw SolverFailure("endless output",
                        fmt::format("it wrote more than {} bytes", limits.output_bytes));
  }
  if (result.end == End::out_of_time) {
    const bool writing = std::ranges::count(result.output, '\n') > endless_lines;
    const std::string late =
        fmt::format("it did not end within the time limit of {} s{}", limits.seconds,
                    result.got_sigterm ? " after SIGTERM" : "");
    if (writing) throw SolverFailure("endless output", late);
    throw SolverFailure(
        "hang",
        late + ". If it is only too slow, raise --time-limit or lower --large-order" +
            (result.got_sigterm ? "" : ". If it answers on SIGTERM, give --sigterm-after SECONDS"));
  }
  if (result.ended_cleanly()) return;
  std::string how = fmt::format("it ended with exit status {}", result.code);
  if (result.end == End::signalled) {
    how = "it was killed by " + signal_name(result.code);
  } else if (result.code > shell_signal_base && result.code < shell_signal_base + SIGSYS) {
    how += ", which stands for " + signal_name(result.code - shell_signal_base);
  }
  throw SolverFailure("crash", how + last_words(result));
}

VertexSet parse_answer(const std::string& output, std::size_t order) {
  VertexSet removed(order);
  for (io::Lines lines(output); lines.next();) {
    const std::string_view line =
        io::trimmed(lines.text().substr(0, lines.text().find_last_not_of('\r') + 1));
    if (line.empty() || line.starts_with('%')) continue;
    const std::string place = fmt::format("line {} is {}", lines.number(), io::in_quotes(line));
    const auto number = io::parse_natural(line.substr(line.starts_with('-') ? 1 : 0));
    if (!number) throw SolverFailure("malformed output", place + ", not one vertex number");
    if (line.starts_with('-') || *number < 1 || *number > order) {
      throw SolverFailure("unknown vertex",
                          fmt::format("{}, but the vertices are 1 to {}", place, order));
    }
    if (removed.contains(*number - 1)) throw SolverFailure("repeated vertex", place + " again");
    removed.insert(*number - 1);
  }
  return removed;
}

}  // namespace

std::string solver_input(const Digraph& digraph, const Weights& weights) {
  return io::to_pace(digraph, weights == unit_weights(digraph.order()) ? Weights() : weights);
}

SolverUnderTest external_solver(const std::string& command, const Rational& ratio,
                                const ProcessLimits& limits) {
  const auto run = [=](const Digraph& digraph, const Weights& weights, const Stop& stop) {
    const ProcessResult result = run_process(command, solver_input(digraph, weights), limits, stop);
    // A solver may also crash with such a status, but hardly on a single vertex too.
    if (may_not_have_started(result) &&
        (digraph.order() == 1 ||
         may_not_have_started(run_process(command, io::to_pace(Digraph(1), {}), limits, stop)))) {
      throw InputError("the solver " + io::in_quotes(command) + " cannot be started" +
                       last_words(result));
    }
    require_clean_end(result, limits);
    const VertexSet removed = parse_answer(result.output, digraph.order());
    // For a digraph without a cycle, printing nothing is the right answer.
    if (result.was_ended_by_sigterm() && removed.empty() &&
        !judge::find_cycle(digraph, digraph.vertices()).empty()) {
      throw SolverFailure(
          "no answer",
          fmt::format("SIGTERM ended it after {} s, before it printed anything. It has to catch "
                      "that signal, or needs a larger --sigterm-after to start up",
                      limits.sigterm_after.value_or(0)));
    }
    return Answer{removed, {}, 0};
  };
  return {.solve = run, .ratio = ratio, .first_vertex = 1};
}

}  // namespace tfvs::verify

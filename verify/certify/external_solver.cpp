#include "tfvs/verify/certify/external_solver.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <map>

#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/verify/certify/batch.hpp"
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

// Throws InputError if `result` shows that the shell could not start `command`.
void require_started(const std::string& command, const ProcessResult& result, std::size_t order,
                     const ProcessLimits& limits, const Stop& stop) {
  // The shell gives these two statuses for a program that is not executable, or not there.
  const auto may_not_have_started = [](const ProcessResult& one) {
    return one.end == ProcessResult::End::exited && (one.code == 126 || one.code == 127);
  };
  // A solver may also crash with such a status, but hardly on a single vertex too.
  if (may_not_have_started(result) &&
      (order == 1 ||
       may_not_have_started(run_process(command, io::to_pace(Digraph(1), {}), limits, stop)))) {
    throw InputError("the solver " + io::in_quotes(command) + " cannot be started" +
                     last_words(result));
  }
}

// Throws the SolverFailure for a process that gave no proper answer. After a hang, the message says
// that the process did not reach `goal`, and gives `advice`.
[[noreturn]] void throw_bad_end(const ProcessResult& result, const ProcessLimits& limits,
                                const char* goal, const char* advice) {
  using End = ProcessResult::End;
  if (result.end == End::too_much_output) {
    throw SolverFailure("endless output",
                        fmt::format("it wrote more than {} bytes", limits.output_bytes));
  }
  if (result.end == End::out_of_time) {
    const bool writing = std::ranges::count(result.output, '\n') > endless_lines;
    const std::string late =
        fmt::format("it did not {} within the time limit of {} s{}", goal, limits.seconds,
                    result.got_sigterm ? " after SIGTERM" : "");
    if (writing) throw SolverFailure("endless output", late);
    throw SolverFailure(
        "hang",
        late + advice + ". If it is only too slow, raise --time-limit or lower --large-order");
  }
  std::string how = fmt::format("it ended with exit status {}", result.code);
  if (result.end == End::signalled) {
    how = "it was killed by " + signal_name(result.code);
  } else if (result.code == 0) {
    how += ", but with --batch it has to answer graphs until its input ends";
  } else if (result.code > shell_signal_base && result.code < shell_signal_base + SIGSYS) {
    how += ", which stands for " + signal_name(result.code - shell_signal_base);
  }
  throw SolverFailure("crash", how + last_words(result));
}

// Adds the vertex that `word` names. A message puts `place` before the word.
void take_vertex(std::string_view word, const std::string& place, VertexSet& removed) {
  const auto refuse = [&](const char* kind, const std::string& why) {
    throw SolverFailure(kind, place + io::in_quotes(word) + why);
  };
  const auto number = io::parse_natural(word.substr(word.starts_with('-') ? 1 : 0));
  if (!number) return refuse("malformed output", ", not one vertex number");
  if (word.starts_with('-') || *number < 1 || *number > removed.universe())
    refuse("unknown vertex", fmt::format(", but the vertices are 1 to {}", removed.universe()));
  if (removed.contains(*number - 1)) refuse("repeated vertex", " again");
  removed.insert(*number - 1);
}

// Returns the current line without any carriage returns at its end.
std::string_view content_of(const io::Lines& lines) {
  return io::trimmed(lines.text().substr(0, lines.text().find_last_not_of('\r') + 1));
}

VertexSet parse_answer(const std::string& output, std::size_t order) {
  VertexSet removed(order);
  for (io::Lines lines(output); lines.next();) {
    const std::string_view line = content_of(lines);
    if (line.empty() || line.starts_with('%')) continue;
    if (io::count_words(line) > 1 && io::consists_of(line, "0123456789 ")) {
      throw SolverFailure(
          "malformed output",
          fmt::format(
              "line {} is {}, not one vertex number. Only --batch takes all vertices on one line",
              lines.number(), io::in_quotes(line)));
    }
    take_vertex(line, fmt::format("line {} is ", lines.number()), removed);
  }
  return removed;
}

VertexSet parse_batch_answer(const std::string& output, std::size_t order) {
  VertexSet removed(order);
  std::size_t answers = 0;
  for (io::Lines lines(output); lines.next();) {
    std::string_view line = content_of(lines);
    if (line.starts_with('%')) continue;
    if (++answers > 1) {
      throw SolverFailure(
          "malformed output",
          "it wrote several lines, but with --batch all vertices of an answer go on "
          "one line");
    }
    for (std::string_view word = io::take_word(line); !word.empty(); word = io::take_word(line))
      take_vertex(word, "the answer has ", removed);
  }
  return removed;
}

// Each call is answered by one of `processes`. A process that fails is ended.
SolverUnderTest::Solve solve_in_batches(const std::string& command, const ProcessLimits& limits,
                                        const std::shared_ptr<BatchProcesses>& processes) {
  return [=](const Digraph& digraph, const Weights& weights, const Stop& stop) {
    std::unique_ptr<BatchProcesses::Process> process = processes->take();
    try {
      const ProcessResult result =
          process->dialogue.ask(solver_input(digraph, weights), limits, stop);
      if (result.end != ProcessResult::End::answered) {
        require_started(command, result, digraph.order(), limits, stop);
        throw_bad_end(result, limits, "answer",
                      ". With --batch it has to answer a graph before it reads further, with one "
                      "line even for an empty set, and to flush that line");
      }
      Answer answer{parse_batch_answer(result.output, digraph.order()), {}, 0};
      process->last_instance = std::make_shared<WeightedDigraph>(WeightedDigraph{digraph, weights});
      processes->give_back(std::move(process));
      return answer;
    } catch (SolverFailure& failure) {
      process->dialogue.abandon();
      failure.earlier_instance = process->last_instance;
      throw;
    } catch (const Stopped&) {
      process->dialogue.abandon();
      throw;
    }
  };
}

}  // namespace

std::string solver_input(const Digraph& digraph, const Weights& weights) {
  return io::to_pace(digraph, weights == unit_weights(digraph.order()) ? Weights() : weights);
}

SolverUnderTest external_solver(const std::string& command, const ProcessLimits& limits) {
  const auto run = [=](const Digraph& digraph, const Weights& weights, const Stop& stop) {
    const ProcessResult result = run_process(command, solver_input(digraph, weights), limits, stop);
    require_started(command, result, digraph.order(), limits, stop);
    if (!result.ended_cleanly()) {
      throw_bad_end(
          result, limits, "end",
          result.got_sigterm ? "" : ". If it answers on SIGTERM, give --sigterm-after SECONDS");
    }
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
  return {.solve = run, .first_vertex = 1};
}

SolverUnderTest batch_solver(const std::string& command, const ProcessLimits& limits) {
  const auto lasting = std::make_shared<BatchProcesses>(command);
  const auto start_afresh = [=] {
    return solve_in_batches(command, limits, std::make_shared<BatchProcesses>(command));
  };
  return {.solve = solve_in_batches(command, limits, lasting),
          .first_vertex = 1,

          .start_afresh = start_afresh,
          .end_idle_processes = [lasting] { lasting->end_idle(); }};
}

}  // namespace tfvs::verify

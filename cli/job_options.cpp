#include "tfvs/cli/job_options.hpp"

#include "tfvs/io/digraph_lines.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/statement/types/functions.hpp"
#include "tfvs/verify/jobs/run_job.hpp"
#include "tfvs/verify/runs/names.hpp"

namespace tfvs::cli {
namespace {

constexpr std::size_t max_weightings = 1000;

std::string wrapped(std::string heading, const std::vector<std::string>& names) {
  constexpr std::size_t width = 96;
  std::size_t line_begin = 0;
  for (auto name = names.begin(); name != names.end(); ++name) {
    if (std::find(names.begin(), name, *name) != name) continue;
    if (heading.size() + name->size() > line_begin + width) {
      line_begin = heading.size();
      heading += "\n ";
    }
    heading += " " + *name;
  }
  return heading;
}

verify::OrderRange orders_of(const Arguments& arguments, std::size_t most) {
  const std::string text = arguments.text("--orders");
  const auto orders = io::parse_natural_pair(
      text.find("..") == std::string::npos ? text + ".." + text : text, "..");
  if (!orders || orders->first < 1 || orders->first > orders->second || orders->second > most)
    arguments.refuse("--orders", "N or A..B, from 1 to " + std::to_string(most));
  return *orders;
}

// Sets a field from the flag of its name, which was given. `most` is the largest order.
template <class Value>
void read_flag(const Arguments& arguments, const std::string& flag, std::size_t most,
               Value& value) {
  if constexpr (std::is_same_v<Value, std::optional<std::string>>) {
    // An empty expression gets the parser's own message.
    value = arguments.list(flag).front();
  } else if constexpr (requires { value.has_value(); }) {
    read_flag(arguments, flag, most, value.emplace());
  } else if constexpr (std::is_same_v<Value, std::string>) {
    value = arguments.text(flag);
  } else if constexpr (std::is_same_v<Value, std::vector<std::string>>) {
    value = arguments.list(flag);
  } else if constexpr (std::is_same_v<Value, bool>) {
    value = true;
  } else if constexpr (std::is_same_v<Value, verify::OrderRange>) {
    value = orders_of(arguments, most);
  } else if constexpr (std::is_enum_v<Value>) {
    value = verify::choice_named<Value>(arguments.text(flag));
  } else if (flag == "--order" || flag == "--max-order") {
    value = arguments.natural(flag, 0, 1, most);
  } else if (flag == "--weightings") {
    value = arguments.natural(flag, 0, 0, max_weightings);
  } else {
    value = flag == "--jobs" ? jobs_of(arguments) : arguments.natural(flag, 0);
  }
}

}  // namespace

std::string language_help() {
  std::vector<std::string> invariants;
  for (const statement::Invariant& invariant : statement::all_invariants())
    invariants.push_back(invariant.bare_name());
  std::vector<std::string> functions;
  for (const statement::Function& function : statement::all_functions())
    functions.emplace_back(function.name);
  return "EXPR is a Python expression, with exact fractions and the vertex set V.\n" +
         wrapped("Invariants (see tfvs describe --list):", invariants) + "\n" +
         wrapped("Functions:", functions);
}

verify::Job job_of(const Arguments& arguments, verify::Job::Kind kind) {
  arguments.refuse_with("--input", {"--max-order", "--symmetry"});
  arguments.refuse_with("--estimate", {"--explain", "--report", "--junit", "--svg"});
  verify::Job job{.kind = std::move(kind), .asked_as = arguments.words};
  const auto read = [&](const std::string& name, auto& value) {
    // The field max_order has the flag --max-order, and class_ has --class.
    std::string flag = "--" + name.substr(0, name.find_last_not_of('_') + 1);
    std::ranges::replace(flag, '_', '-');
    if (arguments.has(flag)) read_flag(arguments, flag, job.order_limit(), value);
  };
  // The largest order depends on the kind's fields, so those are read first.
  std::visit([&](auto& one) { one.for_each_field(read); }, job.kind);
  job.for_each_field(read);
  if (arguments.has("N")) job.order = arguments.natural("N", 0, 0, job.order_limit());
  return job;
}

verify::ListingJob listing_of(const Arguments& arguments) {
  if (!arguments.has("--explain") && !arguments.has("--estimate"))
    arguments.refuse_without("--count", {"--json"});
  if (arguments.has("--count")) return {verify::ListingOutput::count};
  return {arguments.text("--format") == "upper" ? verify::ListingOutput::upper
                                                : verify::ListingOutput::lines};
}

report::ReportOptions report_options_of(const Arguments& arguments) {
  arguments.refuse_with("--check", {"--format"});
  if (arguments.text("--format") == "html") arguments.refuse_with("--json", {"--format"});
  if (arguments.text("--format") == "upper")
    io::require_upper_triangle_suffices(class_of(arguments));
  report::ReportOptions options{arguments.has("--json"), arguments.text("--format"),
                                arguments.program};
  options.jobs = jobs_of(arguments);
  if (arguments.has("--check"))
    options.expected =
        io::read_members(arguments.text("--check"), {class_of(arguments)}, {.note = note});
  return options;
}

ShownRun::ShownRun(const Arguments& arguments, const Stop& limit, bool beside_output)
    : RunOptions{.jobs = jobs_of(arguments),
                 .shard = shard_of(arguments),
                 .state_directory = arguments.text("--state"),
                 .stop = limit,
                 .note = cli::note,
                 .proofs = {arguments.text("--proof-dir"), io::tfvs_command(arguments.words)},
                 .place = arguments.place},
      bar_(arguments.words.front(), beside_output) {
  if (arguments.has("--estimate")) place = verify::AsSample{std::exchange(shard, {})};
  progress = std::ref(bar_);
  warn = [this](double seconds) { note(report::long_run_warning(seconds, *this)); };
  activity = [this, label = arguments.words.front()](const std::string& text) {
    bar_.clear();
    if (!stopwatch_) stopwatch_.emplace(label, stop);
    stopwatch_->describe(text);
  };
}

int answer(verify::Job job, const Arguments& arguments) {
  const report::ReportOptions options = report_options_of(arguments);
  const Interruptible interruptible;
  const Stop stop = with_default_time_limit(with_time_limit(interruptible.stop(), arguments), job);
  if (arguments.has("--explain"))
    return present(report::plan_report(outline_of(job, ShownRun(arguments, stop)), options),
                   arguments);
  const auto* survey = std::get_if<verify::SurveyJob>(&job.kind);
  const bool is_listing = std::holds_alternative<verify::ListingJob>(job.kind);
  report::Stream output = is_listing && !arguments.has("--count") ? print : report::Stream();
  if (survey != nullptr && survey->each)
    output = report::stream_of_rows(survey->expressions, options, print);
  const verify::RunState state = [&] {
    ShownRun run(arguments, stop, output && !arguments.has("--state"));
    run.output = output;
    return run_job(job, run);
  }();
  report::Report report = report::report_of(state, options);
  if (!job.proof_dir.empty() && !state.estimate) {
    for (const report::ProofNote& one : report::proof_notes(state, job.proof_dir))
      report.notes.push_back(one.text);
  }
  if (arguments.has("--state") && !state.estimate && stop.requested()) {
    report.notes.push_back("the progress is saved in " + arguments.text("--state") +
                           ", and the same command resumes the run");
  }
  return present(report, arguments);
}

}  // namespace tfvs::cli

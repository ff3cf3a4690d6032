#include <fmt/format.h>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/json.hpp"
#include "tfvs/report/solution.hpp"
#include "tfvs/report/verdicts.hpp"
#include "tfvs/verify/answers/checking.hpp"

namespace tfvs::cli {
namespace {

void print_acceptance(const CheckResult& confirmed, unsigned decimal_places,
                      const Arguments& arguments) {
  const auto& [fault, weight, bound, ties_broken] = confirmed;
  const std::string weight_text = to_decimal(weight, decimal_places);
  const std::string bound_text = to_decimal(bound, decimal_places);
  const std::optional<std::string> ratio = confirmed.ratio();
  print(fmt::format(
      "Valid{}: removing weight {} leaves no cycle, and any answer removes at least {}.\n",
      ties_broken ? ", with ties broken" : "", weight_text, bound_text));
  const char* opening = ties_broken ? "With ties broken, the" : "The";
  if (weight == bound) {
    print(fmt::format("{} proved ratio is 1: the set is optimal.\n", opening));
  } else if (ratio) {
    print(fmt::format("{} proved ratio is {} (at most {}).\n", opening, *ratio,
                      factor_text(weight, bound)));
  } else {
    print("No ratio is proved.\n");
  }
  if (ties_broken && !arguments.has("--ties"))
    note("the certificate breaks the input's ties; --ties open insists on the input as it is");
}

int run_check(const Arguments& arguments) {
  require_usable_files(arguments, {}, {"FILE", "CERTIFICATE", "--weights"});
  const Stop stop = with_time_limit({}, arguments);
  Instance instance = weighted_instance_of(arguments, stop);
  const unsigned decimal_places = instance.decimal_places;
  const CheckResult confirmed = [&] {
    const Stopwatch stopwatch("checking", stop);
    const auto ties =
        arguments.has("--ties") ? std::optional(arguments.text("--ties")) : std::nullopt;
    return confirm(std::move(instance), name_for_messages(arguments.text("FILE")),
                   arguments.text("CERTIFICATE"), ties, stop);
  }();
  if (arguments.has("--json")) {
    print(check_result_json(confirmed, decimal_places).line());
  } else if (confirmed.fault) {
    print("REJECTED: " + printable(*confirmed.fault) + "\n");
  } else {
    print_acceptance(confirmed, decimal_places, arguments);
  }
  return confirmed.fault ? exit_failed : exit_done;
}

}  // namespace

Command check_command() {
  return {"check",
          "Confirm a proof or a certificate, and print the ratio that it proves",
          Options{{"FILE", "", "The input that was solved"},
                  {"CERTIFICATE", "", "What `tfvs solve` wrote for --proof or --certificate"},
                  ties_option("Insist on this, whatever the certificate says"),
                  time_limit_option(),
                  json_option()} +
              weights_options() + reading_options(),
          {"tfvs solve results.csv --proof results.proof", "tfvs check results.csv results.proof"},
          run_check};
}

}  // namespace tfvs::cli

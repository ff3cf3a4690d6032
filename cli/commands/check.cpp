#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/report/solution.hpp"

namespace tfvs::cli {
namespace {

int run_check(const Arguments& arguments) {
  require_usable_files(arguments, {}, {"FILE", "CERTIFICATE", "--weights"});
  const Interruptible interruptible;
  const Stop stop = with_time_limit(interruptible.stop(), arguments);
  Instance instance = weighted_instance_of(arguments, stop);
  const unsigned decimal_places = instance.decimal_places;
  const verify::CheckResult confirmed = [&] {
    const Stopwatch stopwatch("checking", stop);
    return verify::confirm(
        std::move(instance), io::name_for_messages(arguments.text("FILE")),
        arguments.text("CERTIFICATE"),
        arguments.has("--ties") ? std::optional(arguments.text("--ties")) : std::nullopt, stop);
  }();
  if (!confirmed.fault && confirmed.ties_broken && !arguments.has("--ties") &&
      !arguments.has("--json"))
    note(
        "the certificate is about the input with its ties broken; give --ties open to reject such "
        "a certificate");
  return present(report::check_report(confirmed, decimal_places, arguments.has("--json")),
                 arguments);
}

}  // namespace

Command check_command() {
  return {
      "check",
      "Check a proof or certificate from `tfvs solve`, and print what it proves",
      Options{
          {"FILE", "", "The input that was given to `tfvs solve`"},
          {"CERTIFICATE", "", "The file that `tfvs solve` wrote for --proof or --certificate"},
          ties_option("Treat tied or unplayed pairs this way (default: as the certificate says)"),
          time_limit_option,
          json_option} +
          weights_options() + reading_options(),
      {"tfvs solve results.csv --proof results.proof", "tfvs check results.csv results.proof"},
      run_check};
}

}  // namespace tfvs::cli

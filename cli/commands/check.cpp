#include "tfvs/verify/judge/check.hpp"

#include <fmt/format.h>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/json.hpp"
#include "tfvs/cli/output/solution.hpp"
#include "tfvs/cli/terminal.hpp"
#include "tfvs/io/certificate.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::cli {
namespace {

int reject(const std::string& reason, const Arguments& arguments) {
  print(arguments.has("--json") ? Json::object({{"valid", false}, {"reason", reason}}).line()
                                : "REJECTED: " + printable(reason) + "\n");
  return exit_failed;
}

int accept(const Instance& instance, const Certificate& certificate, const Arguments& arguments) {
  const Weight weight =
      weight_of(VertexSet::of(instance.digraph.order(), certificate.removed), instance.weights);
  const Weight bound = bound_of(certificate.packing);
  const std::string weight_text = to_decimal(weight, instance.decimal_places);
  const std::string bound_text = to_decimal(bound, instance.decimal_places);
  std::optional<std::string> ratio;
  if (weight == bound || bound > 0) ratio = bound > 0 ? fraction(weight, bound).get_str() : "1";

  if (arguments.has("--json")) {
    print(Json::object({{"valid", true},
                        {"weight", Json::decimal(weight_text)},
                        {"lower_bound", Json::decimal(bound_text)},
                        {"ratio", ratio ? Json(*ratio) : Json()},
                        {"optimal", weight == bound},
                        {"ties", certificate.ties_broken ? "break" : "open"}})
              .line());
    return exit_done;
  }
  print(fmt::format(
      "Valid{}: removing weight {} leaves no cycle, and any answer removes at least {}.\n",
      certificate.ties_broken ? ", with ties broken" : "", weight_text, bound_text));
  if (weight == bound) {
    print("The proved ratio is 1: the set is optimal.\n");
  } else if (ratio) {
    print(
        fmt::format("The proved ratio is {} (at most {}).\n", *ratio, factor_text(weight, bound)));
  } else {
    print("No ratio is proved.\n");
  }
  return exit_done;
}

int run_check(const Arguments& arguments) {
  require_usable_files(arguments, {}, {"FILE", "CERTIFICATE", "--weights"});
  const ReadOptions options = read_options_of(arguments);
  Instance instance = read_instance(arguments.text("FILE"), options);
  if (arguments.has("--weights")) read_weights(arguments.text("--weights"), instance, options);
  const std::string path = arguments.text("CERTIFICATE");
  try {
    const Certificate certificate = parse_certificate(read_file(path), path, instance);
    const auto fault = find_fault(instance.digraph, instance.weights, certificate.removed,
                                  certificate.packing, instance.names);
    return fault ? reject(*fault, arguments) : accept(instance, certificate, arguments);
  } catch (const ForeignCertificate& error) {
    return reject(error.what(), arguments);
  }
}

}  // namespace

Command check_command() {
  return {"check",
          "Confirm a certificate, and print the ratio that it proves",
          Options{{"FILE", "", "The input that was solved"},
                  {"CERTIFICATE", "", "What `tfvs solve --certificate` wrote"},
                  json_option()} +
              Options{weights_option()} + reading_options(),
          {"tfvs solve results.csv --certificate proof.json", "tfvs check results.csv proof.json"},
          run_check};
}

}  // namespace tfvs::cli

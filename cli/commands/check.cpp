#include "tfvs/verify/judge/check.hpp"

#include <fmt/format.h>

#include "tfvs/cli/common_options.hpp"
#include "tfvs/cli/output/json.hpp"
#include "tfvs/cli/output/solution.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/certificate.hpp"
#include "tfvs/io/input_file.hpp"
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
  const char* opening = certificate.ties_broken ? "With ties broken, the" : "The";
  if (weight == bound) {
    print(fmt::format("{} proved ratio is 1: the set is optimal.\n", opening));
  } else if (ratio) {
    print(fmt::format("{} proved ratio is {} (at most {}).\n", opening, *ratio,
                      factor_text(weight, bound)));
  } else {
    print("No ratio is proved.\n");
  }
  if (certificate.ties_broken && !arguments.has("--ties"))
    note("the certificate breaks the input's ties; --ties open insists on the input as it is");
  return exit_done;
}

int run_check(const Arguments& arguments) {
  require_usable_files(arguments, {}, {"FILE", "CERTIFICATE", "--weights"});
  const Stop stop = with_time_limit({}, arguments);
  Instance instance = weighted_instance_of(arguments, stop);
  const bool has_open_pairs = instance.digraph.open_pairs() > 0;
  const bool is_told_to_break = settle_ties(instance, arguments);
  const std::string path = arguments.text("CERTIFICATE");
  try {
    Certificate certificate = parse_certificate(read_file(path, stop), path, instance);
    if (certificate.ties_broken && has_open_pairs && arguments.text("--ties") == "open")
      return reject("it is about the input with its ties broken, and --ties open was asked for",
                    arguments);
    certificate.ties_broken |= is_told_to_break;
    const auto fault = [&] {
      const Stopwatch stopwatch("checking", stop);
      return find_fault(instance.digraph, instance.weights, certificate.removed,
                        certificate.packing, instance.names, stop);
    }();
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
                  ties_option("Insist on this, whatever the certificate says"),
                  time_limit_option(),
                  json_option()} +
              weights_options() + reading_options(),
          {"tfvs solve results.csv --certificate proof.json", "tfvs check results.csv proof.json"},
          run_check};
}

}  // namespace tfvs::cli

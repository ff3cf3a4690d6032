#include "tfvs/verify/answers/checking.hpp"

#include "tfvs/io/proofs/certificate.hpp"
#include "tfvs/io/proofs/proof_file.hpp"
#include "tfvs/io/ties.hpp"
#include "tfvs/verify/judge/check.hpp"
#include "tfvs/verify/judge/proof/proof.hpp"

namespace tfvs::verify {
namespace {

constexpr const char* breaks_ties =
    "it is about the input with its ties broken, and --ties open was asked for";

CheckResult by_proof(Instance& instance, io::InputFile& file, std::string start,
                     bool may_break_ties, const Stop& stop) {
  const bool ties_broken = io::take_proof_heading(file, start, instance);
  if (ties_broken && !may_break_ties) return {breaks_ties};
  judge::ProofText text{std::move(start), io::proof_heading_lines,
                        [&](std::string& bytes) { return file.read_more(bytes); }};
  const auto [weight, bound] =
      judge::check_proof(instance.digraph, instance.weights, std::move(text), stop);
  return {std::nullopt, weight, bound, ties_broken};
}

CheckResult by_certificate(Instance& instance, io::InputFile& file, std::string text,
                           bool may_break_ties, const Stop& stop) {
  file.read_rest(text);
  const auto [removed, packing, ties_broken] =
      io::parse_certificate(std::move(text), file.name(), instance);
  if (ties_broken && !may_break_ties) return {breaks_ties};
  if (auto fault =
          find_fault(instance.digraph, instance.weights, removed, packing, instance.names, stop))
    return {std::move(fault)};
  return {std::nullopt,
          weight_of(VertexSet::of(instance.digraph.order(), removed), instance.weights),
          bound_of(packing), ties_broken};
}

}  // namespace

std::optional<std::string> CheckResult::ratio() const {
  if (weight == bound) return "1";
  return bound > 0 ? std::optional(fraction(weight, bound).get_str()) : std::nullopt;
}

CheckResult confirm(Instance instance, const std::string& name, const std::string& path,
                    const std::optional<std::string>& ties, const Stop& stop) {
  const bool is_told_to_break = io::settle_ties(instance, ties.value_or("open"), name);
  const bool may_break_ties = ties != "open" || instance.digraph.open_pairs() == 0;
  io::InputFile file(path, stop);
  std::string start;
  const auto by_its_kind = io::is_proof(file, start) ? by_proof : by_certificate;
  try {
    CheckResult confirmed = by_its_kind(instance, file, std::move(start), may_break_ties, stop);
    confirmed.ties_broken |= is_told_to_break;
    return confirmed;
  } catch (const io::ForeignCertificate& error) {
    return {error.what()};
  } catch (const judge::FalseProof& error) {
    return {file.name() + ", " + error.what()};
  }
}

}  // namespace tfvs::verify

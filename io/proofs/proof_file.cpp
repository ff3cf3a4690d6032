#include "tfvs/io/proofs/proof_file.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <unordered_map>

#include "tfvs/core/error.hpp"
#include "tfvs/io/proofs/certificate.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::string_view first_word = "tfvs-proof";
constexpr std::string_view version = "1";

std::string take_line(InputFile& file, std::string& start, std::size_t line) {
  std::size_t end = start.find('\n');
  for (std::size_t searched = start.size(); end == std::string::npos; searched = start.size()) {
    if (searched > max_file_bytes || !file.read_more(start))
      throw InputError(file.name(), line, "the proof is cut short");
    end = start.find('\n', searched);
  }
  std::string text = start.substr(0, end);
  start.erase(0, end + 1);
  return text;
}

Json heading_in(const std::string& text, const std::string& file) {
  const auto refuse = [&] {
    throw InputError(file, 2,
                     "this should be a JSON object, with any `names` as a list of strings");
  };
  const auto limit_depth = [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > 2) refuse();
    return true;
  };
  Json heading = Json::parse(text, limit_depth, false);
  if (!heading.is_object()) refuse();
  const Json names = heading.value("names", Json::array());
  if (!names.is_array() || !std::ranges::all_of(names, &Json::is_string)) refuse();
  return heading;
}

void renumber(Instance& instance, const std::vector<std::string>& names) {
  if (names == instance.names) return;
  std::unordered_map<std::string_view, Vertex> unlisted;
  for (const std::string& name : instance.names) unlisted.emplace(name, unlisted.size());
  std::vector<Vertex> order;
  for (const std::string& name : names) {
    const auto found = unlisted.extract(name);
    if (!found) throw ForeignCertificate("the input has no vertex " + in_quotes(name));
    order.push_back(found.mapped());
  }
  if (!unlisted.empty()) throw ForeignCertificate("it was made for an input with fewer vertices");
  instance = {instance.digraph.induced(order), names, induced_weights(instance.weights, order),
              instance.decimal_places};
}

}  // namespace

ProofFile::ProofFile(const std::string& path, const Instance& instance, bool ties_broken)
    : file_(path) {
  if (path.ends_with(".gz")) packer_.emplace();
  const Json heading{{"input", fingerprint(instance)},
                     {"ties", ties_broken ? "break" : "open"},
                     {"names", instance.names}};
  append(std::string(first_word) + " " + std::string(version) + "\n" + heading.dump() + "\n");
}

void ProofFile::append(std::string_view text) {
  packer_ ? file_.append(packer_->pack(text)) : file_.append(text);
}

void ProofFile::mark() {
  if (packer_) file_.append(packer_->end_member());
  marked_ = file_.size();
}

void ProofFile::rewind() {
  if (packer_) packer_->end_member();
  file_.shorten_to(marked_);
}

void ProofFile::commit() {
  mark();
  file_.commit();
}

bool is_proof(InputFile& file, std::string& start) {
  while (start.size() < first_word.size() && file.read_more(start)) {
  }
  return start.starts_with(first_word);
}

bool take_proof_heading(InputFile& file, std::string& start, Instance& instance) {
  const std::string first = take_line(file, start, 1);
  std::string_view words = std::string_view(first).substr(0, first.find('\r'));
  if (take_word(words) != first_word || take_word(words) != version || !take_word(words).empty())
    throw InputError(file.name(), 1, "this tfvs knows proofs of version 1 only");
  const Json heading = heading_in(take_line(file, start, 2), file.name());
  const bool ties_broken = heading.contains("ties") && heading["ties"] == "break";
  if (ties_broken) break_ties(instance);
  if (heading.contains("input"))
    require_fingerprint(instance,
                        heading["input"].is_string() ? heading["input"].get<std::string>() : "");
  if (heading.contains("names")) renumber(instance, heading["names"]);
  return ties_broken;
}

}  // namespace tfvs::io

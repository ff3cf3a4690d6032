#include "tfvs/io/proofs/certificate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <unordered_map>

#include "tfvs/core/random.hpp"
#include "tfvs/io/encoding.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using Json = nlohmann::ordered_json;

constexpr int format_version = 1;

// In the file, multipliers are in the user's weights, not in units.
mpz_class units_in_one(const Instance& instance) {
  mpz_class units;
  mpz_ui_pow_ui(units.get_mpz_t(), 10, instance.decimal_places);
  return units;
}

Json names_of(const std::vector<Vertex>& vertices, const Instance& instance) {
  Json names = Json::array();
  for (const Vertex v : vertices) names.push_back(instance.names[v]);
  return names;
}

class CertificateReader {
 public:
  CertificateReader(const std::string& file, Instance& instance)
      : file_(file), instance_(instance) {
    for (Vertex v = 0; v < instance.names.size(); ++v) vertex_named_.emplace(instance.names[v], v);
  }

  Certificate read(const Json& content) const {
    if (const Json& version = member(content, "format_version"); version != format_version) {
      fail("this tfvs knows format_version 1 only");
    }
    Certificate certificate;
    certificate.ties_broken = content.contains("ties") && content["ties"] == "break";
    if (certificate.ties_broken) break_ties(instance_);
    certificate.removed = vertices_in(content, "removed");
    for (const Json& entry : list(content, "packing")) {
      const Json& needs = member(entry, "needs");
      if (!needs.is_number_unsigned()) fail("`needs` must be a non-negative whole number");
      certificate.packing.push_back(
          {vertices_in(entry, "vertices"), needs.get<std::size_t>(),
           multiplier_in(member(entry, "multiplier")) * units_in_one(instance_)});
    }
    if (content.contains("input"))
      require_fingerprint(instance_,
                          content["input"].is_string() ? content["input"].get<std::string>() : "");
    return certificate;
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { throw InputError(file_, 0, cause); }

  const Json& member(const Json& object, const char* key) const {
    if (!object.is_object() || !object.contains(key))
      fail(fmt::format("not a certificate: `{}` is missing", key));
    return object[key];
  }

  const Json& list(const Json& object, const char* key) const {
    const Json& value = member(object, key);
    if (!value.is_array()) fail(fmt::format("`{}` must be a list", key));
    return value;
  }

  std::vector<Vertex> vertices_in(const Json& object, const char* key) const {
    std::vector<Vertex> vertices;
    for (const Json& name : list(object, key)) {
      if (!name.is_string()) fail(fmt::format("`{}` must list names, as strings", key));
      const auto named = vertex_named_.find(name.get<std::string>());
      if (named == vertex_named_.end()) {
        throw ForeignCertificate("the input has no vertex " + in_quotes(name.get<std::string>()));
      }
      vertices.push_back(named->second);
    }
    return vertices;
  }

  Rational multiplier_in(const Json& value) const {
    if (!value.is_string() && !value.is_number_integer())
      fail("a multiplier must be a string such as \"1/3\"");
    const std::string text = value.is_string() ? value.get<std::string>() : value.dump();
    const std::size_t slash = text.find('/');
    const auto numerator = parse_decimal(text.substr(0, slash));
    const auto denominator =
        slash == std::string::npos ? Rational(1) : parse_decimal(text.substr(slash + 1));
    if (!numerator || !denominator || *denominator == 0)
      fail("the multiplier " + in_quotes(text) + " is not a fraction");
    return *numerator / *denominator;
  }

  const std::string& file_;
  Instance& instance_;
  std::unordered_map<std::string, Vertex> vertex_named_;
};

}  // namespace

std::string fingerprint(const Instance& instance) {
  std::vector<std::uint64_t> name_hashes;
  for (const std::string& name : instance.names) name_hashes.push_back(hash_of(name));
  std::uint64_t sum = 0;
  for (Vertex u = 0; u < name_hashes.size(); ++u) {
    std::uint64_t beaten = 0;
    for (const Vertex v : instance.digraph.out(u)) beaten += name_hashes[v];
    sum += mix(mix(name_hashes[u], beaten),
               hash_of(to_decimal(instance.weights[u], instance.decimal_places)));
  }
  return fmt::format("{:016x}", sum);
}

void require_fingerprint(const Instance& instance, const std::string& expected) {
  if (expected != fingerprint(instance))
    throw ForeignCertificate(
        "it was made for another input, or with other weights or reading flags");
}

std::string format_certificate(const Instance& instance, const Answer& answer, bool ties_broken) {
  Json packing = Json::array();
  for (const Block& block : answer.packing) {
    packing.push_back(
        {{"vertices", names_of(block.vertices, instance)},
         {"needs", block.needs},
         {"multiplier", Rational(block.multiplier / units_in_one(instance)).get_str()}});
  }
  const Json content{{"format_version", format_version},
                     {"input", fingerprint(instance)},
                     {"ties", ties_broken ? "break" : "open"},
                     {"removed", names_of(answer.removed.members(), instance)},
                     {"packing", packing}};
  return content.dump() + "\n";
}

Certificate parse_certificate(std::string bytes, const std::string& file, Instance& instance) {
  constexpr int max_depth = 32;
  const std::string text = decode(std::move(bytes), file, {});
  Json content;
  try {
    content = Json::parse(text, [&](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
      if (depth > max_depth)
        throw InputError(file, 0, "not a certificate: it is nested too deeply");
      return true;
    });
  } catch (const Json::parse_error& error) {
    const auto end = text.begin() + static_cast<long>(std::min(error.byte, text.size()));
    throw InputError(file, 1 + static_cast<std::size_t>(std::count(text.begin(), end, '\n')),
                     "truncated or invalid JSON");
  } catch (const Json::out_of_range&) {
    throw InputError(file, 0, "a number in the JSON is out of range");
  }
  return CertificateReader(file, instance).read(content);
}

}  // namespace tfvs::io

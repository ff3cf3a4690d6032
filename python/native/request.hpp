#pragma once

// How Python calls the C++ library. Arguments are passed as JSON, and results come back as the same
// JSON that the command-line program prints. Tournaments are passed as digraph6 text.

#include <map>
#include <nlohmann/json.hpp>
#include <span>

#include "background_call.hpp"
#include "tfvs/core/parallel.hpp"
#include "tfvs/io/instance.hpp"
#include "tfvs/report/json.hpp"

namespace tfvs::python {

using report::Json;

/// The arguments of one call from Python into the C++ library. The getters throw if an argument has
/// the wrong type.
struct Request {
  BackgroundCall& call;
  nlohmann::json arguments;
  /// The raw bytes of an input that is too large to pass as JSON, such as a matrix.
  std::string_view data;
  /// The digraph that this call from Python works on. A call that reads a digraph stores it here.
  /// Null if the call needs no digraph.
  Instance* instance;

  template <class Value>
  Value get(const char* name) const {
    return arguments.at(name).get<Value>();
  }

  template <class Value>
  std::optional<Value> optional(const char* name) const {
    return arguments.at(name).is_null() ? std::nullopt : std::optional(get<Value>(name));
  }

  /// The string argument called `name`. Python may send it as a list of byte values, as it does for
  /// a path that is not UTF-8.
  std::string text(const char* name) const {
    if (!arguments.at(name).is_array()) return get<std::string>(name);
    const auto bytes = get<std::vector<unsigned char>>(name);
    return {bytes.begin(), bytes.end()};
  }

  template <class Number>
  std::span<const Number> numbers() const {
    return {reinterpret_cast<const Number*>(data.data()), data.size() / sizeof(Number)};
  }

  Stop stop() const { return call.stop(optional<double>("time_limit")); }
  std::size_t jobs() const { return optional<std::size_t>("jobs").value_or(available_cores()); }
};

/// The library's functions, by the names under which Python calls them.
using Functions = std::map<std::string, Json (*)(const Request&)>;

Functions reading_functions();
Functions solving_functions();
Functions question_functions();
Functions job_functions();

/// The value of `statement` on the digraph `digraph6`, as JSON: true or false, a number as a
/// string, or a list of vertices.
Json evaluate(const std::string& statement, const std::string& digraph6, const Stop& stop);

}  // namespace tfvs::python

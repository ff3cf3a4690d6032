#pragma once

// Arguments come from Python as JSON, and results go back as the command line's JSON. Tournaments
// go both ways as digraph6.

#include <map>
#include <nlohmann/json.hpp>
#include <span>

#include "background_call.hpp"
#include "tfvs/core/parallel.hpp"
#include "tfvs/io/instance.hpp"
#include "tfvs/report/json.hpp"

namespace tfvs::python {

using report::Json;

/// What a function of the library is called with. Its getters throw if a type is wrong.
struct Request {
  BackgroundCall& call;
  nlohmann::json arguments;
  /// An input that is too large to pass as JSON.
  std::string_view data;
  /// The instance that the function reads into or works on, if it has one.
  Instance* instance;

  template <class Value>
  Value get(const char* name) const {
    return arguments.at(name).get<Value>();
  }

  template <class Value>
  std::optional<Value> optional(const char* name) const {
    return arguments.at(name).is_null() ? std::nullopt : std::optional(get<Value>(name));
  }

  /// Python's bytes, such as a path that is not UTF-8, come as a list of numbers.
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

/// The value of a statement on one tournament: a truth, the text of a number, or a list of
/// vertices.
Json evaluate(const std::string& statement, const std::string& digraph6, const Stop& stop);

}  // namespace tfvs::python

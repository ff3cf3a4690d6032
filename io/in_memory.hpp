#pragma once

// Results that a program holds already. All of these throw InputError.

#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "tfvs/io/instance.hpp"

namespace tfvs {

using VertexPairs = std::vector<std::pair<Vertex, Vertex>>;

/// As a graph format has them: each pair is an arc, loops and 2-cycles too.
Instance instance_of_arcs(std::vector<std::string> names, const VertexPairs& arcs);

/// As a match list has them: opposite results are settled by majority.
Instance instance_of_matches(std::vector<std::string> names, const VertexPairs& matches,
                             const std::function<void(const std::string&)>& note);

/// As a matrix has them: row by row, how often each beat each other.
Instance instance_of_wins(std::vector<std::string> names, std::span<const double> wins,
                          const std::function<void(const std::string&)>& note);

}  // namespace tfvs

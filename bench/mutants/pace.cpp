#include "pace.hpp"

#include <charconv>
#include <stdexcept>
#include <string>
#include <string_view>

#include "bugs.hpp"

namespace mutants {
namespace {

constexpr std::string_view kWeightsComment = "% tfvs-weights";

std::vector<std::size_t> numbers_in(std::string_view text) {
  std::vector<std::size_t> numbers;
  for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r", at)) != std::string_view::npos;) {
    const auto [end, error] =
        std::from_chars(text.data() + at, text.data() + text.size(), numbers.emplace_back());
    if (error != std::errc()) throw std::runtime_error("expected a number");
    at = static_cast<std::size_t>(end - text.data());
  }
  return numbers;
}

// Takes the same lines from the input whatever the bug, so that in a batch no graph spoils the
// next.
std::vector<std::string> adjacency_lines(std::istream& input, std::size_t order) {
  std::vector<std::string> lines;
  for (std::string line; lines.size() < order && std::getline(input, line);) {
    if (planted(Bug::kLineBuffer) && line.size() > 1023) line.resize(1023);
    if (!line.starts_with('%')) lines.push_back(line);
  }
  if (planted(Bug::kSpaceAfterHeader)) {
    lines.erase(lines.begin(), std::ranges::find_if_not(lines, &std::string::empty));
  }
  return lines;
}

void set_weights(Graph& graph, const std::vector<std::size_t>& weights) {
  for (Vertex v = 0; v < weights.size(); ++v) {
    if (planted(Bug::kZeroEndsWeights) && weights[v] == 0) break;
    graph.at(v).weight = planted(Bug::kWeight32) ? static_cast<std::uint32_t>(weights[v])
                                                 : static_cast<Weight>(weights[v]);
  }
}

}  // namespace

std::optional<Graph> read_graph(std::istream& input) {
  std::vector<std::size_t> header, weights;
  for (std::string line; header.empty();) {
    if (!std::getline(input, line)) return std::nullopt;
    if (line.starts_with(kWeightsComment))
      weights = numbers_in(line.substr(kWeightsComment.size()));
    if (!line.starts_with('%')) header = numbers_in(line);
  }
  Graph graph(header[0]);
  set_weights(graph, weights);
  std::size_t arcs_left = header.at(1);
  if (planted(Bug::kArcCount)) arcs_left = static_cast<std::uint16_t>(arcs_left);
  const std::vector<std::string> lines = adjacency_lines(input, graph.size());
  for (Vertex v = 0; v < lines.size() && arcs_left > 0; ++v) {
    for (const std::size_t to : numbers_in(lines[v])) {
      if (to == 0 || to > graph.size()) throw std::runtime_error("unknown vertex");
      add_arc(graph, v, to - 1);
      if (arcs_left > 0) --arcs_left;
    }
  }
  return graph;
}

}  // namespace mutants

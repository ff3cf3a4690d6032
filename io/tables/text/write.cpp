#include "tfvs/io/tables/text/write.hpp"

#include "tfvs/io/tables/text/splitter.hpp"

namespace tfvs::io {
namespace {

std::vector<std::string> cells_for(const std::vector<std::string>& names) {
  std::vector<std::string> cells;
  cells.reserve(names.size());
  for (const std::string& name : names) cells.push_back(name_cell(name));
  return cells;
}

}  // namespace

std::string name_cell(const std::string& name) {
  return csv_cell(name.find_first_of("=+-@\t\r") == 0 ? " " + name : name);
}

std::string to_edge_list(const Instance& instance) {
  const std::vector<std::string> cells = cells_for(instance.names);
  std::string text = "winner,loser\n";
  for (Vertex u = 0; u < cells.size(); ++u) {
    for (const Vertex v : instance.digraph.out(u))
      text.append(cells[u]).append(",").append(cells[v]).append("\n");
    if (instance.digraph.out(u).empty() && instance.digraph.in(u).empty())
      text.append(cells[u]).append(",NA\n");
  }
  return text;
}

std::string to_matrix(const Instance& instance) {
  const std::vector<std::string> cells = cells_for(instance.names);
  std::string text = "winner";
  for (const std::string& cell : cells) text.append(",").append(cell);
  for (Vertex u = 0; u < cells.size(); ++u) {
    text.append("\n").append(cells[u]);
    for (Vertex v = 0; v < cells.size(); ++v) text += instance.digraph.has_arc(u, v) ? ",1" : ",0";
  }
  return text + "\n";
}

}  // namespace tfvs::io

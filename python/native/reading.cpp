// The functions that fill an instance. Those that read one return the names of its vertices.

#include "request.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/in_memory.hpp"
#include "tfvs/io/read.hpp"
#include "tfvs/io/reading_flags.hpp"
#include "tfvs/io/tables/weights_file.hpp"

namespace tfvs::python {
namespace {

std::vector<std::string> names_in(const Request& request) {
  return request.get<std::vector<std::string>>("names");
}

ReadOptions options_in(const Request& request) {
  ReadOptions options = io::read_options_from(request.get<io::ReadingFlags>("flags"));
  options.note = request.call.note();
  options.stop = request.call.stop();
  return options;
}

io::VertexPairs pairs_in(const Request& request) {
  const auto ends = request.numbers<unsigned>();
  io::VertexPairs pairs;
  for (std::size_t i = 0; i + 1 < ends.size(); i += 2) pairs.emplace_back(ends[i], ends[i + 1]);
  return pairs;
}

Json keep(const Request& request, Instance instance) {
  *request.instance = std::move(instance);
  return Json::list(request.instance->names);
}

Json read_path(const Request& request) {
  return keep(request, read_instance(request.text("path"), options_in(request)));
}

Json read_text(const Request& request) {
  return keep(request,
              parse_instance(std::string(request.data), request.text("name"), options_in(request)));
}

Json read_arcs(const Request& request) {
  return keep(request,
              io::instance_of_arcs(names_in(request), pairs_in(request), options_in(request)));
}

Json read_matches(const Request& request) {
  return keep(request, io::instance_of_matches(names_in(request), pairs_in(request),
                                               request.get<std::vector<double>>("counts"),
                                               options_in(request)));
}

Json read_wins(const Request& request) {
  return keep(request, io::instance_of_wins(names_in(request), request.numbers<double>(),
                                            options_in(request)));
}

Json set_names(const Request& request) {
  return Json::list(request.instance->names = names_in(request));
}

Json weigh_by_file(const Request& request) {
  read_weights(request.text("path"), *request.instance, options_in(request));
  return {};
}

Json weigh(const Request& request) {
  const auto rows = request.get<std::vector<std::pair<std::string, std::string>>>("rows");
  io::WeightsFile(rows, "weights", io::read_options_from(request.get<io::ReadingFlags>("flags")))
      .apply_to(*request.instance);
  return {};
}

Json settled_pairs(const Request& request) {
  return request.instance->opposite_pairs -
         std::min(request.instance->opposite_pairs, request.instance->digraph.two_cycles());
}

Json as_digraph(const Request& request) {
  return io::to_digraph6(request.instance->digraph);
}

Json as_tournament(const Request& request) {
  return io::to_digraph6(Tournament(request.instance->digraph));
}

}  // namespace

Functions reading_functions() {
  return {{"read_path", read_path},         {"read_text", read_text},
          {"read_arcs", read_arcs},         {"read_matches", read_matches},
          {"read_wins", read_wins},         {"set_names", set_names},
          {"weigh_by_file", weigh_by_file}, {"weigh", weigh},
          {"settled_pairs", settled_pairs}, {"as_digraph", as_digraph},
          {"as_tournament", as_tournament}};
}

}  // namespace tfvs::python

#include "tfvs/report/kernel.hpp"

#include <fmt/format.h>

#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/json.hpp"

namespace tfvs::report {

Report kernel_report(const Instance& instance, std::size_t at_most,
                     const std::optional<solver::VertexKernel>& kernel, const std::string& format) {
  const auto vertices = [](std::size_t count) { return io::counted(count, "vertex", "vertices"); };
  if (!kernel) {
    std::vector<Json::Member> keys{{"status", "none"}};
    for (const char* key : {"digraph6", "order", "budget", "kept", "forced"})
      keys.push_back({key, {}});
    Report none{"None. No feedback vertex set has at most " + vertices(at_most) + ".\n",
                Outcome::failed};
    if (format == "json") none.text = Json::object(keys).line();
    return none;
  }
  // Other programs may not read a tournament without vertices.
  std::vector<Vertex> kept = kernel->kept.members();
  if (const Vertex spare = (instance.digraph.vertices() - kernel->forced).first();
      kept.empty() && spare < instance.digraph.order())
    kept.push_back(spare);
  const Digraph tournament = instance.digraph.induced(kept);
  const auto name = [&](Vertex v) { return instance.names[v]; };
  Report report{io::to_digraph6(tournament) + "\n"};
  if (format == "json") {
    report.text = Json::object({{"status", "kernel"},
                                {"digraph6", io::to_digraph6(tournament)},
                                {"order", kept.size()},
                                {"budget", kernel->budget},
                                {"kept", Json::list(kept, name)},
                                {"forced", Json::list(kernel->forced, name)}})
                      .line();
    return report;
  }
  if (format == "pace")
    report.text = fmt::format("% budget {}\n{}", kernel->budget, io::to_pace(tournament, {}));
  report.notes.push_back(fmt::format(
      "The kernel has {} of the {}, and its budget (the most vertices to remove from it) is {}.",
      io::with_commas(kept.size()), vertices(instance.digraph.order()), kernel->budget));
  return report;
}

}  // namespace tfvs::report

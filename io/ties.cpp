#include "tfvs/io/ties.hpp"

#include <fmt/format.h>

#include "tfvs/core/error.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

std::string first_open_pair(const Instance& instance) {
  const Digraph& digraph = instance.digraph;
  for (Vertex u = 0;; ++u) {
    const Vertex v = (digraph.vertices() - digraph.out(u) - digraph.in(u)).first_from(u + 1);
    if (v < digraph.order())
      return in_quotes(instance.names[u]) + " and " + in_quotes(instance.names[v]);
  }
}

}  // namespace

bool settle_ties(Instance& instance, const std::string& ties, const std::string& file) {
  if (ties == "open") return false;
  if (ties != "break" && ties != "error")
    throw InputError("ties must be open, break or error, and is " + in_quotes(ties));
  const std::size_t open_pairs = instance.digraph.open_pairs();
  if (open_pairs == 0) return false;
  if (ties == "error") {
    throw InputError(
        file, 0,
        fmt::format("{} (tied or unplayed), such as {}; --ties open or --ties break accepts them",
                    counted(open_pairs, "open pair", "open pairs"), first_open_pair(instance)));
  }
  break_ties(instance);
  return true;
}

}  // namespace tfvs::io

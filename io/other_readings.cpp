#include "tfvs/io/other_readings.hpp"

#include "tfvs/io/graphs/adjacency_lists.hpp"
#include "tfvs/io/notation/neighbour_lists.hpp"
#include "tfvs/io/tables/read_table.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

// What --input-format adjacency would take the text for. Empty if that reading does not fit.
std::string as_adjacency_lists(const Source& source) {
  if (is_said_to_be_a_table(source.options)) return "";
  if (could_be_lists_without_colons(source))
    return "each line is a vertex and then those that it beats";
  return could_be_neighbour_lists(source) ? "each list holds the vertices that one vertex beats"
                                          : "";
}

}  // namespace

Instance read_undeclared_table(const Source& source) {
  const Table table(source);
  try {
    return read_table(table, std::nullopt);
  } catch (const InputError& refusal) {
    const std::string meaning = as_adjacency_lists(source);
    if (meaning.empty()) throw;
    throw InputError(std::string(refusal.what()) +
                     "\nIt can also be read in another way:\n  --input-format adjacency  # " +
                     meaning);
  }
}

void warn_of_other_readings(const Source& source, const Instance& read) {
  if (source.options.format || !is_among(read.format, "matches json pairs")) return;
  if (const std::string meaning = as_adjacency_lists(source); !meaning.empty())
    source.note("warning: this could also be adjacency lists, where " + meaning +
                "; if so, add --input-format adjacency");
}

}  // namespace tfvs::io

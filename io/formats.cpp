#include "tfvs/io/formats.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "tfvs/io/ballots/ballot_tables.hpp"
#include "tfvs/io/ballots/blt.hpp"
#include "tfvs/io/ballots/preflib.hpp"
#include "tfvs/io/ballots/ranking_lines.hpp"
#include "tfvs/io/foreign_formats.hpp"
#include "tfvs/io/graphs/adjacency_lists.hpp"
#include "tfvs/io/graphs/arc_list.hpp"
#include "tfvs/io/graphs/digraph6.hpp"
#include "tfvs/io/graphs/dot.hpp"
#include "tfvs/io/graphs/gml.hpp"
#include "tfvs/io/graphs/graph_xml.hpp"
#include "tfvs/io/graphs/line_formats.hpp"
#include "tfvs/io/graphs/matrix_market.hpp"
#include "tfvs/io/graphs/node_link.hpp"
#include "tfvs/io/graphs/pace.hpp"
#include "tfvs/io/graphs/pajek.hpp"
#include "tfvs/io/graphs/tgf.hpp"
#include "tfvs/io/notation/bare_matrices.hpp"
#include "tfvs/io/notation/bracketed.hpp"
#include "tfvs/io/notation/latex.hpp"
#include "tfvs/io/notation/neighbour_lists.hpp"
#include "tfvs/io/tables/read_table.hpp"
#include "tfvs/io/tables/text/json_rows.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs::io {
namespace {

using namespace std::string_view_literals;

template <Instance (*Read)(const Source&)>
void one(const Source& source, const TakeInstance& take) {
  take(Read(source));
}

template <Format Kind>
void table(const Source& source, const TakeInstance& take) {
  take(read_table(Table(source, Kind == Format::json), Kind));
}

void read_any_matrix(const Source& source, const TakeInstance& take) {
  if (is_latex(source)) return read_latex(source, take);
  if (has_bracketed_matrices(source)) return read_bracketed_matrices(source, take);
  if (has_bare_matrices(source)) return read_bare_matrices(source, take);
  take(read_table(Table(source), Format::matrix));
}

void read_any_adjacency(const Source& source, const TakeInstance& take) {
  if (is_dictionary_of_lists(source)) return take(read_dictionary_of_lists(source));
  if (is_list_of_lists(source)) return read_neighbour_lists(source, take);
  read_adjacency_lists(source, take);
}

constexpr std::string_view as_csv = "save it as CSV";
constexpr std::string_view as_graphml =
    "export it as GraphML, or as CSV with a winner and a loser on each row";
constexpr std::string_view as_digraph6 = "use digraph6 (gentourng -z)";

// Where two rows fit a file, the earlier one counts.
// clang-format off
constexpr auto all_formats = std::to_array<InputFormat>({
    {.names = "digraph6", .title = "digraph6", .id = Format::digraph6,
     .is_announced = is_digraph6, .endings = "d6 dig6 digraph6", .has_shape = is_other_nauty_format},
    {.names = "dot", .title = "DOT", .id = Format::dot,
     .is_announced = is_dot, .endings = "dot gv", .read = one<read_dot>},
    {.names = "graphml", .title = "GraphML", .id = Format::graphml,
     .is_announced = is_graphml, .endings = "graphml graphmlz", .read = read_graphml},
    {.names = "gexf", .title = "GEXF", .id = Format::gexf,
     .is_announced = is_gexf, .endings = "gexf", .read = one<read_gexf>},
    {.names = "gml", .title = "GML", .id = Format::gml,
     .is_announced = is_gml, .endings = "gml", .read = read_gml},
    {.names = "pajek net", .title = "a Pajek network", .id = Format::pajek,
     .is_announced = is_pajek, .endings = "net paj pajek", .read = read_pajek},
    {.names = "matrix-market mtx", .title = "Matrix Market", .id = Format::matrix_market,
     .is_announced = is_matrix_market, .endings = "mtx mm", .read = one<read_matrix_market>},
    {.names = "node-link", .title = "node-link JSON", .id = Format::node_link,
     .is_announced = is_node_link, .endings = "cyjs", .read = read_node_link},
    {.names = "blt", .title = "BLT ballots", .id = Format::blt,
     .endings = "blt", .has_shape = is_blt, .read = one<read_blt>},
    {.names = "rankings abif", .title = "rankings", .id = Format::rankings,
     .endings = "abif cvotes", .has_shape = has_ranking_lines, .read = one<read_ranking_lines>},
    {.names = "arcs", .title = "a numbered list of arcs", .id = Format::arcs,
     .has_shape = is_arc_list, .read = one<read_arc_list>},
    {.names = "matrix", .title = "a matrix", .id = Format::matrix,
     .is_announced = is_latex, .endings = "tex",
     .has_shape = [](const Source& text) { return has_bare_matrices(text) || has_bracketed_matrices(text); },
     .read = read_any_matrix},
    {.names = "tgf", .title = "TGF", .id = Format::tgf,
     .endings = "tgf", .has_shape = is_tgf, .read = one<read_tgf>},
    {.names = "upper", .title = "an upper triangle", .id = Format::upper,
     .has_shape = has_upper_triangles},
    {.names = "adjacency adjlist", .title = "adjacency lists", .id = Format::adjacency,
     .is_announced = is_networkx_adjacency, .endings = "adjlist",
     .has_shape = [](const Source& text) { return has_adjacency_lists(text) || is_dictionary_of_lists(text) || has_neighbour_lists(text); },
     .read = read_any_adjacency},
    {.names = "preflib soc soi toc toi wmd", .title = "PrefLib ballots", .id = Format::preflib,
     .is_announced = is_preflib, .endings = "soc soi toc toi wmd", .has_shape = begins_with_a_ballot,
     .read = one<read_preflib>},
    {.names = "pairs", .title = "a list of pairs", .id = Format::pairs,
     .has_shape = has_bracketed_pairs, .read = read_bracketed_pairs},
    {.names = "pace", .title = "a PACE graph", .id = Format::pace,
     .endings = "gr", .has_shape = is_pace, .read = one<read_pace>},
    {.names = "matches edges csv tsv", .title = "a match list", .id = Format::matches,
     .read = table<Format::matches>},
    {.names = "json", .title = "JSON records", .id = Format::json, .read = table<Format::json>},
    {.names = "ranks", .title = "a table of ranks", .id = Format::ranks, .read = one<read_ranks>},
    {.names = "ranks-by-column", .title = "a table of ranks", .id = Format::ranks_by_column,
     .read = one<read_ranks_by_column>},
    {.names = "choices", .title = "a table of choices", .id = Format::choices, .read = one<read_choices>},
    {.names = "choices-by-column", .title = "a table of choices", .id = Format::choices_by_column,
     .read = one<read_choices_by_column>},

    {.title = "graph6 (undirected)", .endings = "g6 graph6", .conversion = as_digraph6},
    {.title = "sparse6 (undirected)", .endings = "s6 sparse6", .conversion = as_digraph6},
    {.title = "a list of edges from nauty's showg or listg", .is_announced = is_showg_edge_list,
     .conversion = "give the digraph6 itself, or the output of showg -A"},
    {.title = "PGN", .is_announced = is_pgn, .endings = "pgn",
     .conversion = "write the White, Black and Result of each game as a row of CSV"},
    {.title = "DIMACS", .is_announced = is_dimacs, .endings = "dimacs col clq",
     .conversion = "keep the two vertices of each arc: awk '$1 == \"a\" { print $2, $3 }'"},
    {.title = "UCINET's DL format", .is_announced = is_ucinet, .endings = "dl", .conversion = as_graphml},
    {.title = "a LEDA graph", .is_announced = is_leda, .endings = "gw lgr leda", .conversion = as_graphml},
    {.title = "LGL", .endings = "lgl", .has_shape = is_lgl, .conversion = as_graphml},
    {.title = "GDF", .is_announced = is_gdf, .endings = "gdf", .conversion = as_graphml},
    {.title = "VNA", .is_announced = is_vna, .endings = "vna", .conversion = as_graphml},
    {.title = "a Tulip graph", .is_announced = is_tulip, .endings = "tlp", .conversion = as_graphml},
    {.title = "TSPLIB", .is_announced = is_tsplib, .endings = "tsp hcp", .conversion = as_graphml},
    {.title = "ARFF", .is_announced = is_arff, .endings = "arff", .conversion = as_csv},
    {.title = "HTML, or XML that is not a graph", .is_announced = is_xml, .endings = "html htm xml svg",
     .conversion = "save the table as CSV, or the graph as GraphML"},
    {.title = "YAML", .endings = "yaml yml", .conversion = "convert it to JSON"},
    {.title = "a workbook, or a zip archive", .signature = "PK\3\4", .conversion = "save it as CSV, or unpack it"},
    {.title = "an old Excel workbook", .signature = "\xd0\xcf\x11\xe0", .conversion = as_csv},
    {.title = "Parquet", .signature = "PAR1\x15", .conversion = as_csv},
    {.title = "Feather", .signature = "ARROW1\0"sv, .conversion = as_csv},
    {.title = "HDF5", .signature = "\x89HDF", .conversion = as_csv},
    {.title = "a NumPy array", .signature = "\x93NUMPY", .conversion = "write it with numpy.savetxt"},
    {.title = "a MATLAB file", .signature = "MATLAB 5.0 MAT-file", .conversion = as_csv},
    {.title = "an SQLite database", .signature = "SQLite format 3\0"sv, .conversion = as_csv},
    {.title = "PDF", .signature = "%PDF-", .conversion = "copy the table out, and save it as CSV"},
});
// clang-format on

[[noreturn]] void refuse(const InputFormat& format, const std::string& file,
                         const std::string& sign) {
  throw InputError(
      file, 0,
      fmt::format("{} {}, which tfvs does not read; {}", sign, format.title, format.conversion));
}

// In lower case, and without a .gz after it.
std::string ending_of(std::string_view file) {
  std::string name = ascii_lower(file.substr(file.rfind('/') + 1));
  if (name.ends_with(".gz")) name.resize(name.size() - 3);
  return name.find('.') == npos ? "" : name.substr(name.rfind('.') + 1);
}

template <class Test>
const InputFormat* first_format(const Test& test) {
  const auto found = std::ranges::find_if(all_formats, test);
  return found == all_formats.end() ? nullptr : &*found;
}

const InputFormat* announced_format(const Source& source) {
  const InputFormat* format = first_format([&](const InputFormat& one) {
    return one.is_announced != nullptr && one.is_announced(source);
  });
  if (format != nullptr && !format->id) refuse(*format, source.name, "this is");
  if (format != nullptr || is_said_to_be_a_table(source.options)) return format;
  const std::string ending = ending_of(source.name);
  format = first_format([&](const InputFormat& one) { return is_among(ending, one.endings); });
  if (format != nullptr && !format->id)
    refuse(*format, source.name, "its ending says that this is");
  return format;
}

}  // namespace

const InputFormat& format_with(Format id) {
  return *first_format([&](const InputFormat& one) { return one.id == id; });
}

const InputFormat* format_of(const Source& source) {
  if (source.options.format) return &format_with(*source.options.format);
  if (source.text != "\n" && first_content(source.text).empty())
    source.fail(0, "the file is empty");
  if (const InputFormat* format = announced_format(source)) return format;
  if (is_said_to_be_a_table(source.options)) return nullptr;
  const InputFormat* format = first_format(
      [&](const InputFormat& one) { return one.has_shape != nullptr && one.has_shape(source); });
  if (format != nullptr && !format->id) refuse(*format, source.name, "this looks like");
  if (format == nullptr) refuse_comment_above_json(source);
  return format;
}

void refuse_binary_formats(std::string_view bytes, const std::string& file) {
  const InputFormat* format = first_format([&](const InputFormat& one) {
    return !one.signature.empty() && bytes.starts_with(one.signature);
  });
  if (format != nullptr) refuse(*format, file, "this is");
}

std::optional<Format> streamed_format_of(const Source& head) {
  if (head.text.find('\0') != npos) return std::nullopt;
  if (const auto format = head.options.format)
    return format == Format::digraph6 || format == Format::upper ? format : std::nullopt;
  if (is_digraph6(head)) return Format::digraph6;
  return begins_many_upper_triangles(head.text) ? std::optional(Format::upper) : std::nullopt;
}

std::vector<std::pair<std::string, Format>> format_names() {
  std::vector<std::pair<std::string, Format>> names;
  for (const InputFormat& format : all_formats) {
    for (std::string_view rest = format.names; !rest.empty();)
      names.emplace_back(take_word(rest), *format.id);
  }
  return names;
}

std::string_view title_of_format(std::string_view name) {
  const InputFormat* format =
      first_format([&](const InputFormat& one) { return is_among(name, one.names); });
  return format == nullptr ? "given" : format->title;
}

}  // namespace tfvs::io

#include <algorithm>

#include "tfvs/cli/job_options.hpp"
#include "tfvs/cli/reading_options.hpp"
#include "tfvs/io/files.hpp"
#include "tfvs/io/text.hpp"
#include "tfvs/report/pictures/digraph_picture.hpp"
#include "tfvs/statement/evaluation/evaluator.hpp"
#include "tfvs/statement/syntax/definition.hpp"
#include "tfvs/statement/types/type_names.hpp"

namespace tfvs::cli {
namespace {

Vertex root_of(const Arguments& arguments, const Instance& instance) {
  const std::string name = arguments.text("--root");
  const auto found = std::ranges::find(instance.names, name);
  if (found != instance.names.end()) return static_cast<Vertex>(found - instance.names.begin());
  throw InputError("--root: no vertex is called " + io::in_quotes(name) +
                   "; `tfvs convert` shows their names");
}

Mask evaluated_set(const statement::StatementText& text, const SmallDigraph& digraph,
                   const statement::Bindings& bindings, const Stop& stop) {
  const auto expression = statement::Statement::parse(text, nullptr, bindings);
  if (const statement::Node& root = expression.node(); root.type != statement::Type::set)
    expression.source->fail(root.span, type_mismatch(root.type, statement::Type::set));
  statement::Evaluator evaluator(stop);
  evaluator.set_digraph(digraph);
  return std::get<Mask>(evaluator.value_of(expression, bindings));
}

report::DrawingOptions drawing_options_of(const Arguments& arguments, const Instance& instance,
                                          const SmallDigraph& digraph, const Stop& stop) {
  report::DrawingOptions options;
  statement::Bindings bindings;
  for (Vertex v = 0; v < digraph.order(); ++v) {
    options.names.push_back(instance.caption(v));
    bindings.push_back({instance.names[v], statement::Type::vertex, v, true});
  }
  if (arguments.has("--layout")) {
    const auto& names = report::layout_names;
    options.layout = static_cast<report::Layout>(
        std::ranges::find(names, arguments.text("--layout")) - names.begin());
  }
  if (arguments.has("--root")) {
    options.root = root_of(arguments, instance);
    if (!options.layout) options.layout = report::Layout::layers;
    options.marks.push_back({"root", only(*options.root)});
    bindings.push_back({"root", statement::Type::vertex, *options.root});
  }
  const auto definitions = statement::definitions_from(arguments.list("--define"), "--define");
  for (const std::string& text : arguments.list("--highlight")) {
    options.marks.push_back(
        {text, evaluated_set({text, "--highlight", "", definitions, class_of(arguments)}, digraph,
                             bindings, stop)});
  }
  if (options.marks.size() > report::mark_colours.size()) {
    throw InputError("a drawing has " + std::to_string(report::mark_colours.size()) +
                     " colours, and each --highlight and --root takes one");
  }
  return options;
}

int run_draw(const Arguments& arguments) {
  const Interruptible interruptible;
  const Stop stop = with_time_limit(interruptible.stop(), arguments);
  const Instance instance = weighted_instance_of(arguments, stop);
  note_settled_pairs(instance);
  const SmallDigraph digraph = member_of(instance, arguments);
  const report::Scene scene =
      report::drawing_of(digraph, drawing_options_of(arguments, instance, digraph, stop));
  print(arguments.text("--format") == "tikz" ? report::tikz_of(scene) : report::svg_of(scene));
  return exit_done;
}

}  // namespace

Command draw_command() {
  return {
      "draw",
      "Draw a tournament as SVG, or as TikZ for a paper",
      Options{
          {"FILE", "", "One tournament of up to 64 vertices, in any format; - is standard input"},
          {"--layout",
           "L",
           "How to draw it, as described below (default: what is readable at its size)",
           {report::layout_names.begin(), report::layout_names.end()}},
          {"--highlight",
           "EXPR",
           "Colour a set of vertices, such as 'V - banks' or '{0, 3}'; may be repeated",
           {},
           Option::Times::any},
          {"--root", "V", "Colour this vertex, draw layers from it, and call it root in EXPR"},
          {"--format", "F", "The output format (default svg)", {"svg", "tikz"}},
          class_option(),
          define_option,
          time_limit_option} +
          reading_options(),
      {"tfvs generate paley 7 | tfvs draw - > paley.svg",
       "tfvs generate paley 11 | tfvs draw - --layout order --root 0 --highlight 'out(root)' "
       "--format tikz > paley.tex"},
      run_draw,
      "To draw one tournament from a file of many: sed -n 3p FILE | tfvs draw - > third.svg\n\n"
      "Layouts:\n"
      "  order: the vertices in a row, and of a tournament only the arcs that point backward.\n"
      "  matrix: the adjacency matrix, sorted by the cycles of an automorphism if there is one.\n"
      "  circle: the vertices on a circle, with all arcs.\n"
      "  layers: a row for each distance to the root."};
}

}  // namespace tfvs::cli

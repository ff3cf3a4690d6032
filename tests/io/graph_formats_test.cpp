// Graph files as other programs write them, each with the digraph that it stands for.

#include "readings.hpp"
#include "support.hpp"

namespace tfvs {

TEST_CASE("JSON with nodes and edges is a graph, whichever program wrote it") {
  for (const char* name : {"json-graph.json", "graphology.json", "tuple-nodes.json",
                           "from-to-attributes.json", "data-attribute.json"}) {
    CAPTURE(name);
    CHECK(sizes_in(fault_file(name)) == "3/3/1");
  }
  CHECK(arcs_in(fault_file("json-graph.json")) == "ash>elm elm>fir fir>ash");
  const std::string one_arc =
      R"({"nodes": {"a": {}, "b": {"label": "B"}}, "edges": [{"source": "a", "target": "b"}]})";
  CHECK(sizes_in(R"({"graphs": [)" + one_arc + "," + one_arc + "]}") == "2/1/0 2/1/0");
  CHECK(arcs_in(R"({"data": {"network": )" + one_arc + "}}") == "a>b");
  CHECK(arcs_in(R"({"nodes": ["a", "b"], "edges": [["b", "a"]]})") == "b>a");
}

TEST_CASE("settings for nodes and edges are no graph, and unused results get a warning") {
  const std::string graph = R"("nodes": ["a", "b"], "edges": [{"from": "a", "to": "b")";
  CHECK(sizes_in("{" + graph +
                 R"(}], "options": {"nodes": {"size": 1}, "edges": {"arrows": "to"}}})") ==
        "2/1/0");
  CHECK_THAT(notes_on(R"({"data": {)" + graph + R"(, "winner": "b"}]}})"),
             Contains("warning: the links have a key such as"));
}

TEST_CASE("an undirected edge is refused by name") {
  CHECK_THROWS_WITH(sizes_in(fault_file("json-graph-undirected-edge.json")),
                    Contains(R"(the edge between "c" and "a" is undirected)"));
  CHECK_THROWS_WITH(sizes_in(fault_file("undirected-edge.graphml")),
                    Contains(R"(the edge between "fir" and "ash" is undirected)"));
  CHECK_THROWS_WITH(
      sizes_in(R"({"options": {"type": "undirected"}, "nodes": [{"key": "a"}], "edges": []})"),
      Contains("this graph is undirected"));
}

TEST_CASE("a mutual edge is an arc each way") {
  CHECK(sizes_in(fault_file("mutual.gexf")) == "3/3/1");
  CHECK(arcs_in(R"(<gexf><graph><node id="a"/><node id="b"/>)"
                R"(<edge source="a" target="b" type="mutual"/></graph></gexf>)",
                with_flags()) == "a>b b>a");
}

TEST_CASE("an arrowhead that is not at the target alone gets a warning") {
  for (const char* name : {"yed-arrow-at-source.graphml", "yed-no-arrow.graphml"}) {
    CAPTURE(name);
    CHECK_THAT(notes_on(fault_file(name)),
               StartsWith("warning: 1 edge is drawn") && Contains(R"("fir" beats "ash")"));
  }
  const auto gml_with = [](const std::string& graphics) {
    return "graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 graphics [ " +
           graphics + " ] ] ]";
  };
  CHECK_THAT(notes_on(gml_with(R"(sourceArrow "standard")")), Contains("arrowhead"));
  CHECK(notes_on(gml_with(R"(targetArrow "standard")")).empty());
}

TEST_CASE("a negative entry is a loss in a skew matrix, and else an arc with a warning") {
  CHECK(sizes_in(fault_file("skew.net")) == "3/3/0");
  CHECK(notes_on(fault_file("skew.net")).empty());
  CHECK(sizes_in(fault_file("negative.mtx")) == "3/3/1");
  CHECK_THAT(notes_on(fault_file("negative.mtx")), Contains("whatever its sign"));
}

TEST_CASE("no name is lost or misspelt") {
  CHECK_THROWS_WITH(sizes_in(fault_file("repeated-vertex.net")),
                    StartsWith("file:4:") && Contains("listed twice"));
  CHECK(arcs_in(fault_file("entities.gml")) == "Müller>André");
  CHECK(arcs_in(R"(graph [ directed 1 node [ id 1 label "&Omega;&yuml;&euro;" ])"
                R"( node [ id 2 label "R&D; &-;" ] edge [ source 1 target 2 ] ])") ==
        "Ωÿ€>R&D; &-;");
  CHECK_THROWS_WITH(sizes_in(fault_file("latin2.graphml")), Contains("ISO-8859-2"));
}

TEST_CASE("weights that GraphML gives by default are reported as unused") {
  CHECK_THAT(notes_on(fault_file("default-weight.graphml")),
             Contains("weights of the arcs") && Contains("weights of the vertices"));
}

TEST_CASE("a comment in JSON is named as the fault") {
  CHECK_THROWS_WITH(sizes_in(fault_file("commented.json")),
                    StartsWith("file:1:") && Contains("// exported"));
}

}  // namespace tfvs

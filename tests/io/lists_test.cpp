// Digraphs as lists of numbers, which other programs print and which look like tables.

#include "readings.hpp"
#include "support.hpp"
#include "tfvs/io/digraph_lines.hpp"

namespace tfvs {

TEST_CASE("GAP's lists of out-neighbours are not taken for matches") {
  const std::string text = fault_file("out-neighbours.txt");
  CHECK(arcs_in(text) == "1>2 1>3 2>3 2>4 3>4 4>1");
  CHECK(sizes_in(text, with_flags("--input-format adjacency")) == "4/6/1");
  CHECK_THAT(notes_on(text), Contains("that of vertex 1"));
  CHECK(arcs_in("[[1, 2], [2], []]") == "0>1 0>2 1>2");
  CHECK(sizes_in("[ [ 2 .. 4 ], [ 3, 4 ], [ 4 ], [  ] ]") == "4/6/0");
  CHECK(sizes_in("[ [ 2 .. 3 ], [ 3, 4 ], [ 4, 5 ], [ 1, 5 ], [ 1, 2 ] ]") == "5/10/2");
  CHECK(sizes_in("D := Digraph([ [ 2 ], [ 3 ],\n  [ 1 ] ]);") == "3/3/1");
  CHECK(sizes_in("[[2],[3],[1]]\n[[2,3],[3],[]]\n") == "3/3/1 3/3/0");
  CHECK(sizes_in("[[2,3,4],[3,4,5],[4,5,6],[5,6],[6,1],[1,2]]") == "6/15/2");
  CHECK_THROWS_WITH(sizes_in("[[2],\n[7]]", with_flags("--input-format adjacency")),
                    StartsWith("file:2:") && Contains("\"7\" is not one of the 2 vertices"));
}

TEST_CASE("rows that are adjacency lists as well are read as rows, with a warning") {
  for (const auto& [name, as_rows] :
       {std::pair{"out-neighbours-regular.txt", "5/5/0"}, {"three-columns.txt", "5/4/0"}}) {
    const std::string text = fault_file(name);
    CHECK(sizes_in(text) == as_rows);
    CHECK_THAT(notes_on(text), Contains("warning") && Contains("--input-format adjacency"));
    CHECK(sizes_in(text, with_flags("--input-format adjacency")) == "5/10/2");
    CHECK_THAT(notes_on(text, with_flags("--input-format matches")), !Contains("adjacency"));
  }
  CHECK_THAT(notes_on("{[2,3],[3,4],[4,5],[1,5],[1,2]}"), Contains("--input-format adjacency"));
  for (const char* rows : {"0 1\n1 2\n2 0\n", "a b 1\nb c 1\nc a 1\n", "[[0, 1], [1, 2], [2, 0]]"})
    CHECK_THAT(notes_on(rows), !Contains("adjacency"));
  CHECK_THROWS_WITH(sizes_in("a b c d\nb c d\nc d\nd\n"), Contains("\n  --input-format adjacency"));
}

TEST_CASE("a mark at the end of each adjacency list is no vertex") {
  const std::string text = fault_file("lists-below-order.txt");
  CHECK(arcs_in(text, with_flags()) == "1>2 1>3 2>3 3>1");
  CHECK(sizes_in(text, with_flags("--input-format adjacency")) == "3/4/1");
  CHECK(arcs_in("0: 1 2 -1\n1: 2 -1\n2: -1\n") == "0>1 0>2 1>2");
  CHECK(arcs_in("n=3\n1: 0\n2: 1 0\n") == "1>0 2>0 2>1");
  CHECK_THAT(notes_on("1: 2 0\n2: 0\n"), Contains("warning: each list ends in 0"));
  CHECK_THROWS_WITH(sizes_in("Cup\n1: 2\n2: 3\n", with_flags("--input-format adjacency")),
                    StartsWith("file:1:") && Contains("\"Cup\""));
}

TEST_CASE("arcs may stand below the numbers of vertices and of arcs") {
  CHECK(sizes_in(fault_file("order-then-arcs.txt")) == "3/3/1");
  CHECK(sizes_in("5\n1 2\n2 5\n5 1\n") == "5/3/1");
  CHECK(arcs_in("3\n2\n1 2\n3 2\n") == "1>2 3>2");
  CHECK(sizes_in("4 3\n1 2\n2 4\n4 1\n", with_flags("--input-format arcs")) == "4/3/1");
  CHECK_THROWS_WITH(sizes_in("2024\n1 2\n2 3\n3 1\n"), Contains("not like the others"));
  CHECK_THAT(notes_on("3\n1\n1 2 0.5\n"), Contains("taking 0") && Contains("weights of the arcs"));
  CHECK_THROWS_WITH(sizes_in("3\n3\n0 1\n1 2\n"), Contains("truncated"));
  CHECK_THROWS_WITH(sizes_in("3\n0 1\n1 3\n"), StartsWith("file:3:"));
}

TEST_CASE("a heading above a list in brackets is skipped with a note") {
  const std::string text = fault_file("headed-pairs.txt");
  CHECK(sizes_in(text) == "3/3/1 3/3/0");
  CHECK_THAT(notes_on(text), Contains("2 lines") && Contains("Solution 1"));
  CHECK(sizes_in("T1: [(0,1),(1,2),(2,0)]\nT2: [(0,1)]\n") == "3/3/1 2/1/0");
  CHECK(sizes_in("# one\n[[0,1,0],[0,0,1],[1,0,0]]\n# two\n[[0,1],[0,0]]\n") == "3/3/1 2/1/0");
}

TEST_CASE("values may follow digraph6, but a second digraph may not") {
  const std::string text = fault_file("digraph6-with-values.txt");
  CHECK(sizes_in(text) == "3/3/1 3/3/0");
  CHECK_THAT(notes_on(text), Contains("values"));
  CHECK(sizes_in("&BP_,1\n&BX?\tfvs=0\n") == "3/3/1 3/3/0");
  CHECK(io::parse_member("&BP_ 1") == io::parse_member("&BP_"));
  CHECK_THROWS_WITH(sizes_in("&BP_\n&BP_ &BX?\n"), StartsWith("file:2:"));
}

}  // namespace tfvs

#include "tfvs/io/read.hpp"

#include <algorithm>

#include "readings.hpp"
#include "support.hpp"
#include "tfvs/io/tables/weights_file.hpp"

namespace tfvs {
namespace {

Weights weights_in(const std::string& bytes) {
  Instance instance = parse_instance("a,b\nb,c\n", "file");
  WeightsFile(bytes, "weights", {}).apply_to(instance);
  return instance.weights;
}

// Of text that is Latin-1.
std::string utf16(const std::string& text) {
  std::string bytes = "\xff\xfe";
  for (const char c : text) bytes += {c, '\0'};
  return bytes;
}

}  // namespace

TEST_CASE("the same results read alike in every layout") {
  const char* const ballots =
      "# NUMBER ALTERNATIVES: 3\n# ALTERNATIVE NAME 1: A\n# ALTERNATIVE NAME 2: B\n"
      "# ALTERNATIVE NAME 3: C\n2: 1,2\n1: 2,1\n1: 2,3\n5: {1,3}\n";
  for (const char* text : {
           "A,B\nB,C\n",
           "Loser;WINNER\r\nB;A\r\nC;B\r\n",
           "Spring cup\n\nwinner\tloser\r \"A\" \t B\r\rB\tC\rC\tB\rB\tC",
           "\ufeffDay,HomeTeam,AwayTeam,FTHG,FTAG\n1/2,A,B,2,1\n2/2,C,B,0,10\n3/2,A,C,1,1\n",
           "white,black,result\nA,B,1-0\nC,B,0–1\nA,C,½-½\n",
           "A,B,2:1\nB,C,10:9\n",
           "left,right,winner\nA,B,left\nC,B,right\nA,C,tie\n",
           "home,away,res\nA,B,H\nC,B,A\nA,C,D\n",
           "p1,p2,winner\nA,B,A\nC,B,B\n",
           ",A,B,C\nA,x,3,1\nB,2,NA,1\nC,1,0,-\n",
           ",a,b,c\nA,,1,0\nB,0,,1\nC,0,0,\n",
           "digraph { A -> B -> C [color=red] }",
           "/* { */ digraph \"{\" { A -> {B}; subgraph s { C -> B [dir=back] } }",
           ballots,
       }) {
    CAPTURE(text);
    CHECK(arcs_in(text) == "A>B B>C");
  }
}

TEST_CASE("a stray quotation mark swallows no row") {
  const std::string rest = "\nb,a,ok\nb,a,he said \"wow\"\nb,c,fine\n";
  for (const char* comment :
       {R"("great" game)", R"("a" and "b" played)", R"("Bob "Red"")", R"(5" tall)",
        R"("Bob "Red" Jones, again")", "\"said \"hi\" and\nc,d,left\""}) {
    CAPTURE(comment);
    CHECK(arcs_in(std::string("winner,loser,comment\na,b,") + comment + rest) == "b>a b>c");
  }
  CHECK(arcs_in("winner,loser\n\"Bob \"Red\" Jones, Jr\" , \"Al\" Smith\n") ==
        "Bob \"Red\" Jones, Jr>Al Smith");
}

TEST_CASE("wide encodings and Windows-1252 are decoded, and damage in them is refused") {
  using namespace std::string_literals;
  CHECK(arcs_in("\x80\x9f,\x8a\xff\n") == "€Ÿ>Šÿ");
  CHECK(arcs_in("\xfe\xff\xd8\x3d\xde\x00\x00,\x20\xac"s) == "😀>€");
  CHECK(arcs_in("\xff\xfe\0\0\0\xf6\1\0,\0\0\0\xac\x20\0\0"s) == "😀>€");
  for (const std::string& bytes : {"a,b\n\x81,b"s, utf16("a,b\n") + "x",
                                   utf16("a,b\n") + "\x3d\xd8,\0"s, utf16("a,b\n") + "\0\xde"s})
    CHECK_THROWS_WITH(arcs_in(bytes), StartsWith("file:2: neither UTF-8 nor valid"));
}

TEST_CASE("names survive every encoding and format") {
  CHECK(arcs_in("winner,loser\n\xc5land,b\n") == "Åland>b");
  CHECK(arcs_in(utf16("winner,loser\r\n\xc5land,b\r\n")) == "Åland>b");
  CHECK(arcs_in("digraph {\u00a0Åland -> b }") == "Åland>b");
  CHECK(arcs_in("winner,loser\n\"<b>&\"\"x\"\"\",=1+1\n") == "<b>&\"x\">=1+1");
  CHECK(arcs_in("# NUMBER ALTERNATIVES: 2\n# ALTERNATIVE NAME 1: a: {b, c}\n# ALTERNATIVE NAME 2: "
                "d\n1: 1,2\n") == "a: {b, c}>d");
  const Instance twins = parse_instance(
      "# NUMBER ALTERNATIVES: 2\n# ALTERNATIVE NAME 1: a\n# ALTERNATIVE NAME 2: a\n1: 1,2\n",
      "file");
  CHECK(twins.names[0] != twins.names[1]);
}

TEST_CASE("a ballot says nothing about what it omits, unless asked to") {
  const std::string ballot = "# NUMBER ALTERNATIVES: 3\n1: {1,2}\n";
  CHECK(parse_instance(ballot, "file").digraph.open_pairs() == 3);
  CHECK(arcs_in(ballot, {.unranked_last = true}) == "1>3 2>3");
}

TEST_CASE("PACE takes comments anywhere and empty lines for vertices that beat no one") {
  CHECK(arcs_in("% a\n3 2 0\n% b\n\n1 3\n% c\n\n") == "2>1 2>3");
}

TEST_CASE("what was assumed is said") {
  CHECK_THAT(notes_on("Home,Away,FTHG,FTAG\nA,B,1,0\n"), Contains("FTHG") && Contains("FTAG"));
  for (const std::string twin : {"ab", "A B", "AB."}) {
    CHECK_THAT(notes_on("winner,loser\nAB,C\nC," + twin + "\n"), Contains("warning"));
  }
}

TEST_CASE("flags settle what the content leaves open") {
  const std::string text = "a,b,s1,s2,t1,t2\nA,B,1,0,0,1\nB,C,2,1,0,3\n";
  CHECK_THROWS_WITH(arcs_in(text), Contains("--scores s1,s2") && Contains("--scores t1,t2"));
  CHECK(arcs_in(text, {.columns = {{"a", "b"}, false, {"t1", "6"}}}) == "B>A C>B");
  CHECK(arcs_in("010\n001\n100\n", {Format::matrix}) == "1>2 2>3 3>1");
}

TEST_CASE("bad input is refused with file, line and cause") {
  const std::vector<std::array<std::string, 3>> cases{
      {"&D][WO\n", "file:1:", "truncated"},
      {"+D][WO?\n", "file:1:", "`+` dialect"},
      {"DQc\n", "file:1:", "graph6, which is undirected"},
      {"&~~?@????\n", "file:1:", "limit"},
      {"11\n", "file:1:", "truncated"},
      {"2000000000 0 0\n", "file:1:", "limit"},
      {"# NUMBER ALTERNATIVES: 2000000000\n1: 1,2\n", "file:1:", "limit"},
      {"# NUMBER ALTERNATIVES: 2\n1: 1,3\n", "file:2:", "3"},
      {"2 1 0\n1\n\n", "file:2:", "loop"},
      {"2 2 0\n2\n1\n", "file:3:", "2-cycle"},
      {"3 3 0\n2\n3\n", "file:3:", "truncated"},
      {"winner,loser\nA,B\nC\n", "file:3:", "truncated"},
      {"winner,loser\nA,A\n", "file:2:", "loop"},
      {"home,away\nA,B\nB,C\n", "file:1:", "--winner"},
      {"Away,Score\nA,2-0\nB,1-1\nC,0-3\n", "file:1:", "--winner"},
      {"digraph {\na -> b\nb -> a }", "file:", "2-cycle"},
      {"digraph {\na -> \"b }", "file:2:", "not closed"},
      {"graph { a -- b }", "file:1:", "undirected"},
      {"", "file:", "empty"},
  };
  for (const auto& one : cases) {
    CAPTURE(one[0]);
    CHECK_THROWS_WITH(arcs_in(one[0]), StartsWith(one[1]) && Contains(one[2]));
  }
}

TEST_CASE("weights are read exactly") {
  CHECK(weights_in("a,1\nb,0.25\nc,2e1\n") == Weights{100, 25, 2000});
  CHECK(weights_in("Name;Weight\r\nc;3\r\nb;1,5\r\na;0\r\n") == Weights{0, 15, 30});
  CHECK(weights_in("weight,name,note\n1,a,x\n2,b,y\n3,c,z\n") == Weights{1, 2, 3});
  CHECK(weights_in("a,9007199254740993\nb,0\nc,0\n")[0] == 9007199254740993);
  CHECK_THROWS_WITH(weights_in("a,1\nb,-1\nc,1\n"),
                    StartsWith("weights:2:") && Contains("negative"));
  CHECK_THROWS_WITH(weights_in("a,1\nb,1e19\nc,1\n"), Contains("overflow"));
  CHECK_THROWS_WITH(weights_in("a,1\nb,1\nc,1\nd,1\n"), Contains("unknown name \"d\""));
  CHECK_THROWS_WITH(weights_in("a,1\nb,1\nc,1\nb,1\n"), Contains("repeated name \"b\""));
  CHECK_THROWS_WITH(weights_in("a,1\nb,1\n"), Contains("missing weight for \"c\""));
  CHECK_THROWS_WITH(weights_in("a;1,250\nb;1\nc;1\n"), Contains("ambiguous"));
  CHECK_THROWS_WITH(weights_in("name,weight\na,1,5\nb,1\nc,1\n"), StartsWith("weights:"));
}

TEST_CASE("ties are broken by balance and then by name") {
  Instance instance = parse_instance("z,y\nb,y\nz,a\n", "file");
  break_ties(instance);
  const auto beats = [&](const char* winner, const char* loser) {
    const auto vertex = [&](const char* name) {
      return static_cast<Vertex>(std::ranges::find(instance.names, name) - instance.names.begin());
    };
    return instance.digraph.has_arc(vertex(winner), vertex(loser));
  };
  CHECK((beats("z", "b") && beats("b", "a") && beats("a", "y")));
  instance = parse_instance("q,x\np,y\n", "file");
  break_ties(instance);
  CHECK((beats("p", "q") && beats("x", "y")));
}

}  // namespace tfvs

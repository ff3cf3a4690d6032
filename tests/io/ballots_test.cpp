#include <fmt/format.h>
#include <fmt/ranges.h>

#include "readings.hpp"
#include "support.hpp"

namespace tfvs {

TEST_CASE("lines of rankings are ballots, and not matches") {
  CHECK(arcs_in(fault_file("ballots-counted.txt")) == "ash>elm elm>fir fir>ash");
  CHECK(arcs_in(fault_file("ballots-spaced.txt")) == "ash>elm ash>fir elm>fir");
  CHECK_THAT(notes_on(fault_file("ballots-counted.txt")),
             Contains("7 voters") && Contains("3 voters with ash > elm > fir"));
}

TEST_CASE("the same rankings read alike in every notation") {
  for (const char* text : {
           "3 c>a=b\n2 a>b>c\n",
           "3: c > a = b\n2: a > b > c\n",
           "3\tc > {a, b}\n2\ta > b > c\n",
           "3 voters: c>a=b\n2 voters: a>b>c\n",
           "3x c>a=b\n2x a>b>c\n",
           "3,c>a=b\n2,a>b>c\n",
           "c>a=b 3\na>b>c 1\na>b>c 1\n",
           "c>a=b: 3\na>b>c: 2\n",
           "3: c, {a, b}\n2: a, b, c\n",
           "Ann: c > a = b\nBo: c > a > b\nCy: a > b > c\n",
           "{\"title\": \"x\"}\n=C:[c]\n3: C/5 > a/1 = \"b\"/1 # most\n2:b/2,a/3,[c]/0\n",
           "#/Candidates: a; b; c\n#/Weight allowed: true\nx, y || c > a = b ^3\na > b > c * 2\n",
           "3 1\n3 3 1=2 0\n2 1 2 3 0\n0\n\"a\" \"b\" \"c\"\n\"Title\"\n",
           "4 1, # four\n-4,\n(x) 3 4 3 - 1=2 0,\n2 1 2 3 1 0,\n0,\na\nb\nc\nd\nTitle\n",
           "3 1\n[nick A B C]\n3 C A=B 0\n2 A B C 0\n0\n\"a\"\n\"b\"\n\"c\"\n",
       }) {
    CAPTURE(text);
    CHECK(arcs_in(text) == "a>b c>a c>b");
  }
}

TEST_CASE("a number in a name is no count, and a score or a time makes no ballot") {
  CHECK(arcs_in("12 Monkeys > Up > Apollo 13\nApollo 13 > 12 Monkeys\nUp > 12 Monkeys\n") ==
        "Up>Apollo 13");
  CHECK(arcs_in("1 > 2 > 3\n") == "1>2 1>3 2>3");
  for (const char* text : {"a > b\nb > c\n", "a > b 2:1\nb > c 3:0\n", "a -> b\nb -> c\n"})
    CHECK(parse_instance(text, "file").format == "matches");
}

TEST_CASE("what was assumed about ballots is said") {
  CHECK_THAT(notes_on("2: a>b>c\n5: c\n"), Contains("--unranked last"));
  CHECK(arcs_in("2: a>b>c\n5: c\n", with_flags("--unranked last")) == "a>b c>a c>b");
  CHECK_THAT(notes_on("1: a>b>c\n2: b>a>c\n3: c>a>b\n"), Contains("only number the lines"));
  CHECK_THAT(notes_on("a>b>c\nb>c>b\n"), Contains("more than once, as on line 2"));
  CHECK_THAT(notes_on("a>b>c ^5\n"), Contains("weights after ^ are not used"));
  CHECK_THAT(notes_on("2 1\n-2\n1 1 2 0\n0\n\"a\"\n\"b\"\n"), Contains("\"b\" has withdrawn"));
}

TEST_CASE("BLT is read with the names of its candidates") {
  CHECK(arcs_in(fault_file("ballots.blt")) == "ash>elm ash>fir elm>fir");
  CHECK(arcs_in("2 1\n1 2 1 0\n0\n\"Al \"\"Red\"\" Bo\" \"Greens\"\n\"Cy\" \"\"\nWard 1\n") ==
        "Cy>Al \"Red\" Bo (Greens)");
  CHECK(arcs_in("2 1\n1 2 1 0\n0\n\"Lee\"\n\"Lee\"\n") == "Lee (#2)>Lee (#1)");
}

TEST_CASE("damaged ballots are refused with their line and the cause") {
  for (const auto& [format, text, place, cause] : std::vector<std::array<std::string, 4>>{
           {"rankings", "a>b>c\nb>c>\n", "file:2:", "a name is missing"},
           {"rankings", "Poll\na>b>c\n", "file:1:", "stands alone"},
           {"rankings", "0.5: a>b>c\n", "file:1:", "whole number of voters"},
           {"rankings", "4611686018427387000: a>b\n9000: b>a\n", "file:2:", "overflows"},
           {"blt", "2 1\n1 1 3 0\n0\n", "file:2:", "\"3\" is not one of the 2 candidates"},
           {"blt", "2 1\n1 1 2\n0\n", "file:2:", "must end in 0"},
           {"blt", "2 1\n1 1 2 0\n", "file:2:", "truncated file"},
           {"blt", "3 1\n1 1 2 0\n0\n\"a\"\n\"b\"\n", "file:5:", "names 2 of its 3"},
           {"blt", "2000000000 1\n", "file:1:", "limit"},
       }) {
    CAPTURE(text);
    CHECK_THROWS_WITH(arcs_in(text, with_flags("--input-format " + format)),
                      StartsWith(place) && Contains(cause));
  }
  CHECK_THROWS_WITH(arcs_in("2: a>b>c\n1: b,c\n"), StartsWith("file:2:") && Contains("comma"));
}

}  // namespace tfvs

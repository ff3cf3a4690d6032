#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <sstream>

#include "readings.hpp"
#include "support.hpp"
#include "tfvs/io/text.hpp"

namespace tfvs {
namespace {

// The flags that the refusal of a text offers.
std::vector<std::string> offers_for(const std::string& text) {
  std::vector<std::string> offers;
  try {
    parse_instance(text, "file", with_flags());
  } catch (const InputError& error) {
    const std::string message = io::fitted_to_screen(error.what());
    for (io::Lines lines(message); lines.next();) {
      if (lines.text().starts_with("--"))
        offers.emplace_back(lines.text().substr(0, lines.text().find("  #")));
    }
  }
  return offers;
}

// For each voter, the rank of each item from 1, or 0 if the voter omits it.
using RanksOfVoters = std::vector<std::vector<std::size_t>>;

std::string majorities_of(const RanksOfVoters& voters, bool unranked_last) {
  std::vector<std::string> arcs;
  const auto prefers = [&](std::size_t u, std::size_t v) {
    return std::ranges::count_if(voters, [&](const std::vector<std::size_t>& rank) {
      return rank[u] > 0 && (rank[v] == 0 ? unranked_last : rank[u] < rank[v]);
    });
  };
  for (std::size_t u = 0; u < voters[0].size(); ++u) {
    for (std::size_t v = 0; v < voters[0].size(); ++v) {
      if (prefers(u, v) > prefers(v, u)) arcs.push_back(fmt::format("i{}>i{}", u + 1, v + 1));
    }
  }
  return fmt::format("{}", fmt::join(arcs, " "));
}

// One ballot, with `next` between its ranks and = within them.
std::string ballot_text(const std::vector<std::size_t>& rank, const char* prefix,
                        const char* next) {
  std::vector<std::string> groups;
  for (std::size_t place = 1; place <= rank.size(); ++place) {
    std::vector<std::string> tied;
    for (std::size_t v = 0; v < rank.size(); ++v) {
      if (rank[v] == place) tied.push_back(prefix + std::to_string(v + 1));
    }
    if (!tied.empty()) groups.push_back(fmt::format("{}", fmt::join(tied, "=")));
  }
  return fmt::format("{}", fmt::join(groups, next));
}

// The name of each format of ballots, with a file in it.
std::map<std::string, std::string> ballot_files(const RanksOfVoters& voters) {
  const std::size_t order = voters[0].size();
  const auto cell = [](std::size_t rank) { return rank == 0 ? "," : "," + std::to_string(rank); };
  std::map<std::string, std::string> files{{"ranks", "voter"},
                                           {"blt", fmt::format("{} 1\n", order)}};
  std::string names;
  for (std::size_t v = 0; v < order; ++v) {
    names += fmt::format("\"i{}\"\n", v + 1);
    files["ranks"] += fmt::format(",i{}", v + 1);
    files["ranks-by-column"] += fmt::format("\ni{}", v + 1);
    for (const std::vector<std::size_t>& rank : voters) files["ranks-by-column"] += cell(rank[v]);
  }
  files["choices"] = "voter";
  for (std::size_t place = 1; place <= order; ++place)
    files["choices"] += fmt::format(",choice {}", place);
  for (const std::vector<std::size_t>& rank : voters) {
    files["rankings"] += "1: " + ballot_text(rank, "i", " > ") + "\n";
    files["blt"] += "1 " + ballot_text(rank, "", " ") + " 0\n";
    files["choices"] += "\nv," + ballot_text(rank, "i", ",");
    files["ranks"] += "\nv";
    for (const std::size_t place : rank) files["ranks"] += cell(place);
  }
  files["blt"] += "0\n" + names;
  std::vector<std::string> rows(order);
  for (const std::vector<std::size_t>& rank : voters) {
    std::istringstream choices(ballot_text(rank, "i", " "));
    for (std::string& row : rows) {
      std::string choice;
      choices >> choice;
      row += "," + choice;
    }
  }
  for (std::size_t place = 1; place <= order; ++place)
    files["choices-by-column"] += fmt::format("choice {}{}\n", place, rows[place - 1]);
  return files;
}

}  // namespace

TEST_CASE("every format of ballots gives the majorities that a plain count gives") {
  Random random(27);
  for (int round = 0; round < 200; ++round) {
    const std::size_t order = 2 + random.below(7);
    RanksOfVoters voters(1 + random.below(9), std::vector<std::size_t>(order));
    for (std::vector<std::size_t>& ranks : voters) {
      // The first voter omits nothing, so that every file has every item.
      for (std::size_t& rank : ranks)
        rank = &ranks != voters.data() && random.chance(0.3) ? 0 : 1 + random.below(order);
    }
    const bool unranked_last = random.chance(0.5);
    for (const auto& [format, text] : ballot_files(voters)) {
      ReadOptions options = with_flags("--input-format " + format);
      options.unranked_last = unranked_last;
      if (format == "ranks-by-column") options.dialect.has_header = false;
      INFO(text);
      CHECK(arcs_in(text, options) == majorities_of(voters, unranked_last));
    }
  }
}

TEST_CASE("a table that could be ballots is asked about, and the first offer reads it") {
  const std::string ranks = "--input-format ranks";
  const std::string choices = "--input-format choices";
  const std::string by_column = "--input-format choices-by-column";
  for (
      const auto& [text, flags] : std::vector<std::pair<std::string, std::string>>{
          {fault_file("ballots-by-row.csv"), ranks},
          {fault_file("ballots-by-column.csv"), "--input-format ranks-by-column"},
          {"ash;elm;fir\n1;2;3\n1;2;\n2;1;3\n1;1;2\n", ranks},
          {"Timestamp,ash,elm,fir,Comment\n9:00,1st,2nd,3rd,\n9:05,1st,2nd,3rd,fine\n", ranks},
          {"ash,elm,fir,count\n1,2,3,5\n3,2,1,2\n2,3,1,2\n", ranks},
          {R"([{"ash": 1, "elm": 2, "fir": 3}, {"ash": 1, "elm": 2, "fir": 3}, {"ash": 3, "elm": 2, "fir": 1}])",
           ranks},
          {"ash,elm,fir\nash,elm,fir\nfir,ash,elm\n", choices},
          {"ash\nash,elm,fir\nelm,ash,fir\nash,elm,fir\n", choices},
          {"Ann,ash,elm,fir\nBo,elm,ash,fir\nCy,ash,fir,elm\n", choices},
          {"Ward,1st choice,2nd choice,3rd choice\nN,ash,elm,fir\nN,elm,skipped,fir\n", choices},
          {"first,second,third\nash,elm,fir\nash,elm,fir\nfir,elm,ash\n", choices},
          {"voter,ranking\nAnn,ash > elm > fir\nBo,ash > elm = fir\n", choices},
          {R"([["ash", "elm", "fir"], ["ash", "elm", "fir"], ["elm", "fir", "ash"]])", choices},
          {"Place,Judge 1,Judge 2,Judge 3\n1,ash,ash,elm\n2,elm,elm,fir\n3,fir,fir,ash\n",
           by_column},
          {"Number of voters,1,2,5\n1st choice,fir,fir,ash\n2nd choice,elm,elm,elm\n"
           "3rd choice,ash,ash,fir\n",
           by_column},
      }) {
    INFO(text);
    const std::vector<std::string> offers = offers_for(text);
    REQUIRE(!offers.empty());
    CHECK(offers.front() == flags);
    CHECK(arcs_in(text, with_flags(flags)) == "ash>elm ash>fir elm>fir");
    for (const std::string& offer : offers) CHECK_NOTHROW(arcs_in(text, with_flags(offer)));
  }
}

TEST_CASE("a table of ballots may have its columns in any order, totals and any form of number") {
  for (const auto& [format, text] : std::vector<std::pair<std::string, std::string>>{
           {"choices", "third choice,first choice,second choice\nfir,ash,elm\n"},
           {"choices", "Rank 10,Rank 9,Rank 1\nfir,elm,ash\n"},
           {"choices", "last choice,top choice,second choice,Preferred day\nfir,ash,elm,Monday\n"},
           {"choices-by-column", "ash,ash\nelm,elm\nfir,\n"},
           {"choices-by-column", "Ann,Place,Notes\nash,1.0,fine\nelm,2.0,late\nfir,3.0,\n"},
           {"choices-by-column", "2,3\nfir,ash\nelm,elm\nash,fir\n"},
           {"ranks-by-column", "name,J1,Final rank\nash,1,3\nelm,2,2\nfir,3,1\n"},
           {"ranks", "voter,ash,elm,fir\nv1,1.0e+00,2.5,3\nTotal,9,1,0\n"},
           {"ranks-by-column", "v1,name,Total\n1,ash,3\n2,elm,2\n3,fir,1\n"},
       }) {
    INFO(text);
    CHECK(arcs_in(text, with_flags("--input-format " + format)) == "ash>elm ash>fir elm>fir");
  }
  const std::string with_zero = "a,b,c\n0,1,2\n";
  CHECK_THAT(notes_on(with_zero, with_flags("--input-format ranks")), Contains("--missing 0"));
  CHECK(arcs_in(with_zero, with_flags("--input-format ranks --missing 0")) == "b>c");
  CHECK(arcs_in("No,Yes,No\n7,2,1\n", with_flags("--input-format ranks")) == "No>Yes");
  CHECK_THAT(notes_on("a,b,Age\n1,2,34\n2,1,51\n", with_flags("--input-format ranks")),
             Contains("warning: \"51\" in \"Age\" on line 3 is more than the number of items"));
}

TEST_CASE("rows that can be ballots in two ways get both offers") {
  CHECK_THAT(fmt::format("{};", fmt::join(offers_for("2 3 1\n2 3 1\n1 2 3\n3 1 2\n"), ";")),
             Contains("ranks;") && Contains("choices;"));
  const std::string counted = "5,ash,elm,fir\n1,fir,elm,ash\n1,fir,ash,elm\n";
  CHECK(offers_for(counted).at(1) == "--input-format choices --count 1");
  CHECK(arcs_in(counted, with_flags(offers_for(counted).at(1))) == "ash>elm ash>fir elm>fir");
}

TEST_CASE("an offer of ballots is not crowded out by a screenful of others") {
  const std::string text = "a a,a a,b b,c c\nb b,d d,d d,a a\nc c,c c,c c,d d\nd d,b b,a a,b b\n";
  CHECK(offers_for(text).size() > 30);
  CHECK(offers_for(text).back() == "--input-format choices-by-column");
}

TEST_CASE("results that only resemble ballots are read without a question") {
  for (const char* text :
       {",a,b,c\na,,1,2\nb,2,,1\nc,1,2,\n", "a,b,c\n,1,2\n2,,1\n1,2,\n",
        "winner,loser,referee\na,b,c\nb,c,a\nc,a,b\n", "ash,elm,ash\nelm,fir,elm\nfir,ash,ash\n",
        "home,away,home goals,away goals\na,b,1,2\nb,c,2,3\nc,a,3,1\n", "1 2\n2 1\n1 2\n",
        "0 1 2\n2 0 1\n1 2 0\n", "Team,a,b\na,x,1\nb,2,x\n",
        "No,Name,1,2,3\n1,a,-,2,1\n2,b,1,-,2\n3,c,1,3,-\n", ",a,b,c\na,,W,L\nb,L,,W\nc,W,L,\n",
        "6-3,ash,elm\n2-1,elm,fir\n3-0,fir,ash\n"}) {
    INFO(text);
    CHECK(offers_for(text).empty());
    CHECK_NOTHROW(arcs_in(text, with_flags()));
  }
}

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
           "c > a ~ b (3)\na > b > c (2)\n",
           "1. c > a = b\n2) c > a > b\n3. a > b > c\n",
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
  CHECK(arcs_in("T 1 > T 2 > T 3\nT 1 > T 2 > T 4\n") == "T 1>T 2 T 1>T 3 T 1>T 4 T 2>T 3 T 2>T 4");
  CHECK(arcs_in("a > b > c 2\nb > a > c 5\n") == "a>c b>a b>c");
  CHECK(arcs_in("1 > 2 > 3\n") == "1>2 1>3 2>3");
  for (const char* text : {"a > b\nb > c\n", "a > b 2:1\nb > c 3:0\n", "a -> b\nb -> c\n"})
    CHECK(parse_instance(text, "file").format == "matches");
}

TEST_CASE("a count or a label on only some lines is asked about, and a flag makes it a name") {
  for (const char* text : {"a > b > c\nb > c > a 11\n", "Zoe: a > b > c\n2: b > c > a\n",
                           "a>b 3-1\nb>c 2-0\nc>a 1-0\n"}) {
    CAPTURE(text);
    CHECK_THROWS_WITH(arcs_in(text), Contains("is an item of its own"));
    CHECK_NOTHROW(arcs_in(text, with_flags("--input-format rankings")));
  }
  CHECK_THROWS_WITH(arcs_in("a > b > c\nc > b < a\n"), StartsWith("file:2:") && Contains("<"));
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
  CHECK(arcs_in("2 1\n1 2 1 0\n0\n\"a\" \"b\"\n\"Title\"\n") == "b>a");
  CHECK(arcs_in("3 1\n1 3 1 0\n0\n\"a\" \"b\" \"c\"\n\"Title\"\n\"Source\"\n") == "c>a");
  CHECK(arcs_in("2 1\n1 2 1 0\n0\n\"Lee\"\n\"Lee\"\n") == "Lee (#2)>Lee (#1)");
}

TEST_CASE("damaged ballots are refused with their line and the cause") {
  for (const auto& [format, text, place, cause] : std::vector<std::array<std::string, 4>>{
           {"rankings", "a>b>c\nb>c>\n", "file:2:", "a name is missing"},
           {"rankings", "Poll\na>b>c\n", "file:1:", "stands alone"},
           {"rankings", "0.5: a>b>c\n", "file:1:", "whole number of voters"},
           {"rankings", "1,000: a>b>c\n", "file:1:", "whole number of voters"},
           {"rankings", "4611686018427387000: a>b\n9000: b>a\n", "file:2:", "overflows"},
           {"blt", "2 1\n1 1 3 0\n0\n", "file:2:", "\"3\" is not one of the 2 candidates"},
           {"blt", "2 1\n1 1 2\n0\n", "file:2:", "must end in 0"},
           {"blt", "2 1\n1 1 2 0\n", "file:2:", "truncated file"},
           {"blt", "3 1\n1 1 2 0\n0\n\"a\"\n\"b\"\n", "file:5:", "names 2 of its 3"},
           {"blt", "2000000000 1\n", "file:1:", "limit"},
           {"ranks", "a,b\n1,2\n2,1\nfine,1\n", "file:4:", "\"fine\" in \"a\" is not a rank"},
           {"ranks", "a,b\n1,2\n2,1,3\n", "file:3:", "3 cells"},
           {"ranks-by-column", "a,1,2\nb,2,1\na,3,3\n", "file:3:", "\"a\" has a row already"},
       }) {
    CAPTURE(text);
    CHECK_THROWS_WITH(arcs_in(text, with_flags("--input-format " + format)),
                      StartsWith(place) && Contains(cause));
  }
  CHECK_THROWS_WITH(arcs_in("2: a>b>c\n1: b,c\n"), StartsWith("file:2:") && Contains("comma"));
}

}  // namespace tfvs

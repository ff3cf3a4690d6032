// An exact solver for directed feedback vertex set, in which a bug can be switched on to see
// whether a tester notices. It reads a graph in the PACE 2022 format, and prints one vertex on each
// line.
//
//   --bug NAME   Make the slip of this name.
//   --list       List the bugs.
//   --batch      Read graphs until the input ends, and answer each with one line.

#include <exception>
#include <iostream>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "bugs.hpp"
#include "pace.hpp"
#include "search.hpp"

namespace mutants {
namespace {

void answer_one() {
  auto graph = read_graph(std::cin);
  if (!graph) throw std::runtime_error("no graph in the input");
  for (const Vertex v : minimum_feedback_set(std::move(*graph))) std::cout << v + 1 << '\n';
}

void answer_all() {
  while (auto graph = read_graph(std::cin)) {
    std::string_view gap;
    for (const Vertex v : minimum_feedback_set(std::move(*graph))) {
      std::cout << std::exchange(gap, " ") << v + 1;
    }
    std::cout << '\n' << std::flush;
  }
}

}  // namespace
}  // namespace mutants

int main(int argc, char** argv) try {
  std::ios::sync_with_stdio(false);
  bool batch = false;
  for (int i = 1; i < argc; ++i) {
    const std::string_view flag = argv[i];
    if (flag == "--list") {
      mutants::list_bugs(std::cout);
      return 0;
    }
    if (flag == "--batch") {
      batch = true;
    } else if (flag != "--bug" || ++i == argc || !mutants::plant(argv[i])) {
      std::cerr << "Usage: solver [--batch] [--bug NAME], or solver --list for the names\n";
      return 2;
    }
  }
  batch ? mutants::answer_all() : mutants::answer_one();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}

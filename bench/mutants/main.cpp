// Lists the bugs that can be planted.

#include <iostream>

#include "bugs.hpp"

int main() {
  mutants::list_bugs(std::cout);
}

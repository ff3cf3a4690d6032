// What a researcher would put behind gentourng to survey the minimum FVS: it reads upper triangles
// of the order given, and prints how many tournaments have each size.

#include <stdio.h>
#include <stdlib.h>

#include "upper_triangle.h"

static unsigned beats[32];
static int largest;

static void grow(unsigned rest, int size) {
  const int left = __builtin_popcount(rest);
  if (size + left <= largest) return;
  if (left <= 2) {
    largest = size + left;
    return;
  }
  for (unsigned tops = rest; tops != 0; tops &= tops - 1) {
    grow(rest & beats[__builtin_ctz(tops)], size + 1);
  }
}

int main(int argc, char** argv) {
  const int n = argc == 2 ? atoi(argv[1]) : 0;
  if (n < 2 || n > 31) return 2;
  long counts[32] = {0};
  while (read_tournament(n, beats)) {
    largest = 0;
    grow((1U << n) - 1, 0);
    ++counts[n - largest];
  }
  for (int size = 0; size < n; ++size) {
    if (counts[size] > 0) printf("%d %ld\n", size, counts[size]);
  }
  return 0;
}

// What a researcher would put behind gentourng to survey the minimum FVS: it reads upper triangles
// of the order given, and prints how many tournaments have each size.

#include <stdio.h>
#include <stdlib.h>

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
  char line[512];
  long counts[32] = {0};
  while (fread_unlocked(line, (size_t)(n * (n - 1) / 2 + 1), 1, stdin) == 1) {
    const char* digit = line;
    for (int v = 0; v < n; ++v) beats[v] = 0;
    for (int u = 0; u < n; ++u) {
      for (int v = u + 1; v < n; ++v) {
        const unsigned wins = (unsigned)*digit++ & 1U;
        beats[u] |= wins << v;
        beats[v] |= (wins ^ 1U) << u;
      }
    }
    largest = 0;
    grow((1U << n) - 1, 0);
    ++counts[n - largest];
  }
  for (int size = 0; size < n; ++size) {
    if (counts[size] > 0) printf("%d %ld\n", size, counts[size]);
  }
  return 0;
}

// What a researcher would put behind gentourng to bound the dichromatic number: it reads upper
// triangles of the order given, and prints how many tournaments have no colouring with so many
// colours.

#include <stdio.h>
#include <stdlib.h>

#include "upper_triangle.h"

static int n, colours;
static unsigned beats[32], members[32];

static int closes_triangle(unsigned set, int v) {
  for (unsigned beaten = set & beats[v]; beaten != 0; beaten &= beaten - 1) {
    if ((beats[__builtin_ctz(beaten)] & set & ~beats[v]) != 0) return 1;
  }
  return 0;
}

static int completes(int v) {
  if (v == n) return 1;
  for (int c = 0; c < colours; ++c) {
    if (closes_triangle(members[c], v)) continue;
    members[c] |= 1U << v;
    const int does = completes(v + 1);
    members[c] &= ~(1U << v);
    if (does || members[c] == 0) return does;
  }
  return 0;
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  n = atoi(argv[1]);
  colours = atoi(argv[2]);
  if (n < 2 || n > 31 || colours > 31) return 2;
  long all = 0;
  long failures = 0;
  for (; read_tournament(n, beats); ++all) failures += !completes(0);
  printf("%ld %ld\n", all, failures);
  return 0;
}

// Reads one line of gentourng's output. Returns 0 at the end of the input.

#include <stdio.h>

static inline int read_tournament(int n, unsigned* beats) {
  char line[512];
  if (fread_unlocked(line, (size_t)(n * (n - 1) / 2 + 1), 1, stdin) != 1) return 0;
  const char* digit = line;
  for (int v = 0; v < n; ++v) beats[v] = 0;
  for (int u = 0; u < n; ++u) {
    for (int v = u + 1; v < n; ++v) {
      const unsigned wins = (unsigned)*digit++ & 1U;
      beats[u] |= wins << v;
      beats[v] |= (wins ^ 1U) << u;
    }
  }
  return 1;
}

// For scripts/build-portable. LAPACK's own xerbla_ would pull in the Fortran runtime.

#include <stdio.h>
#include <stdlib.h>

// LAPACK calls this for an illegal argument, and lets a program replace it.
void xerbla_(const char* routine, const int* argument, size_t length) {
  fprintf(stderr, "tfvs: internal error: argument %d of LAPACK's %.*s is illegal\n", *argument,
          (int)length, routine);
  abort();
}

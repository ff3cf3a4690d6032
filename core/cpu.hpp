#pragma once

// One binary has to run on every x86-64 processor. So hot loops are compiled twice, with and
// without AVX2 instructions, and the version to use is chosen at run time.

namespace tfvs {

#if defined(__x86_64__) && defined(__OPTIMIZE__) && !defined(TFVS_WITHOUT_AVX2)

#define TFVS_WITH_AVX2 [[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten]]

/// Whether the processor has AVX2. A test may set this to false, to run the code that is compiled
/// without AVX2.
inline bool uses_avx2 = [] {
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
}();

#else

#define TFVS_WITH_AVX2

inline bool uses_avx2 = false;

#endif

template <class Work>
TFVS_WITH_AVX2 auto with_avx2(const Work& work) {
  return work();
}

/// Calls `work`, in a version compiled for AVX2 and POPCNT if the processor has these instructions.
/// Only code that can be inlined into `work` gets the instructions. So a recursive function should
/// be marked noinline, and call with_best_instructions() at every level.
template <class Work>
auto with_best_instructions(const Work& work) {
  return uses_avx2 ? with_avx2(work) : work();
}

}  // namespace tfvs

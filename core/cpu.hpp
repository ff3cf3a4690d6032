#pragma once

// One binary has to run on every x86-64, so hot loops are compiled twice and chosen at run time.

namespace tfvs {

#if defined(__x86_64__) && defined(__OPTIMIZE__)

template <class Work>
[[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten]] auto with_avx2(const Work& work) {
  return work();
}

/// Runs `work`, with everything that can be inlined into it, on AVX2 and POPCNT where the processor
/// has them. A recursive function marks itself noinline and calls this at every level.
template <class Work>
auto with_best_instructions(const Work& work) {
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2")) return with_avx2(work);
  return work();
}

#else

template <class Work>
auto with_best_instructions(const Work& work) {
  return work();
}

#endif

}  // namespace tfvs

#include "tfvs/statement/types/functions.hpp"

#include <array>

namespace tfvs::statement {

std::span<const Function> all_functions() {
  constexpr Type truth = Type::truth;
  constexpr Type number = Type::number;
  constexpr Type set = Type::set;
  static constexpr std::array table{
      Function{"beats", "beats(u, v)", Op::beats, truth, "vv"},
      Function{"out", "out(v)", Op::out, set, "v"},
      Function{"into", "into(v)", Op::into, set, "v"},
      Function{"score", "score(v)", Op::out, set, "v"},
      Function{"layer", "layer(z, k)", Op::layer, set, "vn"},
      Function{"len", "len(S)", Op::size, number, "s"},
      Function{"set", "set()", Op::listed, set, ""},
      Function{"set", "set(v for v in S)", Op::gather, set, "v*"},
      Function{"implies", "implies(a, b)", Op::disjunction, truth, "tt"},
      Function{"free_of", "free_of(F)", Op::free_of, truth, "F"},
      Function{"free_of", "free_of(F, S)", Op::free_of, truth, "Fs"},
      Function{"contains", "contains(F)", Op::free_of, truth, "F"},
      Function{"contains", "contains(F, S)", Op::free_of, truth, "Fs"},
      Function{"copies", "copies(F)", Op::copies, number, "F"},
      Function{"copies", "copies(F, S)", Op::copies, number, "Fs"},
      Function{"abs", "abs(x)", Op::absolute, number, "n"},
      Function{"floor", "floor(x)", Op::floor, number, "n"},
      Function{"ceil", "ceil(x)", Op::ceiling, number, "n"},
      Function{"min", "min(x, y, ...)", Op::least, number, "nn"},
      Function{"max", "max(x, y, ...)", Op::greatest, number, "nn"},
      Function{"min", "min(x for v in S)", Op::minimum, number, "n*"},
      Function{"max", "max(x for v in S)", Op::maximum, number, "n*"},
      Function{"sum", "sum(x for v in S)", Op::sum, number, "n*"},
      Function{"all", "all(a for v in S)", Op::all, truth, "t*"},
      Function{"any", "any(a for v in S)", Op::any, truth, "t*"},
      Function{"subsets", "for X in subsets(S, k)", Op::each_subset, set, "sn"},
      Function{"subsets", "for X in subsets(S)", Op::each_subset, set, "s"},
      Function{"range", "for k in range(from, to)", Op::each_number, number, "nn"},
      Function{"range", "for k in range(to)", Op::each_number, number, "n"},
  };
  return table;
}

}  // namespace tfvs::statement

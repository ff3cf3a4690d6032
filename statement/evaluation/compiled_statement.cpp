#include "tfvs/statement/evaluation/compiled_statement.hpp"

namespace tfvs::statement {
namespace {

// Below this, a part is computed as quickly as it is looked up.
constexpr double min_cost_to_remember = 12;

Mask bits(Word word) {
  return static_cast<Mask>(word);
}

}  // namespace

std::unique_ptr<CompiledStatement> CompiledStatement::of(const Node& root, InvariantCache& cache) {
  std::optional<SharedTree> tree = SharedTree::of(root);
  if (!tree) return nullptr;
  try {
    return std::unique_ptr<CompiledStatement>(new CompiledStatement(std::move(*tree), cache));
  } catch (const NoValue&) {
    return nullptr;
  }
}

CompiledStatement::CompiledStatement(SharedTree tree, InvariantCache& cache)
    : tree_(std::move(tree)), cache_(cache) {
  for (const Part& part : tree_.parts) {
    const Node& node = *part.node;
    Code& code = codes_.emplace_back(compile(part));
    if (part.is_repeated && code.step.is_closure() && node.cost >= min_cost_to_remember)
      code.step = remembered(code.step, variables_[part.deepest_read()]);
  }
  root_ = codes_.back();
}

void CompiledStatement::fill_tables() {
  variables_[0].changes = cache_.digraph_number();
  const SmallDigraph& digraph = cache_.digraph();
  if (reads_out_) std::copy_n(digraph.rows().begin(), digraph.order(), out_.begin());
  if (read_layers_ > 0) cache_.layers(read_layers_);
}

void CompiledStatement::give_up() {
  throw NoValue("this does not fit in a word");
}

Value CompiledStatement::value_of(Word word) const {
  const Type type = tree_.parts.back().node->type;
  if (type == Type::truth) return word != 0;
  if (type == Type::set) return bits(word);
  return root_.denominator == 1 ? Number(word) : Number(word) / root_.denominator;
}

Step CompiledStatement::constant(Word word) {
  return Step(static_cast<const Word*>(store_.emplace_back(std::make_shared<Word>(word)).get()));
}

Step CompiledStatement::remembered(Step computed, const Variable& deepest) {
  const auto last = std::make_shared<Variable>();
  store_.push_back(last);
  return step([computed, &deepest, &last = *last] {
    if (last.changes != deepest.changes) last = {computed(), deepest.changes};
    return last.value;
  });
}

CompiledStatement::Code CompiledStatement::compile(const Part& part) {
  const Op op = part.node->op;
  switch (op) {
    case Op::constant:
      return fraction(part.node->number);
    case Op::variable:
      return {Step(&variables_[part.depth].value)};
    case Op::invariant:
      return {invariant(part)};
    case Op::choice: {
      const auto [yes, no, denominator] = over_one_denominator(code_of(part, 1), code_of(part, 2));
      return {step([test = step_of(part, 0), yes = yes, no = no] {
                return test() != 0 ? yes() : no();
              }),
              denominator};
    }
    case TFVS_TRUTH_OPS:
      return {truth(part)};
    case TFVS_SET_OPS:
      return {vertex_set(part)};
    case TFVS_ARITHMETIC_OPS:
      return arithmetic(part);
    case Op::indicator:
      return code_of(part, 0);
    case Op::size:
      return {step([set = step_of(part, 0)] { return size_of(bits(set())); })};
    case Op::copies:
      return {step([&cache = cache_, set = step_of(part, 0), family = part.node->family.get()] {
        return family->count_copies(cache.digraph(), bits(set()), cache.counter());
      })};
    case Op::sum:
    case Op::minimum:
    case Op::maximum:
      return loop(part);
    case TFVS_CLAUSE_OPS:
      // A clause has no code of its own. Its loop compiles it.
      return {};
  }
  throw_misplaced(op);
}

Step CompiledStatement::invariant(const Part& part) {
  const auto word_of = [](const Value& value) {
    if (const auto* truth = std::get_if<bool>(&value)) return Word{*truth};
    if (const auto* set = std::get_if<Mask>(&value)) return static_cast<Word>(*set);
    if (!std::get<Number>(value).is_small_whole()) give_up();
    return Word{std::get<Number>(value).whole().value_or(0)};
  };
  const Invariant& row = *part.node->invariant;
  if (part.operands.empty())
    return step([word_of, &cache = cache_, &row] { return word_of(cache.of_whole(row)); });
  return step([word_of, &cache = cache_, &row, set = step_of(part, 0)] {
    return word_of(cache.of_part(row, bits(set())));
  });
}

Step CompiledStatement::logic(const Part& part) {
  Step rest = step_of(part, part.operands.size() - 1);
  if (part.node->op == Op::negation) {
    const Part& negated = tree_.parts[part.operands[0]];
    return negated.node->op == Op::equal && !negated.is_repeated
               ? comparison(negated, true)
               : step([rest] { return rest() ^ 1; });
  }
  for (std::size_t i = part.operands.size() - 1; i-- > 0;) {
    const Step first = step_of(part, i);
    rest = part.node->op == Op::conjunction ? step([=] { return first() != 0 ? rest() : 0; })
                                            : step([=] { return first() != 0 ? 1 : rest(); });
  }
  return rest;
}

template <class Take>
Step CompiledStatement::inlined(const Part& part, std::size_t operand, Step numerator,
                                const Take& take) {
  const Part& inner = tree_.parts[part.operands[operand]];
  const bool is_scaled = code_of(part, 0).denominator != code_of(part, 1).denominator;
  const bool is_remembered = inner.is_repeated && inner.node->cost >= min_cost_to_remember;
  if (is_scaled || is_remembered) return take(numerator);
  if (inner.node->op == Op::size)
    return take([set = step_of(inner, 0)] { return static_cast<Word>(size_of(bits(set()))); });
  if (inner.node->op == Op::intersect)
    return take([a = step_of(inner, 0), b = step_of(inner, 1)] { return a() & b(); });
  return take(numerator);
}

// Only `equal` is ever negated here.
Step CompiledStatement::comparison(const Part& part, bool is_negated) {
  const Node& node = *part.node;
  const Word strictly = node.op == Op::less ? 1 : 0;
  for (const std::size_t side : {0U, 1U}) {
    if (node.op == Op::equal || !has_quick_bound(node[side], node[1 - side])) continue;
    const Word bound = node[1 - side].number.whole().value_or(0);
    return step([&cache = cache_, &row = *node[side].invariant, is_lower = side == 1,
                 most = bound - (side == 0 ? strictly : 1 - strictly)] {
      return cache.is_at_most(row, most) != is_lower;
    });
  }
  Step a;
  Step b;
  std::tie(a, b, std::ignore) = over_one_denominator(code_of(part, 0), code_of(part, 1));
  if (node[0].type == Type::set && node.op != Op::equal) {
    return step([a, b, strictly] {
      const Word subset = a();
      const Word set = b();
      return subset == set ? strictly == 0 : (subset & ~set) == 0;
    });
  }
  // The bits are the results for a below, at and above b.
  const Word results = node.op != Op::equal ? 0b011 >> strictly : is_negated ? 0b101 : 0b010;
  return inlined(part, 0, a, [&](const auto& left) {
    return inlined(part, 1, b, [&](const auto& right) {
      return step([left, right, results] {
        const Word x = left();
        const Word y = right();
        return (results >> (Word{x >= y} + Word{x > y})) & 1;
      });
    });
  });
}

Step CompiledStatement::layer(const Part& part, std::size_t k) {
  read_layers_ = std::max(read_layers_, k);
  return entry(cache_.place_of_layers(k), part);
}

Step CompiledStatement::entry(const SmallDigraph::Rows& table, const Part& part) {
  const Part& vertex = tree_.parts[part.operands[0]];
  if (vertex.node->op == Op::variable) return {table.data(), &variables_[vertex.depth].value};
  return step([&table, v = step_of(part, 0)] { return table[bits(v())]; });
}

Step CompiledStatement::truth(const Part& part) {
  InvariantCache& cache = cache_;
  switch (part.node->op) {
    case Op::negation:
    case Op::conjunction:
    case Op::disjunction:
      return logic(part);
    case Op::equal:
    case Op::less:
    case Op::at_most:
      return comparison(part, false);
    case Op::member:
      return step([a = step_of(part, 0), b = step_of(part, 1)] {
        return (only(bits(a())) & bits(b())) != 0;
      });
    case Op::beats:
      return step([&cache, a = step_of(part, 0), b = step_of(part, 1)] {
        return cache.digraph().has_arc(bits(a()), bits(b()));
      });
    case Op::free_of: {
      const enumerate::Family* const family = part.node->family.get();
      const std::size_t least = family->orders().empty() ? 0 : *family->orders().begin();
      return step([&cache, a = step_of(part, 0), family, least] {
        const Mask set = bits(a());
        return size_of(set) < least || !family->find_copy(cache.digraph(), set, cache.counter());
      });
    }
    case Op::all:
    case Op::any:
      return loop(part).step;
    case TFVS_ANY_TYPE_OPS:
    case TFVS_NON_TRUTH_OPS:
      break;
  }
  throw_misplaced(part.node->op);
}

Step CompiledStatement::vertex_set(const Part& part) {
  InvariantCache& cache = cache_;
  switch (part.node->op) {
    case Op::everyone:
      return step([&cache] { return cache.digraph().vertices(); });
    case Op::listed: {
      std::vector<Step> vertices;
      for (const std::size_t operand : part.operands) vertices.push_back(codes_[operand].step);
      return vertices.empty() ? constant(0) : step([vertices] {
        Mask members = 0;
        for (const Step& v : vertices) members |= only(bits(v()));
        return members;
      });
    }
    case Op::unite:
      return step([a = step_of(part, 0), b = step_of(part, 1)] { return a() | b(); });
    case Op::intersect:
      return step([a = step_of(part, 0), b = step_of(part, 1)] { return a() & b(); });
    case Op::difference:
      return step([a = step_of(part, 0), b = step_of(part, 1)] { return a() & ~b(); });
    case Op::symmetric_difference:
      return step([a = step_of(part, 0), b = step_of(part, 1)] { return a() ^ b(); });
    case Op::out:
      reads_out_ = true;
      return entry(out_, part);
    case Op::into:
      return layer(part, 2);
    case Op::layer:
      if (const Node& k = (*part.node)[1];
          k.op == Op::constant && k.number.is_small_whole() && k.number >= 1)
        return layer(part, bits(k.number.whole().value_or(1)));
      return step([&cache, a = step_of(part, 0), k = Whole{code_of(part, 1), 1}] {
        const Vertex root = bits(a());
        return cache.layers(bits(k()))[root];
      });
    case Op::gather:
      return loop(part).step;
    case TFVS_ANY_TYPE_OPS:
    case TFVS_NON_SET_OPS:
      break;
  }
  throw_misplaced(part.node->op);
}

}  // namespace tfvs::statement

#include "tfvs/solver/proof/recurrence_record.hpp"
#include "tfvs/core/stop_reasons.hpp"

#include <boost/range/iterator_range_core.hpp>

namespace tfvs::solver {
namespace {

// About 700 MB.
constexpr std::size_t max_cases = 75'000'000;
constexpr std::size_t max_order = std::size_t{1} << 16U;

}  // namespace

void RecurrenceRecord::begin(VertexList order) {
  if (order.size() > max_order) throw TooLarge("the proof", "too many vertices");
  has_begun_ = true;
  order_.assign(order.begin(), order.end());
  first_solved_ = order.size();
  suffix_reasons_.resize(order.size());
}

// The suffix that is being solved is bounded by the next one and a weight.
Reason RecurrenceRecord::settled(Reason reason) const {
  if (reason >= first_solved_ && !order_.empty()) return reason;
  return first_solved_ < order_.size() ? static_cast<Reason>(first_solved_) : by_weight_alone;
}

void RecurrenceRecord::solve_suffix(Vertex start, Reason reason) {
  suffix_reasons_[start] = settled(reason);
  first_solved_ = start;
}

void RecurrenceRecord::add(Kind kind, Vertex v, std::size_t why) {
  open_cases_.push_back({kind, static_cast<std::uint16_t>(v), static_cast<std::uint32_t>(why)});
}

void RecurrenceRecord::bound_followers(Vertex first, Reason reason) {
  if (settled(reason) != by_weight_alone) add(Kind::followed, first, settled(reason));
}

Reason RecurrenceRecord::close() {
  if (cases_.size() + starts_.size() > max_cases) throw TooLarge("the proof", "too many cases");
  cases_.insert(cases_.end(), open_cases_.begin() + static_cast<long>(opened_at_.back()),
                open_cases_.end());
  discard();
  starts_.push_back(static_cast<std::uint32_t>(cases_.size()));
  return static_cast<Reason>(order_.size() + starts_.size() - 2);
}

void RecurrenceRecord::discard() {
  open_cases_.resize(opened_at_.back());
  opened_at_.pop_back();
}

Reason RecurrenceRecord::add_vertex(Vertex v, Reason rest) {
  if (!is_numbered(rest)) return rest;
  open();
  add(Kind::added, v, rest);
  return close();
}

// A reason is spelt out where it is first used, so that its set goes without saying.
class RecurrenceRecord::Writer {
 public:
  Writer(const RecurrenceRecord& record, StepWriter& out, const Stop& stop)
      : record_(record),
        order_(record.order_.size()),
        out_(out),
        counter_(stop),
        uses_(order_ + record.starts_.size()),
        fact_(uses_.size(), by_weight_alone),
        next_fact_(static_cast<Reason>(order_)) {}

  void write() {
    const Reason last = record_.settled(0);
    count_uses(last);
    out_.line("p", {}, record_.order_);
    out_.line("r");
    for (Vertex start = order_; start-- > 0;) {
      if (uses_[start] == 0) continue;
      out_.line("t", {start});
      spell_out(record_.suffix_reasons_[start]);
      fact_[start] = static_cast<Reason>(start);
    }
    spell_out(last);
    out_.line(".");
  }

 private:
  auto cases_of(Reason reason) const {
    const auto at = [&](std::size_t i) { return record_.cases_.begin() + record_.starts_[i]; };
    return boost::make_iterator_range(at(reason - order_), at(reason - order_ + 1));
  }

  void count_uses(Reason last) {
    std::vector<Reason> unvisited;
    const auto use = [&](Reason reason) {
      if (reason == by_weight_alone || uses_[reason] == 2) return;
      if (++uses_[reason] == 1) unvisited.push_back(reason);
    };
    for (use(last); !unvisited.empty(); counter_.tick(100)) {
      const Reason reason = unvisited.back();
      unvisited.pop_back();
      if (reason < order_) {
        use(record_.suffix_reasons_[reason]);
        continue;
      }
      for (const Case& one : cases_of(reason)) {
        if (one.kind != Kind::covered) use(one.why);
      }
    }
  }

  void spell_out(Reason reason) {
    counter_.tick(300);
    if (reason == by_weight_alone) return out_.line(".");
    if (fact_[reason] != by_weight_alone) return out_.line("=", {fact_[reason]});
    if (uses_[reason] > 1) out_.line("!");
    bool needs_end = true;
    for (const Case& one : cases_of(reason)) {
      write_case(one);
      needs_end = one.kind != Kind::added;
    }
    if (needs_end) out_.line(".");
    if (uses_[reason] > 1) fact_[reason] = next_fact_++;
  }

  void write_case(const Case& one) {
    if (one.kind == Kind::covered) return out_.line("o", {one.vertex, one.why});
    if (one.kind == Kind::confined) return out_.line("e", {one.why});
    if (one.kind == Kind::followed && fact_[one.why] != by_weight_alone)
      return out_.line("u", {one.vertex, fact_[one.why]});
    out_.line(one.kind == Kind::added ? "d" : "f", {one.vertex});
    spell_out(one.why);
  }

  const RecurrenceRecord& record_;
  const std::size_t order_;
  StepWriter& out_;
  WorkCounter counter_;
  // Counted up to 2.
  std::vector<std::uint8_t> uses_;
  // Its number in the proof, once it has one.
  std::vector<Reason> fact_;
  Reason next_fact_;
};

void RecurrenceRecord::write(StepWriter& out, const Stop& stop) const {
  if (has_begun_) Writer(*this, out, stop).write();
}

}  // namespace tfvs::solver

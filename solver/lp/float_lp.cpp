#include "tfvs/solver/lp/float_lp.hpp"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <algorithm>
#include <cmath>
#include <limits>

#include "tfvs/core/random.hpp"

namespace tfvs::solver {

namespace {

// CLP calls this after each pivot, and keeps a clone of it.
class StopHandler : public ClpEventHandler {
 public:
  explicit StopHandler(const Stop& stop) : stop_(stop) {}

  int event(Event which) override {
    constexpr int go_on = -1;
    return which == endOfIteration && stop_.requested() ? 0 : go_on;
  }
  ClpEventHandler* clone() const override { return new StopHandler(*this); }

 private:
  Stop stop_;
};

// Copying an empty model takes a fraction of the time in which CLP builds its messages anew.
std::unique_ptr<ClpSimplex> empty_model() {
  thread_local const ClpSimplex empty;
  return std::make_unique<ClpSimplex>(empty);
}

}  // namespace

FloatLp::FloatLp(const Weights& weights, const Stop& stop)
    : weights_(weights), stop_(stop), clp_(empty_model()) {
  const StopHandler handler(stop);
  clp_->passInEventHandler(&handler);
  clp_->setLogLevel(0);
  clp_->scaling(0);
  clp_->resize(0, static_cast<int>(weights.size()));
  // CLP's tolerances are absolute, so the costs are brought to at most 10^6.
  for (const Weight weight : weights) scale_ = std::max(scale_, static_cast<double>(weight) / 1e6);
  for (Vertex v = 0; v < weights.size(); ++v) {
    clp_->setObjectiveCoefficient(static_cast<int>(v), static_cast<double>(weights[v]) / scale_);
  }
}

FloatLp::~FloatLp() = default;

void FloatLp::add(const std::vector<Row>& rows) {
  append(rows);
  pivot(std::numeric_limits<int>::max());
}

void FloatLp::append(const std::vector<Row>& rows) {
  std::vector<double> lower;
  std::vector<CoinBigIndex> starts{0};
  std::vector<int> columns;
  for (const Row& row : rows) {
    lower.push_back(static_cast<double>(row.needs));
    for (const Vertex v : row.vertices) columns.push_back(static_cast<int>(v));
    starts.push_back(static_cast<CoinBigIndex>(columns.size()));
  }
  const std::vector<double> upper(rows.size(), COIN_DBL_MAX);
  const std::vector<double> ones(columns.size(), 1);
  clp_->addRows(static_cast<int>(rows.size()), lower.data(), upper.data(), starts.data(),
                columns.data(), ones.data());
  rows_.insert(rows_.end(), rows.begin(), rows.end());
}

FloatLp::Progress FloatLp::pivot(int max_pivots) {
  clp_->setMaximumIterations(max_pivots);
  clp_->dual();
  stop_.throw_if_requested();
  // The factors of the basis fill in, at worst with the square of the tight rows.
  const std::size_t tight = basis().tight_rows.size();
  return {clp_->isProvenOptimal(), static_cast<std::size_t>(clp_->numberIterations()),
          4 * static_cast<std::size_t>(clp_->getNumElements()) + tight * tight / 8};
}

void FloatLp::drop_slack_rows() {
  std::vector<int> slack;
  std::vector<Row> others;
  for (int row = 0; row < std::ssize(rows_); ++row) {
    Row& one = rows_[static_cast<std::size_t>(row)];
    if (clp_->getRowActivity()[row] > static_cast<double>(one.needs) + 0.02) {
      slack.push_back(row);
    } else {
      others.push_back(std::move(one));
    }
  }
  clp_->deleteRows(static_cast<int>(slack.size()), slack.data());
  rows_ = std::move(others);
}

void FloatLp::break_ties(double share) {
  Random random(0);
  for (int v = 0; v < clp_->getNumCols(); ++v)
    clp_->setObjectiveCoefficient(v,
                                  clp_->getObjCoefficients()[v] * (1 - share * random.fraction()));
}

double FloatLp::value() const {
  return clp_->objectiveValue() * scale_;
}

std::vector<double> FloatLp::point() const {
  const double* x = clp_->getColSolution();
  return {x, x + weights_.size()};
}

Basis FloatLp::basis() const {
  Basis basis{{}, VertexSet(weights_.size())};
  if (rows_.empty()) return basis;
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    if (clp_->getRowStatus(static_cast<int>(row)) != ClpSimplex::basic) {
      basis.tight_rows.push_back(row);
    }
  }
  for (Vertex v = 0; v < weights_.size(); ++v) {
    if (clp_->getColumnStatus(static_cast<int>(v)) == ClpSimplex::basic) basis.support.insert(v);
  }
  return basis;
}

Packing FloatLp::feasible_dual() const {
  Packing packing;
  std::vector<Rational> room(weights_.begin(), weights_.end());
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    const double dual = clp_->getRowPrice()[row] * scale_;
    if (!std::isfinite(dual) || dual <= 0) continue;
    Rational multiplier = std::floor(dual * 0x1p30) * 0x1p-30;
    for (const Vertex v : rows_[row].vertices) multiplier = std::min(multiplier, room[v]);
    for (const Vertex v : rows_[row].vertices) room[v] -= multiplier;
    if (multiplier > 0) packing.push_back({rows_[row].vertices, rows_[row].needs, multiplier});
  }
  return packing;
}

}  // namespace tfvs::solver

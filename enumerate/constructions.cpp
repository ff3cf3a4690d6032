#include "tfvs/enumerate/constructions.hpp"

#include <string>

#include "tfvs/core/error.hpp"

namespace tfvs::enumerate {
namespace {

template <class Beats>
Tournament tournament_where(std::size_t order, const Beats& beats) {
  std::vector<VertexSet> rows(order, VertexSet(order));
  for (Vertex u = 0; u < order; ++u) {
    for (Vertex v = 0; v < order; ++v) {
      if (u != v && beats(u, v)) rows[u].insert(v);
    }
  }
  return Tournament(Digraph(std::move(rows)));
}

// The field with p^k elements. An element is a polynomial in x, with its coefficients as the digits
// of a number in base p.
struct Field {
  std::size_t prime;
  std::size_t size;

  // a + factor * b, coefficient by coefficient.
  std::size_t sum(std::size_t a, std::size_t factor, std::size_t b) const {
    std::size_t result = 0;
    for (std::size_t place = 1; place < size; place *= prime)
      result += (a / place + factor * (b / place)) % prime * place;
    return result;
  }

  // Tries each value for x^k, until the powers of x are all the elements but 0. That shows that
  // this is a field, and the even powers are its squares.
  std::vector<std::size_t> squares() const {
    const std::size_t top = size / prime;
    for (std::size_t highest_power = 1;; ++highest_power) {
      std::vector<std::size_t> even_powers;
      std::size_t power = 1;
      std::size_t exponent = 0;
      do {
        if (exponent++ % 2 == 0) even_powers.push_back(power);
        power = sum(power % top * prime, power / top, highest_power);
      } while (power != 1 && exponent < size);
      if (exponent == size - 1) return even_powers;
    }
  }
};

// The prime of which `number` is a power, or else 0.
std::size_t prime_of_power(std::size_t number) {
  std::size_t prime = 2;
  while (number % prime != 0) ++prime;
  while (number % prime == 0) number /= prime;
  return number == 1 ? prime : 0;
}

}  // namespace

Tournament paley_tournament(std::size_t order) {
  const Field field{order % 4 == 3 ? prime_of_power(order) : 0, order};
  if (field.prime == 0) {
    throw InputError(
        "a Paley tournament needs a prime order or a prime power that is 3 mod 4, such as 7, 11, "
        "19, 23 or 27, not " +
        std::to_string(order));
  }
  const std::vector<std::size_t> squares = field.squares();
  std::vector<VertexSet> rows(order, VertexSet(order));
  for (Vertex u = 0; u < order; ++u) {
    for (const std::size_t square : squares) rows[u].insert(field.sum(u, 1, square));
  }
  return Tournament(Digraph(std::move(rows)));
}

Tournament circulant_tournament(std::size_t order, const std::vector<std::size_t>& steps) {
  if (order % 2 == 0) throw InputError("a circulant tournament needs an odd order");
  std::vector<char> is_step(order);
  for (const std::size_t step : steps) {
    if (step == 0 || step >= order)
      throw InputError("a step must be from 1 to " + std::to_string(order - 1) + ", not " +
                       std::to_string(step));
    is_step[step] = 1;
  }
  for (std::size_t step = 1; 2 * step < order; ++step) {
    if (is_step[step] != is_step[order - step]) continue;
    throw InputError("exactly one of " + std::to_string(step) + " and " +
                     std::to_string(order - step) + " must be a step");
  }
  return tournament_where(
      order, [&](Vertex u, Vertex v) { return is_step[v > u ? v - u : order + v - u] != 0; });
}

Tournament transitive_tournament(std::size_t order) {
  return tournament_where(order, [](Vertex u, Vertex v) { return u < v; });
}

Tournament substituted(const Tournament& outer, const std::vector<const Tournament*>& parts) {
  if (parts.size() != outer.order()) {
    throw InputError("the outer tournament has " + std::to_string(outer.order()) +
                     " vertices, so it takes that many parts or one for all, and not " +
                     std::to_string(parts.size()));
  }
  std::vector<Vertex> part_of;
  std::vector<Vertex> place_in_part;
  for (Vertex part = 0; part < parts.size(); ++part) {
    for (Vertex v = 0; v < parts[part]->order(); ++v) {
      part_of.push_back(part);
      place_in_part.push_back(v);
    }
  }
  return tournament_where(part_of.size(), [&](Vertex u, Vertex v) {
    return part_of[u] == part_of[v] ? parts[part_of[u]]->has_arc(place_in_part[u], place_in_part[v])
                                    : outer.has_arc(part_of[u], part_of[v]);
  });
}

}  // namespace tfvs::enumerate

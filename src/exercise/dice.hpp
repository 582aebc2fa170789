// Random choices that are the same on every platform, and the numbers that an exercise is made of.
#pragma once

#include <array>
#include <cstdint>
#include <random>
#include <utility>
#include <vector>

namespace pivotrace {

class Dice {
 public:
  explicit Dice(std::uint64_t seed) : random_(seed) {}

  /// The engine's output is fixed by the standard, unlike that of its distributions.
  std::size_t below(std::size_t count) { return static_cast<std::size_t>(random_() % count); }
  int from_to(int low, int high) {
    return low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1));
  }
  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t left = items.size(); left > 1; --left)
      std::swap(items[left - 1], items[below(left)]);
  }

  static constexpr int most_cost = 9;
  static constexpr int most_rhs = 30;
  int cost() { return from_to(1, most_cost); }
  int rhs() { return from_to(2, most_rhs); }
  /// One in `odds_of_minus` is negative.
  int coefficient(std::size_t odds_of_minus, bool is_sparse) {
    constexpr std::array usual{0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 4, 5, 6};
    constexpr std::array sparse{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2};
    const int sign = below(odds_of_minus) == 0 ? -1 : 1;
    return sign * (is_sparse ? sparse : usual)[below(usual.size())];
  }

 private:
  std::mt19937_64 random_;
};

}  // namespace pivotrace

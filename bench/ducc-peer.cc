// Times ducc's wigner3j. Reads "count passes" and then j1 j2 m1 m2 for each family; prints the seconds of the best
// pass over all of them, and then every member.
#include <chrono>
#include <cstdio>
#include <vector>

namespace ducc0::detail_wigner3j {
void wigner3j(double j1, double j2, double m1, double m2, std::vector<double> &members);
}

int main() {
  int count, passes;
  if (std::scanf("%d %d", &count, &passes) != 2) return 2;
  std::vector<double> arguments(4 * count), members;
  for (double &argument : arguments) {
    if (std::scanf("%lf", &argument) != 1) return 2;
  }
  // One vector serves every family, as one array does on our side.
  const auto fill = [&](int i) {
    const double *j = &arguments[4 * i];
    ducc0::detail_wigner3j::wigner3j(j[0], j[1], j[2], j[3], members);
  };

  double best = 1e300;
  for (int pass = 0; pass < passes; pass++) {
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < count; i++) fill(i);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    if (elapsed.count() < best) best = elapsed.count();
  }

  std::printf("%.17g\n", best);
  for (int i = 0; i < count; i++) {
    fill(i);
    for (double member : members) std::printf("%.17g\n", member);
  }
  return 0;
}

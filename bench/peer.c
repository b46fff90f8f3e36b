/* Times wigxjpf (-DWIGXJPF) or GSL on the symbols in the standard input.
 * Input: kind (3, 6 or 9), count, passes, then the doubled arguments of each symbol.
 * Output: seconds for set-up, seconds for the best pass, peak memory in kB, then each value. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

#ifdef WIGXJPF
void wig_table_init(int max_two_j, int kind);
void wig_temp_init(int max_two_j);
double wig3jj(int, int, int, int, int, int);
double wig6jj(int, int, int, int, int, int);
double wig9jj(int, int, int, int, int, int, int, int, int);
#define SET_UP(largest, kind) (wig_table_init(largest, kind), wig_temp_init(largest))
#define SYMBOL(kind) wig##kind##jj
#else
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_coupling.h>
#define SET_UP(largest, kind) gsl_set_error_handler_off()
#define SYMBOL(kind) gsl_sf_coupling_##kind##j
#endif

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

int main(void) {
  int kind, count, passes, largest = 0;
  if (scanf("%d %d %d", &kind, &count, &passes) != 3) return 2;
  int width = kind == 9 ? 9 : 6;
  int *arguments = malloc(sizeof(int) * width * count);
  double *values = malloc(sizeof(double) * count);
  if (!arguments || !values) return 2;
  for (int i = 0; i < width * count; i++) {
    if (scanf("%d", &arguments[i]) != 1) return 2;
    if (arguments[i] > largest) largest = arguments[i];
  }

  double start = now();
  SET_UP(largest, kind);
  double set_up = now() - start, best = 1e300;
  for (int pass = 0; pass < passes; pass++) {
    start = now();
    for (int i = 0; i < count; i++) {
      const int *j = arguments + width * i;
      values[i] = kind == 3   ? SYMBOL(3)(j[0], j[1], j[2], j[3], j[4], j[5])
                  : kind == 6 ? SYMBOL(6)(j[0], j[1], j[2], j[3], j[4], j[5])
                              : SYMBOL(9)(j[0], j[1], j[2], j[3], j[4], j[5], j[6], j[7], j[8]);
    }
    double elapsed = now() - start;
    if (elapsed < best) best = elapsed;
  }

  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
  printf("%.17g\n%.17g\n%ld\n", set_up, best, usage.ru_maxrss);
  for (int i = 0; i < count; i++) printf("%.17g\n", values[i]);
  return 0;
}

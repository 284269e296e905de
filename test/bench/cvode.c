/* Times CVODE (BDF, Newton, dense solver, exact Jacobian) on the model that is written above this text.
   Its memory is made once and reused, and neither start-up nor printing is timed. Arguments: rtol atol repeats. */
#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <time.h>

static int rates(double t, N_Vector y, N_Vector out, void *data) {
  model_rates(NV_DATA_S(y), NV_DATA_S(out));
  return 0;
}

static int jacobian(double t, N_Vector y, N_Vector f, SUNMatrix out, void *data, N_Vector a, N_Vector b, N_Vector c) {
  model_jacobian(NV_DATA_S(y), SM_DATA_D(out));
  return 0;
}

static double now_ms(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

int main(int argc, char **argv) {
  static double rows[POINTS][SIZE];
  int repeats = atoi(argv[3]);
  double *times = malloc(repeats * sizeof(double));
  SUNContext context;
  SUNContext_Create(0, &context);
  N_Vector y = N_VNew_Serial(SIZE, context);
  N_VEnableFusedOps_Serial(y, SUNTRUE);
  memcpy(NV_DATA_S(y), INITIAL, sizeof INITIAL);
  void *solver = CVodeCreate(CV_BDF, context);
  SUNMatrix matrix = SUNDenseMatrix(SIZE, SIZE, context);
  CVodeInit(solver, rates, 0, y);
  CVodeSStolerances(solver, atof(argv[1]), atof(argv[2]));
  CVodeSetLinearSolver(solver, SUNLinSol_Dense(y, matrix, context), matrix);
  CVodeSetJacFn(solver, jacobian);
  CVodeSetMaxNumSteps(solver, 1000000);

  for (int repeat = 0; repeat < repeats; repeat++) {
    double start = now_ms(), reached;
    memcpy(NV_DATA_S(y), INITIAL, sizeof INITIAL);
    memcpy(rows[0], INITIAL, sizeof INITIAL);
    CVodeReInit(solver, 0, y);
    for (int k = 1; k < POINTS; k++) {
      if (CVode(solver, UNTIL * k / (POINTS - 1), y, &reached, CV_NORMAL) < 0) return 1;
      memcpy(rows[k], NV_DATA_S(y), sizeof INITIAL);
    }
    times[repeat] = now_ms() - start;
  }

  qsort(times, repeats, sizeof(double), ascending);
  printf("{\"ms\": %g, \"rows\": [", times[repeats / 2]);
  for (int k = 0; k < POINTS; k++)
    for (int i = 0; i < SIZE; i++)
      printf("%s%.17g%s", i ? "," : k ? ",[" : "[", rows[k][i], i == SIZE - 1 ? "]" : "");
  puts("]}");
}

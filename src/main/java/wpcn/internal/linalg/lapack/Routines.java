package wpcn.internal.linalg.lapack;

/**
 * The routines in use, with the arguments of BLAS and LAPACKE. Addresses pass as {@code long}, so a
 * call allocates nothing on the Java heap.
 *
 * <p>The three products take every argument by address, as in Fortran. That is the form of MKL's
 * direct calls, whose last argument keeps them on the calling thread. OpenBLAS never reads it.
 */
interface Routines {
  void zgemm(
      long ta,
      long tb,
      long m,
      long n,
      long k,
      long alpha,
      long a,
      long lda,
      long b,
      long ldb,
      long beta,
      long c,
      long ldc,
      long sequential);

  void dgemm(
      long ta,
      long tb,
      long m,
      long n,
      long k,
      long alpha,
      long a,
      long lda,
      long b,
      long ldb,
      long beta,
      long c,
      long ldc,
      long sequential);

  void dsyrk(
      long uplo,
      long t,
      long n,
      long k,
      long alpha,
      long a,
      long lda,
      long beta,
      long c,
      long ldc,
      long sequential);

  void dtrsv(int layout, int uplo, int t, int diag, int n, long a, int lda, long x, int step);

  int dpotrf(int layout, byte uplo, int n, long a, int lda);

  int zpotrf(int layout, byte uplo, int n, long a, int lda);

  int zhetrd(
      int layout, byte uplo, int n, long a, int lda, long d, long e, long tau, long w, int lw);

  int zungtr(int layout, byte uplo, int n, long a, int lda, long tau, long w, int lw);

  int dstedc(
      int layout,
      byte job,
      int n,
      long d,
      long e,
      long z,
      int ldz,
      long w,
      int lw,
      long iw,
      int liw);

  int zgesvd(
      int layout,
      byte jobU,
      byte jobV,
      int m,
      int n,
      long a,
      int lda,
      long s,
      long u,
      int ldu,
      long v,
      int ldv,
      long w,
      int lw,
      long rw);
}

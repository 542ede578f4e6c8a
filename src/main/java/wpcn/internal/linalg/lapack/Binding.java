package wpcn.internal.linalg.lapack;

/** JNA binds a class to one library, so {@link Lapack} makes a copy of this class for each. */
final class Binding implements Routines {
  @Override
  public native void zgemm(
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

  @Override
  public native void dgemm(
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

  @Override
  public native void dsyrk(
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

  @Override
  public native void dtrsv(
      int layout, int uplo, int t, int diag, int n, long a, int lda, long x, int step);

  @Override
  public native int dpotrf(int layout, byte uplo, int n, long a, int lda);

  @Override
  public native int zpotrf(int layout, byte uplo, int n, long a, int lda);

  @Override
  public native int zhetrd(
      int layout, byte uplo, int n, long a, int lda, long d, long e, long tau, long w, int lw);

  @Override
  public native int zungtr(int layout, byte uplo, int n, long a, int lda, long tau, long w, int lw);

  @Override
  public native int dstedc(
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

  @Override
  public native int zgesvd(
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

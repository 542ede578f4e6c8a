package wpcn.internal.linalg.lapack;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The outcome of the one attempt that a process makes to load a native library. */
public final class NativeLapack {
  private static final String NO_EXEC = " (is its folder mounted noexec?)";

  private final String wanted;
  private final @Nullable Lapack library;
  private final String detail;
  private final AtomicBoolean warned = new AtomicBoolean();

  private NativeLapack(String wanted, @Nullable Lapack library, String detail) {
    this.wanted = wanted;
    this.library = library;
    this.detail = detail;
  }

  /** Loads the quickest library that can be had, unless that was tried before. It never throws. */
  public static NativeLapack load() {
    return Quickest.OUTCOME;
  }

  /** As {@link #load}, for MKL alone. */
  public static NativeLapack mkl() {
    return MklAlone.OUTCOME;
  }

  /** As {@link #load}, for OpenBLAS alone. */
  public static NativeLapack openBlas() {
    return OpenBlasAlone.OUTCOME;
  }

  /** Whether a library is loaded. */
  public boolean inUse() {
    return library != null;
  }

  /** "mkl", "openblas", or "java" if no library is loaded. */
  public String name() {
    return library == null ? "java" : library.name();
  }

  /** The library's version, or the reason why none is in use. */
  public String detail() {
    return detail;
  }

  /**
   * The library, for work that would gain from it. If there is none, the reason is logged once, to
   * the {@link System.Logger} named "wpcn".
   */
  public @Nullable Lapack require() {
    if (library == null && !warned.getAndSet(true)) {
      System.getLogger("wpcn")
          .log(System.Logger.Level.WARNING, "computing in Java, without " + wanted + ": " + detail);
    }
    return library;
  }

  private static NativeLapack attempt(String wanted, Callable<Lapack> loader) {
    // With no temporary folder, JNA would log a stack trace before it throws the same reason.
    Logger jna = Logger.getLogger("com.sun.jna.Native");
    Level level = jna.getLevel();
    jna.setLevel(Level.SEVERE);
    try {
      Lapack library = loader.call();
      return new NativeLapack(wanted, library, library.version());
    } catch (IOException e) {
      return new NativeLapack(wanted, null, String.valueOf(e.getMessage()));
    } catch (Exception | LinkageError e) {
      // JNA names the file on its first line, and passes on the system's reason on the second.
      String cause = e.toString().lines().limit(2).reduce("", (first, second) -> second);
      String advice = cause.contains("failed to map") ? NO_EXEC : "";
      return new NativeLapack(wanted, null, "it did not load: " + cause + advice);
    } finally {
      jna.setLevel(level);
    }
  }

  /** OpenBLAS beats MKL's generic kernels. */
  private static NativeLapack quickest() {
    if (!OpenBlas.isOffered() || (Mkl.IS_TUNED && mkl().inUse())) {
      return mkl();
    }
    NativeLapack open = openBlas();
    if (open.inUse()) {
      return open;
    }
    String reasons = "OpenBLAS: " + open.detail + "; MKL: " + mkl().detail;
    return mkl().inUse() ? mkl() : new NativeLapack("native code", null, reasons);
  }

  private static final class MklAlone {
    static final NativeLapack OUTCOME = attempt("MKL", MklLoader::load);
  }

  private static final class OpenBlasAlone {
    static final NativeLapack OUTCOME = attempt("OpenBLAS", OpenBlas::load);
  }

  private static final class Quickest {
    static final NativeLapack OUTCOME = quickest();
  }
}

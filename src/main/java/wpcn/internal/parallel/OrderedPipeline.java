package wpcn.internal.parallel;

import java.util.Iterator;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Streams items through several threads, in order and in bounded memory.
 *
 * <p>The source is read on a thread of its own, so a source that blocks, such as a pipe, never
 * holds back a finished answer. The sink runs on the caller's thread.
 */
public final class OrderedPipeline<I, S, O> {
  /** The most threads; far above any core count, and below what exhausts a process. */
  public static final int MAX_THREADS = 1024;

  /** Items in flight per thread: enough that one slow item seldom leaves the others idle. */
  private static final int PLACES_PER_THREAD = 64;

  private final ExecutorService workers;
  private final Semaphore places;
  private final BlockingQueue<Pending<O>> pending = new LinkedBlockingQueue<>();
  private final Pending<O> end = new Pending<>(new CompletableFuture<>(), 0);
  private final BiFunction<S, I, O> work;

  @SuppressWarnings("ThreadLocalUsage") // The states belong to this run, and die with its threads.
  private final ThreadLocal<S> state;

  private OrderedPipeline(int threads, Supplier<S> newState, BiFunction<S, I, O> work) {
    this.workers = Executors.newFixedThreadPool(threads, task -> daemon(task, "wpcn-worker"));
    this.places = new Semaphore(threads * PLACES_PER_THREAD);
    this.state = ThreadLocal.withInitial(newState);
    this.work = work;
  }

  /** {@return one thread for each core} */
  public static int allCores() {
    return Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
  }

  /**
   * Gives {@code work(state, item)} to the sink for each item of the source, in the source's order.
   *
   * <p>Whatever the source, the work or the sink throws is thrown here, after the sink has had
   * every earlier answer. Work still under way is then abandoned, not awaited.
   *
   * @param newState makes each thread's own state, such as a solver, on that thread
   * @throws CancellationException if the caller is interrupted; its interrupt flag stays set
   */
  public static <I, S, O> void run(
      int threads,
      Iterator<I> source,
      Supplier<S> newState,
      BiFunction<S, I, O> work,
      Consumer<O> sink) {
    run(threads, source, item -> 0, newState, work, sink);
  }

  /**
   * The same for items that may be large.
   *
   * @param share the part of one thread's read-ahead that an item takes up, from 0 to 1
   */
  public static <I, S, O> void run(
      int threads,
      Iterator<I> source,
      ToDoubleFunction<I> share,
      Supplier<S> newState,
      BiFunction<S, I, O> work,
      Consumer<O> sink) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "threads must be from 1 to " + MAX_THREADS + ", but is " + threads);
    }
    OrderedPipeline<I, S, O> pipeline = new OrderedPipeline<>(threads, newState, work);
    Thread feeder = daemon(() -> pipeline.feed(source, share), "wpcn-source");
    feeder.start();
    try {
      pipeline.drain(sink);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      feeder.interrupt();
      pipeline.workers.shutdownNow();
    }
  }

  private void feed(Iterator<I> source, ToDoubleFunction<I> share) {
    try {
      while (source.hasNext()) {
        I item = source.next();
        int taken = Math.max(1, (int) (Math.min(share.applyAsDouble(item), 1) * PLACES_PER_THREAD));
        places.acquire(taken);
        pending.add(new Pending<>(workers.submit(() -> work.apply(state.get(), item)), taken));
      }
      pending.add(end);
    } catch (InterruptedException | RuntimeException | Error e) {
      pending.add(new Pending<>(CompletableFuture.failedFuture(e), 0));
    }
  }

  private void drain(Consumer<O> sink) throws InterruptedException {
    for (Pending<O> next = pending.take(); !next.equals(end); next = pending.take()) {
      sink.accept(next.await());
      places.release(next.places());
    }
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  private record Pending<O>(Future<O> answer, int places) {
    O await() throws InterruptedException {
      try {
        return answer.get();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof RuntimeException cause) {
          throw cause;
        }
        if (e.getCause() instanceof Error cause) {
          throw cause;
        }
        throw new IllegalStateException(e);
      }
    }
  }
}

package wpcn.internal.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.internal.io.InputException;
import wpcn.internal.io.channels.ChannelSet;

/**
 * Solves every draw on threads of its own, while Python collects the records that are finished. A
 * record holds its draw's index, so no thread waits for another.
 */
public final class Batch {
  /** Python takes about this many doubles at a time. */
  private static final int BLOCK_LENGTH = 1 << 20;

  private final ChannelSet channels;
  private final ProblemTemplate template;
  private final ResultRecord record;
  private final SolveSettings settings;
  private final List<StoppableSolver> solvers;

  private final AtomicInteger nextDraw = new AtomicInteger();
  private final Queue<double[]> finished = new ConcurrentLinkedQueue<>();
  private final Map<Integer, String> notes = new ConcurrentHashMap<>();
  private final CountDownLatch running;
  private volatile boolean stopped;

  /** What ends the whole batch: no draw would escape it. */
  private volatile @Nullable Throwable failure;

  Batch(
      ChannelSet channels,
      ProblemTemplate template,
      ResultRecord record,
      SolveSettings settings,
      List<StoppableSolver> solvers) {
    this.channels = channels;
    this.template = template;
    this.record = record;
    this.settings = settings;
    this.solvers = solvers;
    running = new CountDownLatch(solvers.size());
  }

  public int threads() {
    return solvers.size();
  }

  /** Starts one thread for each solver. */
  public void start() {
    for (StoppableSolver solver : solvers) {
      Thread thread = new Thread(() -> work(solver), "wpcn-worker");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** {@return records that are finished, end to end} It waits until all are, or this long. */
  public double[] take(int milliseconds) throws InterruptedException {
    List<double[]> records = new ArrayList<>();
    if (!poll(records)) {
      boolean unused = running.await(milliseconds, TimeUnit.MILLISECONDS);
      poll(records);
    }
    rethrowFailure();
    double[] block = new double[records.size() * record.length()];
    for (int i = 0; i < records.size(); i++) {
      System.arraycopy(records.get(i), 0, block, i * record.length(), record.length());
    }
    return block;
  }

  /** Has the threads end soon, without waiting for them. */
  public void stop() {
    stopped = true;
  }

  /** {@return a JSON object with the notes of each draw that has any} */
  public String notes() {
    return notes.entrySet().stream()
        .map(entry -> "\"" + entry.getKey() + "\":" + entry.getValue())
        .collect(Collectors.joining(",", "{", "}"));
  }

  /** {@return whether the records now fill a block} */
  private boolean poll(List<double[]> records) {
    while ((long) records.size() * record.length() < BLOCK_LENGTH) {
      double[] next = finished.poll();
      if (next == null) {
        return false;
      }
      records.add(next);
    }
    return true;
  }

  private void rethrowFailure() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  private void work(StoppableSolver solver) {
    try {
      while (!stopped) {
        int draw = nextDraw.getAndIncrement();
        if (draw >= channels.draws()) {
          break;
        }
        finished.add(solve(solver, draw));
      }
    } catch (RuntimeException | Error e) {
      failure = e;
      stopped = true;
    } finally {
      running.countDown();
    }
  }

  private double[] solve(StoppableSolver solver, int draw) {
    double[] numbers = new double[record.length()];
    try {
      Problem problem = template.fill(channels, draw);
      ResultView result = solver.solve(problem, this::requireNotStopped);
      record.write(draw, problem, result, numbers);
      String note = Notes.of(result, settings);
      if (note != null) {
        notes.put(draw, note);
      }
    } catch (InputException e) {
      record.writeFailure(draw, true, numbers);
      notes.put(draw, Notes.ofFailure(e.reason()));
    } catch (InvalidProblemException wrongMethod) {
      throw wrongMethod;
    } catch (RuntimeException | AssertionError e) {
      record.writeFailure(draw, false, numbers);
      notes.put(draw, Notes.ofFailure("a fault in wpcn; please report it with the input: " + e));
    }
    return numbers;
  }

  private void requireNotStopped() {
    if (stopped) {
      throw new CancellationException();
    }
  }
}

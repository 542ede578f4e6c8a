package wpcn.internal.python;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.InvalidProblemException;
import wpcn.internal.io.InputException;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.results.Answer;
import wpcn.internal.io.results.ProofFile;
import wpcn.internal.parallel.OrderedPipeline;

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
  private final @Nullable String proof;

  private final AtomicInteger nextDraw = new AtomicInteger();
  private final Queue<double[]> finished = new ConcurrentLinkedQueue<>();
  private final Map<Integer, String> notes = new ConcurrentHashMap<>();
  private final List<Thread> threads = new ArrayList<>();
  private final CountDownLatch running;
  private volatile boolean stopped;

  /** What ends the whole batch: no draw would escape it. */
  private volatile @Nullable Throwable failure;

  Batch(
      ChannelSet channels,
      ProblemTemplate template,
      ResultRecord record,
      SolveSettings settings,
      List<StoppableSolver> solvers,
      @Nullable String proof) {
    this.channels = channels;
    this.template = template;
    this.record = record;
    this.settings = settings;
    this.solvers = solvers;
    this.proof = proof;
    running = new CountDownLatch(proof == null ? solvers.size() : 1);
  }

  public int threads() {
    return solvers.size();
  }

  /** Starts one thread for each solver. */
  public void start() {
    String file = proof;
    if (file == null) {
      solvers.forEach(solver -> launch(() -> work(solver)));
    } else {
      launch(() -> Workspace.writeProofs(file, this::proveAll));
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

  /** Once all records are taken, waits until the proofs are in their file. */
  public void finish() throws InterruptedException {
    running.await();
    rethrowFailure();
  }

  /** Has the threads end, and gives them a moment to remove a proof file and to leave Python. */
  public void stop() throws InterruptedException {
    stopped = true;
    if (proof != null) {
      threads.forEach(Thread::interrupt);
    }
    boolean unused = running.await(1, TimeUnit.SECONDS);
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

  private void launch(Runnable work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (RuntimeException | Error e) {
                if (!stopped) {
                  failure = e;
                }
                stopped = true;
              } finally {
                running.countDown();
              }
            },
            "wpcn-worker");
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  private void work(StoppableSolver solver) {
    while (!stopped) {
      int draw = nextDraw.getAndIncrement();
      if (draw >= channels.draws()) {
        break;
      }
      try {
        deliver(draw, solver.solve(template.fill(channels, draw), this::requireNotStopped));
      } catch (RuntimeException | AssertionError e) {
        fail(draw, e);
      }
    }
  }

  /** Proofs go to their file in the order of the draws, so a pipeline shares out the work. */
  private void proveAll(ProofFile proofs) {
    Queue<StoppableSolver> idle = new ConcurrentLinkedQueue<>(solvers);
    OrderedPipeline.run(
        solvers.size(),
        IntStream.range(0, channels.draws()).iterator(),
        idle::remove,
        (solver, draw) -> proofs.draft(text -> prove(solver, draw, Objects.requireNonNull(text))),
        proofs::append);
  }

  private Answer prove(StoppableSolver solver, int draw, Writer text) throws IOException {
    try {
      Answer.Solved answer =
          solver.prove(template.fill(channels, draw), text, this::requireNotStopped);
      deliver(draw, answer);
      return answer;
    } catch (RuntimeException | AssertionError e) {
      return fail(draw, e);
    }
  }

  private void deliver(int draw, Answer answer) {
    double[] numbers = new double[record.length()];
    record.write(draw, answer, channels, numbers);
    String note = Notes.of(answer, settings);
    if (note != null) {
      notes.put(draw, note);
    }
    finished.add(numbers);
  }

  private Answer fail(int draw, Throwable cause) {
    if (cause instanceof InvalidProblemException wrongMethod) {
      throw wrongMethod;
    }
    requireNotStopped();
    Answer failed =
        cause instanceof InputException bad
            ? new Answer.Failed(null, "", bad.reason(), null)
            : new Answer.Failed(
                null, "", "a fault in wpcn; please report it with the input: " + cause, cause);
    deliver(draw, failed);
    return failed;
  }

  private void requireNotStopped() {
    if (stopped) {
      throw new CancellationException();
    }
  }
}

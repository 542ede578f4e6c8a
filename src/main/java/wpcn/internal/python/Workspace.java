package wpcn.internal.python;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.internal.io.InputException;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.text.Names;

/**
 * Solves for channels that Python puts into shared memory. Python binds that memory and sets the
 * problem once; from then on a solve costs it one call. Not thread-safe.
 */
public final class Workspace {
  private final SolveSettings settings;
  private final Callbacks callbacks;
  private final Runnable poll;
  private final List<StoppableSolver> solvers = new ArrayList<>();

  private @Nullable Binding binding;
  private @Nullable ProblemTemplate template;

  /** The channels, and the memory for one result. */
  private static final class Binding {
    final ChannelSet channels;
    final ResultRecord record;
    final double[] numbers;
    final ByteBuffer memory;
    final DoubleBuffer shared;

    Binding(ChannelSet channels, ResultRecord record) {
      this.channels = channels;
      this.record = record;
      numbers = new double[channels.hasDrawAxis() ? 0 : record.length()];
      memory = allocate(Double.BYTES * numbers.length);
      shared = memory.asDoubleBuffer();
    }
  }

  /** Takes the settings as JSON. */
  public Workspace(String settings, Callbacks callbacks) {
    this.settings = new SolveSettings(settings);
    this.callbacks = callbacks;
    poll = callbacks::poll;
  }

  /** {@return memory that NumPy can see} */
  public static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }

  public boolean showsProgress() {
    return settings.showsProgress();
  }

  /**
   * Reads the channels from this memory at each later solve.
   *
   * @return JSON that describes the network and a result's record
   * @see SharedArrays
   */
  public String bind(String layout, String shapes, ByteBuffer memory) {
    return bind(layout, new SharedArrays(shapes, memory.asDoubleBuffer()));
  }

  /** The same for a copy of the entries. */
  public String bind(String layout, String shapes, double[] entries) {
    return bind(layout, new SharedArrays(shapes, DoubleBuffer.wrap(entries)));
  }

  private String bind(String layout, SharedArrays arrays) {
    release();
    ChannelSet channels = arrays.channels(layout);
    IntSummaryStatistics antennas = userAntennas(channels);
    int stationAntennas = channels.stationAntennas(0);
    ResultRecord record = new ResultRecord(channels.users(), stationAntennas, antennas.getMax());
    binding = new Binding(channels, record);
    return Json.text(
        json -> {
          json.writeStartObject();
          json.writeBooleanField("isBatch", channels.hasDrawAxis());
          json.writeNumberField("draws", channels.draws());
          json.writeNumberField("users", channels.users());
          json.writeNumberField("stationAntennas", stationAntennas);
          json.writeBooleanField("hasUplink", channels.hasUplink());
          json.writeBooleanField("ragged", antennas.getMin() != antennas.getMax());
          json.writeStringField("layout", channels.summary());
          record.describe(json);
          json.writeEndObject();
        });
  }

  /** Lets go of the channels. */
  public void release() {
    binding = null;
  }

  /** {@return signs that the present channels do not mean what they are taken to mean} */
  public String[] doubts() {
    return bound().channels.doubts().toArray(String[]::new);
  }

  /** {@return JSON with what all results will share, and any warnings} */
  public String setProblem(ProblemTemplate value) {
    template = value;
    return Json.text(
        json -> {
          json.writeStartObject();
          json.writeStringField("name", value.name);
          json.writeStringField("objective", Names.of(value.problem.objective()));
          json.writeStringField("utility", Names.of(value.problem.utility()));
          json.writeStringField("method", Names.of(settings.settings.method()));
          Notes.texts(json, "warnings", value.warnings());
          json.writeEndObject();
        });
  }

  /** {@return the memory in which {@link #solve} leaves its record} */
  public ByteBuffer record() {
    return bound().memory;
  }

  /**
   * {@return the notes on the result, or null if there is nothing to say and nothing was logged}
   */
  public @Nullable String solve() {
    Binding bound = bound();
    Problem problem = Objects.requireNonNull(template).fill(bound.channels, 0);
    ResultView result = solver(0).solve(problem, poll);
    bound.record.write(0, problem, result, bound.numbers);
    bound.shared.put(0, bound.numbers);
    String notes = Notes.of(result, settings);
    return notes == null && !LogQueue.isEmpty() ? "{}" : notes;
  }

  /**
   * {@return a batch of all draws} If it is stopped early, this workspace must not be used again.
   */
  public Batch batch() {
    Binding bound = bound();
    List<StoppableSolver> used = new ArrayList<>();
    while (used.size() < Math.min(settings.threads, bound.channels.draws())) {
      used.add(solver(used.size()));
    }
    return new Batch(
        bound.channels, Objects.requireNonNull(template), bound.record, settings, used);
  }

  /** {@return N_U over all users and draws, once the draws are seen to agree in N_T} */
  private static IntSummaryStatistics userAntennas(ChannelSet channels) {
    IntSummaryStatistics antennas = new IntSummaryStatistics();
    for (int draw = 0; draw < channels.draws(); draw++) {
      if (channels.stationAntennas(draw) != channels.stationAntennas(0)) {
        throw new InputException("G[" + draw + "]", "has another N_T than G[0]");
      }
      for (int k = 0; k < channels.users(); k++) {
        antennas.accept(channels.userAntennas(k, draw));
      }
    }
    return antennas;
  }

  private StoppableSolver solver(int index) {
    if (index == solvers.size()) {
      solvers.add(new StoppableSolver(settings, callbacks));
    }
    return solvers.get(index);
  }

  private Binding bound() {
    return Objects.requireNonNull(binding);
  }
}

package wpcn.internal.python;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wpcn.AntennaGroup;
import wpcn.Problem;
import wpcn.internal.io.InputException;
import wpcn.internal.io.channels.ChainRule;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.results.Answer;
import wpcn.internal.io.results.ProofFile;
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

  private @Nullable ChannelSet channels;
  private int mostUserAntennas;
  private @Nullable ProblemTemplate template;
  private @Nullable Output output;

  /** The form of a result, and the memory for one. */
  private static final class Output {
    final ResultRecord record;
    final double[] numbers;
    final ByteBuffer memory;
    final DoubleBuffer shared;

    Output(ResultRecord record, boolean batch) {
      this.record = record;
      numbers = new double[batch ? 0 : record.length()];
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
   * @return JSON that describes the network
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
    this.channels = channels;
    mostUserAntennas = antennas.getMax();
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
          Notes.texts(
              json, "axes", settings.settings.gradients() ? ChainRule.axes(channels) : List.of());
          json.writeEndObject();
        });
  }

  /** Lets go of the channels. */
  public void release() {
    channels = null;
    output = null;
  }

  /** {@return signs that the present channels do not mean what they are taken to mean} */
  public String[] doubts() {
    return channels().doubts().toArray(String[]::new);
  }

  /** {@return JSON with what all results will share, any warnings, and the record if it is new} */
  public String setProblem(ProblemTemplate value) {
    template = value;
    int receiverAntennas = channels().hasUplink() ? channels().receiverAntennas(0) : 1;
    ResultRecord.Layout layout =
        ResultRecord.Layout.of(
            value.problem, settings.settings.gradients(), mostUserAntennas, receiverAntennas);
    boolean isNew = output == null || !output.record.layout.equals(layout);
    if (isNew) {
      output = new Output(new ResultRecord(layout), channels().hasDrawAxis());
    }
    return Json.text(
        json -> {
          json.writeStartObject();
          json.writeStringField("name", value.name);
          json.writeStringField("objective", Names.of(ObjectiveName.of(value.problem)));
          json.writeStringField("utility", Names.of(value.problem.utility()));
          json.writeStringField("method", Names.of(settings.settings.method()));
          Notes.texts(json, "warnings", value.warnings());
          json.writeBooleanField("phaseOnly", value.problem.phaseOnly());
          json.writeArrayFieldStart("groups");
          for (AntennaGroup group : value.problem.antennaGroups()) {
            int[] antennas = group.antennas().stream().mapToInt(i -> i).toArray();
            json.writeArray(antennas, 0, antennas.length);
          }
          json.writeEndArray();
          if (isNew) {
            output().record.describe(json);
          }
          json.writeEndObject();
        });
  }

  /** {@return the memory in which {@link #solve} leaves its record} */
  public ByteBuffer record() {
    return output().memory;
  }

  /**
   * {@return the notes on the result, or null if there is nothing to say and nothing was logged}
   */
  public @Nullable String solve() {
    return deliver(solver(0).solve(problem(0), poll));
  }

  /** The same, and writes the proof to this file. */
  public @Nullable String prove(String file) {
    Problem problem = problem(0);
    List<Answer> answers = new ArrayList<>();
    ProofFile.Proving proving =
        text -> solver(0).prove(problem, Objects.requireNonNull(text), poll);
    writeProofs(file, proofs -> answers.add(proofs.append(proofs.draft(proving))));
    return deliver(answers.get(0));
  }

  static void writeProofs(String file, Consumer<ProofFile> producer) {
    try {
      ProofFile.write(Harvesters.path(file), producer);
    } catch (InputException e) {
      throw e.in("proof");
    }
  }

  /** {@return a check of the results in one file by the proofs in another} */
  public ProofCheck check(String results, String proofs) {
    return new ProofCheck(this::problem, settings.settings, results, proofs);
  }

  /** {@return a check of the results in a file that has no proofs} */
  public AllocationCheck check(String results) {
    return new AllocationCheck(
        this::problem,
        problem -> solver(0).solve(problem, poll).result().hasAllocation(),
        settings.settings.admissionControl(),
        results);
  }

  private Problem problem(int draw) {
    return Objects.requireNonNull(template).fill(channels(), draw);
  }

  private @Nullable String deliver(Answer answer) {
    Output out = output();
    out.record.write(0, answer, channels(), out.numbers);
    out.shared.put(0, out.numbers);
    String notes = Notes.of(answer, settings);
    return notes == null && !LogQueue.isEmpty() ? "{}" : notes;
  }

  /**
   * {@return a batch of all draws} If it is stopped early, this workspace must not be used again.
   *
   * @param proof the file for the proofs, or null
   */
  public Batch batch(@Nullable String proof) {
    List<StoppableSolver> used = new ArrayList<>();
    while (used.size() < Math.min(settings.threads, channels().draws())) {
      used.add(solver(used.size()));
    }
    return new Batch(
        channels(), Objects.requireNonNull(template), output().record, settings, used, proof);
  }

  /** {@return N_U over all users and draws, once the draws are seen to agree in N_T} */
  private IntSummaryStatistics userAntennas(ChannelSet channels) {
    IntSummaryStatistics antennas = new IntSummaryStatistics();
    for (int draw = 0; draw < channels.draws(); draw++) {
      if (channels.stationAntennas(draw) != channels.stationAntennas(0)) {
        throw new InputException("G[" + draw + "]", "has another N_T than G[0]");
      }
      if (settings.settings.gradients()
          && channels.receiverAntennas(draw) != channels.receiverAntennas(0)) {
        throw new InputException(
            "H[" + draw + "]", "has another N_R than H[0], so a batch cannot hold its gradients");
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

  private ChannelSet channels() {
    return Objects.requireNonNull(channels);
  }

  private Output output() {
    return Objects.requireNonNull(output);
  }
}

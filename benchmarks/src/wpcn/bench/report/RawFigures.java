package wpcn.bench.report;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import wpcn.bench.measure.Build;
import wpcn.bench.measure.KernelTime;
import wpcn.bench.measure.Matches;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.PartFile;
import wpcn.bench.measure.RaceFigures;
import wpcn.bench.measure.SdpFigures;
import wpcn.bench.measure.StartUp;
import wpcn.bench.measure.Timing;
import wpcn.bench.measure.Workload;

/** The files that the parts have saved. What was not measured is NaN. */
public final class RawFigures {
  /** The parts that save a list of timings. Where two time one workload, the first is reported. */
  static final List<Part> TIMED =
      List.of(
          Part.SMALL,
          Part.ARRAYS,
          Part.LARGE,
          Part.SCALING,
          Part.BACKENDS,
          Part.SLOTS,
          Part.HARDWARE,
          Part.LIMITS,
          Part.CHANNELS,
          Part.TAGS,
          Part.OPTIONS,
          Part.DEADLINES,
          Part.GAPS);

  private final ObjectMapper json = new ObjectMapper();
  private final Map<Part, PartFile> files = new EnumMap<>(Part.class);
  private final Map<Part, Object> figures = new EnumMap<>(Part.class);

  private RawFigures() {}

  /** A file that cannot be read is left out with a warning, so that it does not cost the others. */
  public static RawFigures read(Path folder) throws IOException {
    RawFigures raw = new RawFigures();
    for (Part part : Part.values()) {
      Path file = part.file(folder);
      try {
        if (Files.exists(file)) {
          raw.add(part, file);
        }
      } catch (JacksonException e) {
        System.err.println("warning: " + file + " cannot be read; run " + part.word() + " again");
      }
    }
    if (raw.files.isEmpty()) {
      throw new IOException("no part has saved its figures in " + folder);
    }
    return raw;
  }

  private void add(Part part, Path path) throws IOException {
    PartFile file = json.readValue(path.toFile(), PartFile.class);
    Class<?> type =
        switch (part) {
          case PEERS -> RaceFigures.class;
          case SDP -> SdpFigures.class;
          case KERNELS -> KernelTime[].class;
          case START_UP -> StartUp.class;
          default -> TIMED.contains(part) ? Timing[].class : JsonNode.class;
        };
    figures.put(part, json.treeToValue(file.figures(), type));
    files.put(part, file);
  }

  Map<Part, PartFile> files() {
    return files;
  }

  boolean has(Part part) {
    return files.containsKey(part);
  }

  /** Of a part that {@link #has} been measured. */
  <T> T figures(Part part, Class<T> type) {
    return type.cast(Objects.requireNonNull(figures.get(part)));
  }

  List<Timing> timings(Part part) {
    return has(part) ? List.of(figures(part, Timing[].class)) : List.of();
  }

  List<Timing> timings(Part part, Build build) {
    return timings(part).stream().filter(timing -> timing.build() == build).toList();
  }

  Optional<Timing> find(Part part, Build build, Workload workload) {
    return timings(part, build).stream().filter(t -> t.workload().equals(workload)).findFirst();
  }

  double median(Part part, Build build, Workload workload) {
    return find(part, build, workload).map(Timing::median).orElse(Double.NaN);
  }

  /** The first part that timed the workload. */
  Part home(Workload workload) {
    return TIMED.stream()
        .filter(part -> find(part, Build.SCALAR, workload).isPresent())
        .findFirst()
        .orElse(Part.SMALL);
  }

  double median(Build build, Workload workload) {
    return median(home(workload), build, workload);
  }

  /** The time on another back end over the time on {@code auto}. */
  double overAuto(Build build, Workload auto, String backend) {
    return median(Part.BACKENDS, build, auto.withBackend(backend))
        / median(Part.BACKENDS, build, auto);
  }

  /** The time of one workload over that of another from the same part, with the scalar kernels. */
  double over(Part part, Workload slower, Workload faster) {
    return median(part, Build.SCALAR, slower) / median(part, Build.SCALAR, faster);
  }

  /** The time with this hardware over the time without. */
  double overPlain(Part part, Workload workload) {
    return over(part, workload, workload.withHardware(Workload.Hardware.PLAIN));
  }

  /** The time of certified max-min at (128, 256) over that at (64, 128). */
  double lastDoubling() {
    return over(Part.LARGE, Matches.certifiedMaxMin(128), Matches.certifiedMaxMin(64));
  }
}

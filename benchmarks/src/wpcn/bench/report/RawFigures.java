package wpcn.bench.report;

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
import wpcn.bench.measure.Matches;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.PartFile;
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
          Part.GAPS);

  private final ObjectMapper json = new ObjectMapper();
  private final Map<Part, PartFile> files = new EnumMap<>(Part.class);
  private final Map<Part, List<Timing>> timings = new EnumMap<>(Part.class);

  private RawFigures() {}

  public static RawFigures read(Path report) throws IOException {
    RawFigures raw = new RawFigures();
    for (Part part : Part.values()) {
      if (Files.exists(part.file(report))) {
        raw.files.put(part, raw.json.readValue(part.file(report).toFile(), PartFile.class));
        if (TIMED.contains(part)) {
          raw.timings.put(part, List.of(raw.figures(part, Timing[].class)));
        }
      }
    }
    if (raw.files.isEmpty()) {
      throw new IOException("no part has saved its figures in " + report);
    }
    return raw;
  }

  Map<Part, PartFile> files() {
    return files;
  }

  boolean has(Part part) {
    return files.containsKey(part);
  }

  /** Of a part that {@link #has} been measured. */
  <T> T figures(Part part, Class<T> type) {
    return json.convertValue(Objects.requireNonNull(files.get(part)).figures(), type);
  }

  List<Timing> timings(Part part) {
    return timings.getOrDefault(part, List.of());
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

  /** The release's time over the build's. */
  double speedUp(Build build, Workload workload) {
    return median(Build.RELEASE, workload) / median(build, workload);
  }

  /** The build's timings, with each workload once. */
  List<Timing> distinct(Build build) {
    return TIMED.stream()
        .flatMap(part -> timings(part, build).stream().filter(t -> home(t.workload()) == part))
        .toList();
  }

  /** The workloads that the release ran too, but for those that a deadline cuts short. */
  List<Workload> compared() {
    return distinct(Build.RELEASE).stream()
        .map(Timing::workload)
        .filter(workload -> workload.task().timeLimit() == 0)
        .toList();
  }

  /** The least relative change from the release's value, over the problems and kernel sets. */
  double worstValueChange(Workload workload) {
    return timings(home(workload)).stream()
        .filter(timing -> timing.build() != Build.RELEASE && timing.workload().equals(workload))
        .mapToDouble(Timing::worstValueChange)
        .min()
        .orElse(Double.NaN);
  }

  /** The time on another back end over the time on {@code auto}. */
  double overAuto(Build build, Workload auto, String backend) {
    return median(Part.BACKENDS, build, auto.withBackend(backend))
        / median(Part.BACKENDS, build, auto);
  }

  /** The time with this hardware over the time without. */
  double overPlain(Workload workload) {
    return median(Build.SCALAR, workload)
        / median(Build.SCALAR, workload.withHardware(Workload.Hardware.PLAIN));
  }

  /** The time of certified max-min at (128, 256) over that at (64, 128). */
  double lastDoubling() {
    return median(Build.SCALAR, Matches.certifiedMaxMin(128))
        / median(Build.SCALAR, Matches.certifiedMaxMin(64));
  }
}

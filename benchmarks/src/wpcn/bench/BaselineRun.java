package wpcn.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wpcn.bench.measure.BaselineGroup;
import wpcn.bench.measure.Comparison;
import wpcn.bench.measure.Machine;
import wpcn.bench.report.Comparisons;

/** What {@code benchmarks/run --against} does. Arguments: a commit's full hash, then any groups. */
public final class BaselineRun {
  private BaselineRun() {}

  public static void main(String[] args) throws IOException {
    String commit = args[0];
    List<String> words = List.of(args).subList(1, args.length);
    List<String> known = Arrays.stream(BaselineGroup.values()).map(BaselineGroup::word).toList();
    if (!known.containsAll(words)) {
      System.err.println("error: the groups are " + String.join(", ", known));
      System.exit(2);
    }
    Machine machine = Machine.describe();
    System.out.println("Kernels: " + machine.scalarKernels() + ", and " + machine.lapack());
    List<String> faults = new ArrayList<>();
    for (BaselineGroup group : BaselineGroup.values()) {
      if (words.isEmpty() || words.contains(group.word())) {
        try {
          List<Comparison> all = group.compare(commit);
          System.out.println("\n" + new Comparisons(commit, group, all).text());
          all.stream()
              .filter(each -> !each.valuesAreAsGood())
              .forEach(each -> faults.add("worse values for " + each.workload().name()));
        } catch (IOException e) {
          faults.add(group.word() + " failed: " + e);
        }
      }
    }
    faults.forEach(fault -> System.err.println("error: " + fault));
    System.exit(faults.isEmpty() ? 0 : 1);
  }
}

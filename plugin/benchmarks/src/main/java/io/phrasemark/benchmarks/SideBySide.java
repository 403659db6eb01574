package io.phrasemark.benchmarks;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs JMH, then prints a row for each subject and a column for each workload. A cell is the
 * fastest iteration, since a shared machine can only slow a subject down. JMH prints the means.
 */
public final class SideBySide {
  private SideBySide() {}

  public static void main(String[] args) throws CommandLineOptionException, RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.parent(new CommandLineOptions(args)).shouldFailOnError(true);
    print(new Runner(options.build()).run());
  }

  private static void print(Collection<RunResult> results) {
    Map<String, Map<Workload, Double>> rows = new TreeMap<>();
    for (RunResult result : results) {
      BenchmarkParams params = result.getParams();
      if (params.getParam("workload") == null) {
        continue;
      }
      Workload workload = Workload.valueOf(params.getParam("workload"));
      double score = result.getPrimaryResult().getStatistics().getMin();
      StringBuilder name = new StringBuilder(params.getBenchmark().replaceAll("^[a-z.]*", ""));
      for (String key : params.getParamsKeys()) {
        name.append(key.equals("workload") ? "" : " " + params.getParam(key));
      }
      if (params.getBenchmark().contains(BuildBenchmark.class.getSimpleName())) {
        name.append(", ms");
      } else {
        name.append(", ns/char");
        score *= (double) params.getTimeUnit().toNanos(1) / characters(workload);
      }
      rows.computeIfAbsent(name.toString(), row -> new EnumMap<>(Workload.class))
          .put(workload, score);
    }
    if (!rows.isEmpty()) {
      System.out.printf("%n%-70s", "");
      for (Workload workload : Workload.values()) {
        System.out.printf("%12s", workload.name().toLowerCase(Locale.ROOT).replace('_', '-'));
      }
      System.out.println();
    }
    rows.forEach(
        (name, scores) -> {
          System.out.printf("%-70s", name);
          for (Workload workload : Workload.values()) {
            Double score = scores.get(workload);
            System.out.printf(
                "%12s", score == null ? "" : String.format(Locale.ROOT, "%.2f", score));
          }
          System.out.println();
        });
  }

  private static long characters(Workload workload) {
    return workload.documents().stream().mapToLong(String::length).sum();
  }
}

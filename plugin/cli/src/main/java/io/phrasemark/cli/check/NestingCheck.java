package io.phrasemark.cli.check;

import io.phrasemark.match.EntryCounts;
import io.phrasemark.match.NestedEntries;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The section of {@code check} on entries that occur inside others: a line for each pair. */
final class NestingCheck {
  private NestingCheck() {}

  static void write(CheckReport report, PhraseMatcher matcher) throws IOException {
    NestedEntries nested = new NestedEntries(matcher);
    int size = matcher.dictionary().size();
    // Pairs can far outnumber entries, so they are found twice instead of being kept.
    long pairs = IntStream.range(0, size).mapToLong(outer -> nested.inside(outer).size()).sum();
    report.section(
        "Nested entries",
        pairs,
        IntStream.range(0, size).boxed().flatMap(outer -> lines(report, outer, nested)));
  }

  private static Stream<String> lines(CheckReport report, int outer, NestedEntries nested) {
    EntryCounts inside = nested.inside(outer);
    return IntStream.of(inside.entries())
        .mapToObj(
            inner ->
                report.describe(outer)
                    + " contains "
                    + report.describeBeside(inner, outer)
                    + (inside.count(inner) == 1 ? " once" : " " + inside.count(inner) + " times"));
  }
}

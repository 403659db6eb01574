package io.phrasemark.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.read.DictionaryReader;
import io.phrasemark.internal.read.ReadingOption;
import io.phrasemark.internal.read.ReadingSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes phrases into a file from which {@code exclude} reads exactly those phrases. */
final class ExclusionFile {
  private ExclusionFile() {}

  /**
   * Writes a plain list. Where that would be read otherwise, as {@code a => b} would or {@code
   * Paris, Texas} among synonym rules, it writes a table whose header settles how it is read.
   *
   * @param settings those of the dictionary
   */
  static void write(Path file, List<String> phrases, ReadingSettings settings) throws IOException {
    Files.writeString(file, lines(phrases), UTF_8);
    if (Files.isRegularFile(file) && !phrases.isEmpty() && !readsAs(phrases, file, settings)) {
      List<String> quoted =
          phrases.stream().map(phrase -> '"' + phrase.replace("\"", "\"\"") + '"').toList();
      Files.writeString(file, "phrase\tlabel\n" + lines(quoted), UTF_8);
    }
  }

  private static String lines(List<String> phrases) {
    return phrases.stream().map(phrase -> phrase + "\n").collect(Collectors.joining());
  }

  private static boolean readsAs(List<String> phrases, Path file, ReadingSettings settings)
      throws IOException {
    List<Problem> warnings = new ArrayList<>();
    try {
      Entries read =
          new DictionaryReader(settings.with(ReadingOption.LENIENT, false), true)
              .add(Source.ofFile(file))
              .listener(warnings::add)
              .load();
      return warnings.isEmpty()
          && phrases.equals(IntStream.range(0, read.size()).mapToObj(read::phrase).toList());
    } catch (DictionaryException e) {
      return false;
    }
  }
}

package io.phrasemark.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Other people's layouts give the same entries in random mixes of the ways files get saved. */
public class TestSavedLayouts extends ReaderTestCase {
  private static final List<String> HEADER = List.of("id", "Name", "Aliases", "year");
  private static final List<List<String>> ROWS =
      List.of(
          List.of("p1", "São Paulo", "Sampa|Terra da Garoa", "1554"),
          List.of("p2", "Washington, D.C.", "\"The District\"; DC", ""),
          List.of("p3", "Zürich", "", "929"));
  private static final String[] PLACES = {
    "São Paulo|p1",
    "Sampa|p1",
    "Terra da Garoa|p1",
    "Washington, D.C.|p2",
    "\"The District\"; DC|p2",
    "Zürich|p3"
  };

  private static String pick(String... choices) {
    return choices[random().nextInt(choices.length)];
  }

  public void testTables() throws IOException {
    for (int round = 0; round < 1000; round++) {
      String separator = pick("\t", ",", ";");
      boolean byName = random().nextBoolean();
      boolean header = byName || random().nextBoolean();
      List<List<String>> rows = new ArrayList<>(ROWS);
      if (header) {
        rows.add(0, HEADER);
      }
      if (header && random().nextBoolean()) {
        rows.add(0, random().nextBoolean() ? List.of("Our places") : List.of("Places", "", "", ""));
      }
      if (random().nextBoolean()) {
        rows.add(random().nextInt(rows.size()), List.of("", "", "", ""));
      }
      boolean quoteAll = random().nextBoolean();
      String padding = separator.repeat(random().nextInt(3));
      List<String> lines = new ArrayList<>();
      for (List<String> row : rows) {
        lines.add(
            row.stream()
                    .map(cell -> quoted(cell, separator, quoteAll))
                    .collect(Collectors.joining(separator))
                + padding);
      }
      assertSavedFormReads(
          pick("d.txt", "d.csv"),
          lines,
          loader ->
              byName
                  ? loader.phraseColumn("name").labelColumn("ID").aliasColumn("aliases")
                  : loader.phraseColumn("2").labelColumn("1").aliasColumn("3").header(header),
          PLACES);
    }
  }

  private static String quoted(String cell, String separator, boolean always) {
    boolean needed = always || cell.contains(separator) || cell.contains("\"");
    return needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  public void testPublishedFormats() throws IOException {
    for (int round = 0; round < 100; round++) {
      assertSavedFormReads(
          "d.txt",
          List.of("s(100000001,1,'café',n,1,0).", "s(100000001,2,'coffee house',n,1,0)."),
          loader -> loader,
          "café",
          "coffee house|café");
      assertSavedFormReads(
          "d.txt",
          List.of(
              "format-version: 1.4",
              "[Term]",
              "id: X:1",
              "name: café",
              "synonym: \"a b\" EXACT []"),
          loader -> loader,
          "café|X:1",
          "a b|X:1");
      assertSavedFormReads(
          "d.txt",
          List.of("Curaçao:code=CW", "San Marino:code=SM"),
          loader -> loader,
          "Curaçao",
          "San Marino");
    }
  }

  private void assertSavedFormReads(
      String name, List<String> lines, UnaryOperator<DictionaryLoader> options, String... expected)
      throws IOException {
    String end = pick("\n", "\r\n", "\r", "\n\n", " \n");
    String text = pick("", end, "# note" + end) + String.join(end, lines) + pick("", end);
    Charset charset = Charset.forName(pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
    if (charset.name().startsWith("UTF")) {
      text = random().nextBoolean() ? text : Normalizer.normalize(text, Normalizer.Form.NFD);
      text = pick("", "\uFEFF") + text;
    }
    byte[] bytes = text.getBytes(charset);
    DictionaryLoader loader =
        options.apply(file(name, random().nextBoolean() ? bytes : gzip(bytes)));
    loader.encoding(charset.name().startsWith("UTF") ? UTF_8 : charset);
    try {
      assertReads(loader, expected);
    } catch (AssertionError | DictionaryException e) {
      throw new AssertionError(name + " in " + charset + ":\n" + text, e);
    }
  }
}

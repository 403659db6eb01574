package io.phrasemark.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.phrasemark.internal.entries.Limits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

public class TestReaderFuzz extends ReaderTestCase {
  private static final String[] PIECES = {
    "a",
    "b c",
    "é",
    "e\u0301",
    "𠮷",
    " ",
    "\u00A0",
    "\uFEFF",
    "\t",
    "\t",
    ",",
    ",",
    ";",
    "\"",
    "\"",
    "\"\"",
    "\n",
    "\n",
    "\n",
    "\r",
    "\r\n",
    "=>",
    " => ",
    "\" => \"",
    "\\",
    "\\u",
    "\\uD800",
    "00e9",
    "#",
    "# ",
    "$",
    "sep=",
    "phrase",
    "label",
    "type",
    "PHRASE",
    "id",
    "|",
    "\n[Term]\nid: ",
    "\nname: ",
    "\nsynonym: \"",
    "\" EXACT",
    "s(1,1,'",
    "',n).",
    ":k=v"
  };
  private static final String[] ENCODINGS = {
    "UTF-8", "UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "GBK"
  };

  private static <T> T pick(T[] choices) {
    return choices[random().nextInt(choices.length)];
  }

  public void testAnyBytesGiveEntriesOrOurError() throws IOException {
    int loaded = 0;
    int rounds = atLeast(10_000);
    for (int round = 0; round < rounds; round++) {
      byte[] bytes = randomFile();
      DictionaryLoader loader = file(pick(new String[] {"d.txt", "d.csv"}), bytes);
      if (random().nextBoolean()) {
        loader.format(pick(DictionaryFormat.values()));
      }
      if (random().nextInt(4) == 0) {
        String[] columns = {"1", "2", "id", "a"};
        loader.phraseColumn(pick(columns)).aliasColumn(pick(columns));
      } else if (random().nextInt(4) == 0) {
        loader.header(random().nextBoolean());
      }
      if (random().nextInt(8) == 0) {
        loader.encoding(Charset.forName(pick(ENCODINGS)));
      }
      try {
        PhraseDictionary read = loader.load();
        for (int entry = 0; entry < read.size(); entry++) {
          assertNull(Limits.violation(read.phrase(entry), read.label(entry), read.type(entry)));
          assertTrue(read.line(entry) >= (entry == 0 ? 1 : read.line(entry - 1)));
        }
        assertTrue(read.size() > 0);
        loaded++;
      } catch (DictionaryException e) {
        assertTrue(
            e.getMessage(), e.problems().stream().allMatch(p -> p.source().startsWith("d.")));
      } catch (RuntimeException e) {
        throw new AssertionError(Arrays.toString(bytes), e);
      }
    }
    assertTrue(
        "both outcomes must be common: " + loaded,
        loaded > rounds / 10 && loaded < rounds * 9 / 10);
  }

  private static byte[] randomFile() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int count = random().nextInt(25); count > 0; count--) {
      text.append(pick(PIECES));
    }
    byte[] bytes = text.toString().getBytes(random().nextBoolean() ? "UTF-8" : pick(ENCODINGS));
    bytes = random().nextInt(20) == 0 ? gzip(bytes) : bytes;
    if (bytes.length > 0 && random().nextInt(8) == 0) {
      bytes[random().nextInt(bytes.length)] = (byte) random().nextInt();
      bytes = Arrays.copyOf(bytes, bytes.length - random().nextInt(2));
    }
    return bytes;
  }

  public void testWhatASpreadsheetWritesIsReadBack() throws IOException {
    String[] inner = {"x", " ", "\"", ",", ";", "=>", "#", "$", "\\", "é"};
    for (int round = 0; round < 2000; round++) {
      String separator = pick(new String[] {"\t", ",", ";"});
      StringBuilder file = new StringBuilder(String.join(separator, "phrase", "label", "type"));
      List<String> expected = new ArrayList<>();
      for (int rows = random().nextInt(4); rows >= 0; rows--) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < 3; column++) {
          String middle = pick(inner) + pick(new String[] {"", "", "\n", "\t"}) + pick(inner);
          cells.add(
              pick(new String[] {"a", "\"", ","}) + middle + pick(new String[] {"z", "\"", ";"}));
        }
        expected.add(String.join("|", cells));
        file.append("\r\n")
            .append(
                cells.stream()
                    .map(cell -> quoted(cell, separator))
                    .collect(Collectors.joining(separator)));
      }
      String name = separator.equals("\t") ? "d.txt" : "d.csv";
      assertEquals(
          file.toString(), expected, entries(file(name, file.toString().getBytes(UTF_8)).load()));
    }
  }

  private static String quoted(String cell, String separator) {
    boolean needed = cell.contains("\"") || cell.contains("\n") || cell.contains(separator);
    return needed || random().nextBoolean() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}

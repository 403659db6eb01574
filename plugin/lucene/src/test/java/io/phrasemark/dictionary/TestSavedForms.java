package io.phrasemark.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.randomizedtesting.annotations.ParametersFactory;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The ways in which editors and systems save one file, for a sample of each format. */
public class TestSavedForms extends ReaderTestCase {
  private final String name;
  private final String clean;
  private final String separator;
  private final String[] expected;

  public TestSavedForms(String name, String clean, String separator, List<String> expected) {
    this.name = name;
    this.clean = clean;
    this.separator = separator;
    this.expected = expected.toArray(String[]::new);
  }

  @ParametersFactory(argumentFormatting = "%1$s")
  public static List<Object[]> samples() {
    List<String> typed = List.of("São Paulo|SP|CITY", "red wine|RW", "Zürich");
    List<String> rules = List.of("São Paulo|SP", "red wine|RW");
    return List.of(
        new Object[] {"list.txt", "São Paulo\nred wine\n", "\t", List.of("São Paulo", "red wine")},
        new Object[] {"d.tsv", "São Paulo\tSP\tCITY\nred wine\tRW\nZürich\n", "\t", typed},
        new Object[] {"d.csv", "São Paulo,SP,CITY\n\"red wine\",RW\nZürich\n", ",", typed},
        new Object[] {
          "de.csv", "phrase;label;type\nSão Paulo;SP;CITY\nred wine;RW\nZürich\n", ";", typed
        },
        new Object[] {"synonyms.txt", "São Paulo=>SP\nred wine=>RW\n", "=>", rules},
        new Object[] {"mapping.txt", "\"São Paulo\"=>\"SP\"\n\"red wine\"=>\"RW\"\n", "=>", rules});
  }

  private void assertSameAsClean(String content) throws IOException {
    assertReads(file(name, content), expected);
  }

  public void testClean() throws IOException {
    assertSameAsClean(clean);
  }

  public void testUnicodeEncodingsWithAndWithoutMark() throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      assertReads(file(name, clean.getBytes(encoding)), expected);
      assertReads(file(name, ("\uFEFF" + clean).getBytes(encoding)), expected);
    }
    assertReads(file(name, ("\uFEFF" + clean).getBytes("UTF-32LE")), expected);
    assertReads(file(name, ("\uFEFF" + clean).getBytes("UTF-32BE")), expected);
  }

  public void testCodePage() throws IOException {
    Charset western = Charset.forName("windows-1252");
    assertReads(file(name, clean.getBytes(western)).encoding(western), expected);
    assertRefused(file(name, clean.getBytes(western)), name + ", line ", "0xE3", "encoding option");
  }

  public void testLineEnds() throws IOException {
    assertSameAsClean(clean.replace("\n", "\r\n"));
    assertSameAsClean(clean.replace("\n", "\r"));
    assertSameAsClean(clean.replaceFirst("\n", "\r\n"));
    assertSameAsClean(clean.strip());
    assertSameAsClean(clean + "\u001A");
  }

  public void testBlankRowsAndComments() throws IOException {
    assertSameAsClean("\n" + clean.replace("\n", "\n\n \u00A0\n"));
    assertSameAsClean("# it's a \"note, a => b;\tc\n#\n" + clean + "  # the end\n");
  }

  public void testSpacesAroundCells() throws IOException {
    for (String space : List.of(" ", "\u00A0", "  \u202F")) {
      String padded = clean.replace(separator, space + separator + space);
      assertSameAsClean(space + padded.replace("\n", space + "\n" + space));
    }
  }

  public void testTrailingEmptyColumnsAndRows() throws IOException {
    String empty = separator.equals("=>") ? "\t" : separator;
    assertSameAsClean(clean.replace("\n", empty.repeat(4) + "\n") + empty + empty + "\n");
  }

  public void testNoBreakSpacesAndDecomposedAccents() throws IOException {
    String odd = Normalizer.normalize(clean, Normalizer.Form.NFD).replace(' ', '\u00A0');
    if (name.equals("mapping.txt")) {
      assertReads(file(name, odd), "Sa\u0303o\u00A0Paulo|SP", "red\u00A0wine|RW");
    } else {
      assertSameAsClean(odd);
    }
  }

  public void testGzipAndUpperCaseExtension() throws IOException {
    String upper = name.toUpperCase(Locale.ROOT);
    assertReads(file(upper, clean), expected);
    assertReads(file(upper + ".GZ", gzip(clean.getBytes(UTF_8))), expected);
    assertReads(file(name, gzip(clean.getBytes("UTF-16"))), expected);
    assertReads(file(name + ".gz", clean), expected);
  }

  public void testTwoFilesJoined() throws IOException {
    List<String> twice = new ArrayList<>(List.of(expected));
    twice.addAll(List.of(expected));
    assertReads(file(name, ("\uFEFF" + clean).repeat(2)), twice.toArray(String[]::new));
  }
}

package io.phrasemark.dictionary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ClasspathResourceLoader;

public class TestDictionaryLoader extends ReaderTestCase {
  public void testSeveralSourcesEachInItsOwnFormat() throws IOException {
    Path folder = createTempDir();
    Path csv = Files.writeString(folder.resolve("a.csv"), "# places\na,A\n");
    Path solr = Files.write(folder.resolve("b.txt.gz"), gzip("b => B\nc =>".getBytes(UTF_8)));
    DictionaryLoader loader =
        loader().addFile(csv).addFile(solr).addLines("entries", List.of("d\tD\ne")).prefix("_");
    assertReads(loader, "a|_A", "b|_B", "c|", "d|_D", "e|_e");
    PhraseDictionary again = loader.load();
    assertEquals(csv + ":2", again.source(0) + ":" + again.line(0));
    assertEquals("entries:2", again.source(4) + ":" + again.line(4));
  }

  public void testMissingFile() {
    Path folder = createTempDir();
    assertRefused(
        loader().addFile(folder.resolve("gone.tsv")).lenient(true), "gone.tsv: no such file");
    assertRefused(loader().addFile(folder), "is a folder");
    assertRefused(
        loader().addResource("gone.tsv", new ClasspathResourceLoader(getClass())),
        "gone.tsv",
        "not found");
  }

  public void testFilesThatAreNoLists() {
    assertRefused(file("d.xlsx", "PK\3\4\24\0"), "d.xlsx", "workbook", "CSV");
    assertRefused(file("d.csv", "\u00D0\u00CF\u0011\u00E0\u00A1".getBytes(ISO_8859_1)), "workbook");
    assertRefused(file("d.pdf", "%PDF-1.7\n"), "PDF");
    assertRefused(file("d.xz", "\u00FD7zXZ\0".getBytes(ISO_8859_1)), "unpack");
    assertRefused(file("d.png", "\u0089PNG\r\n\32\n\0\0\0\rIHDR".getBytes(ISO_8859_1)), "binary");
    assertRefused(file("d.txt", "word\n".repeat(5000) + "\0"), "line 5001", "binary");
    assertRefused(file("d.txt", "Paris\nRome\0\tR\n"), "line 2", "NUL");
    assertRefused(file("d.txt", "{\\rtf1\\ansi\nParis}"), "rich text");
    assertRefused(file("d.csv", "<!DOCTYPE html>\n<title>Sign in</title>"), "markup");
    assertRefused(file("d.csv", "```csv\na,A\n```"), "markup");
    assertRefused(file("d.json", "[\n\t\"Paris\"\n"), "JSON");
  }

  public void testDamagedGzip() throws IOException {
    byte[] packed = gzip("alpha\nbeta\n".getBytes(UTF_8));
    for (int length = 2; length < packed.length; length++) {
      assertRefused(file("d.gz", Arrays.copyOf(packed, length)).lenient(true), "d.gz", "truncated");
    }
    packed[packed.length - 6]++;
    assertRefused(file("d.gz", packed), "d.gz", "corrupt");
  }

  public void testNoEntries() throws IOException {
    for (String content :
        List.of("", "\uFEFF", "\n \n", "# note\n", "phrase\n", "phrase\tlabel\n")) {
      assertRefused(file("d.tsv", content), "d.tsv: the dictionary has no entries");
    }
    assertRefused(loader(), "no entries");
    assertRefused(file("d.tsv", "\tX\n").lenient(true), "no entries", "line 1");
    assertDoubts(
        "d.tsv: the file has no entries", file("d.tsv", "").addLines("entries", List.of("a")), "a");
  }

  public void testBadLinesAreReportedTogether() throws IOException {
    String content = "a\n\tB\nc\n" + "d".repeat(4097) + "\ne\tE\tT\tmore\n";
    DictionaryException e =
        assertRefused(file("d.tsv", content), "d.tsv, line 2: the phrase is empty: \"\\tB\"");
    assertEquals(List.of(2, 4, 5), e.problems().stream().map(Problem::line).toList());
    PhraseDictionary rest = file("d.tsv", content).lenient(true).load();
    assertEquals(List.of("a", "c"), entries(rest));
    assertEquals(e.problems(), rest.skipped());
    assertRefused(
        file("d.tsv", content).addFile(createTempDir().resolve("gone")), "4 problems", "gone");
  }

  public void testPhraseAndLabelLimits() throws IOException {
    assertEquals(1, inline("𠮷".repeat(4096)).load().size());
    assertRefused(inline("a".repeat(4097)), "4,096");
    assertEquals(1, inline("a\t" + "é".repeat(16_383)).load().size());
    assertRefused(inline("a\t" + "é".repeat(16_383)).prefix("_"), "32,766");
    assertRefused(inline("a,".repeat(5000) + "=>" + "b,".repeat(5000)), "16 MB");
  }

  public void testLineLimit() throws IOException {
    assertReads(file("d.txt", "a\n" + " ".repeat((1 << 20) - 1) + "b\r\n"), "a", "b");
    assertRefused(file("d.txt", "a\n" + " ".repeat(1 << 20) + "b\n"), "line 2", "1 MB");
  }

  public void testEntryAndByteLimitsAreExact() throws IOException {
    assertReads(file("d.csv", "sep=,\nTitle\nphrase,label\na\n,\nb\n").maxEntries(2), "a", "b");
    assertEquals(1, file("d.csv", "a,\"" + "x\n".repeat(50) + "\"").maxEntries(1).load().size());
    assertRefused(
        inline("a, b => x, y").maxEntries(3).lenient(true), "limit of 3 entries", "maxEntries");
    assertRefused(
        file("d.txt", "a\n").addLines("entries", List.of("b")).maxEntries(1), "entries: ");
    byte[] packed = gzip("a\n".repeat(500).getBytes(UTF_8));
    assertEquals(500, file("d.gz", packed).maxBytes(1000).load().size());
    assertRefused(file("d.gz", packed).maxBytes(999), "unpacks to", "999 bytes", "maxBytes");
    expectThrows(IllegalArgumentException.class, () -> loader().maxBytes(0));
  }

  public void testEndlessFilesAreRefused() {
    assertRefused(endless("a"), "1 MB");
    assertRefused(endless("a\n").maxEntries(1000), "1,000 entries");
    assertRefused(endless("\"a\",b\n").maxEntries(1000), "1,000 entries");
    assertRefused(endless("\n").maxBytes(100_000), "100,000 bytes");
  }

  private DictionaryLoader endless(String unit) {
    InputStream in =
        new InputStream() {
          private int given;

          @Override
          public int read() {
            assertTrue("read far beyond the limit", given < 2 << 20);
            return unit.charAt(given++ % unit.length());
          }
        };
    return loader().addResource("endless.txt", serving(() -> in));
  }
}

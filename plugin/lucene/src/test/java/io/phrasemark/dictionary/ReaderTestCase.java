package io.phrasemark.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.ResourceLoader;

/** Loads files from memory. An entry is written phrase|label|type, without what is the default. */
@LuceneTestCase.SuppressSysoutChecks(bugUrl = "lenient loading logs what it skips")
public abstract class ReaderTestCase extends LuceneTestCase {
  final List<String> doubts = new ArrayList<>();

  static ResourceLoader serving(Supplier<InputStream> content) {
    return new ResourceLoader() {
      @Override
      public InputStream openResource(String name) {
        return content.get();
      }

      @Override
      public <T> Class<? extends T> findClass(String name, Class<T> type) {
        throw new UnsupportedOperationException();
      }
    };
  }

  DictionaryLoader loader() {
    doubts.clear();
    return new DictionaryLoader().onWarning(doubt -> doubts.add(doubt.toString()));
  }

  DictionaryLoader file(String name, byte[] content) {
    return loader().addResource(name, serving(() -> new ByteArrayInputStream(content)));
  }

  DictionaryLoader file(String name, String content) {
    return file(name, content.getBytes(UTF_8));
  }

  DictionaryLoader inline(String... lines) {
    return loader().addLines("entries", List.of(lines));
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  static List<String> entries(PhraseDictionary dictionary) {
    return IntStream.range(0, dictionary.size()).mapToObj(i -> entry(dictionary, i)).toList();
  }

  private static String entry(PhraseDictionary dictionary, int entry) {
    String phrase = dictionary.phrase(entry);
    String label = dictionary.label(entry);
    if (!dictionary.type(entry).equals(PhraseDictionary.DEFAULT_TYPE)) {
      return phrase + "|" + label + "|" + dictionary.type(entry);
    }
    return label.equals(phrase) ? phrase : phrase + "|" + label;
  }

  void assertReads(DictionaryLoader loader, String... expected) throws IOException {
    assertEquals(List.of(expected), entries(loader.load()));
    assertEquals(List.of(), doubts);
  }

  void assertDoubts(String doubt, DictionaryLoader loader, String... expected) throws IOException {
    assertEquals(List.of(expected), entries(loader.load()));
    assertTrue(doubts.toString(), doubts.size() == 1 && doubts.get(0).contains(doubt));
  }

  static DictionaryException assertRefused(DictionaryLoader loader, String... messageParts) {
    DictionaryException e = expectThrows(DictionaryException.class, loader::load);
    for (String part : messageParts) {
      assertTrue(e.getMessage() + " lacks " + part, e.getMessage().contains(part));
    }
    return e;
  }
}

package io.phrasemark.released;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.util.FilesystemResourceLoader;

/** Builds and loads dictionaries, good and bad. */
public final class Loading {
  private Loading() {}

  public static void main(String[] args) throws IOException {
    PhraseDictionary.Builder builder = PhraseDictionary.builder().prefix("#").lenient(true);
    builder.add("Paris").add("Big Apple", "NYC").add("Hudson", "HUDSON", "RIVER");
    print(builder.add("", "EMPTY", PhraseDictionary.DEFAULT_TYPE, "typed", 4).build());

    Path table = Files.writeString(Path.of("table.csv"), "phrase,label\ncafé,CAFE\n", ISO_8859_1);
    Files.writeString(Path.of("rules.txt"), "couch, settee => sofa\n");
    print(
        new DictionaryLoader()
            .encoding(ISO_8859_1)
            .prefix("#")
            .maxEntries(10)
            .maxBytes(1000)
            .addFile(table)
            .addResource(
                "rules.txt",
                new FilesystemResourceLoader(Path.of("."), Loading.class.getClassLoader()))
            .load());

    List<String> lines = List.of("a => b", "c => d => e");
    DictionaryLoader strict = new DictionaryLoader().format(DictionaryFormat.SOLR);
    try {
      print(strict.addLines("inline", lines).load());
    } catch (DictionaryException e) {
      e.problems().forEach(Loading::print);
    }
    print(new DictionaryLoader().lenient(true).addLines("inline", lines).load());
  }

  private static void print(PhraseDictionary dictionary) {
    for (int entry = 0; entry < dictionary.size(); entry++) {
      System.out.println(
          List.of(
              dictionary.phrase(entry),
              dictionary.label(entry),
              dictionary.type(entry),
              dictionary.source(entry),
              dictionary.line(entry)));
    }
    dictionary.skipped().forEach(Loading::print);
  }

  private static void print(Problem problem) {
    System.out.println(
        List.of(problem.source(), problem.line(), problem.text(), problem.reason().isEmpty()));
  }
}

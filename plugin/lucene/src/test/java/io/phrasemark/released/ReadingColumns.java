package io.phrasemark.released;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.List;

/** Loads tables by their columns, and published formats. This API came with 1.1.0. */
public final class ReadingColumns {
  private static final String TEXT = "A nice trip from Nice to the big apple";

  private ReadingColumns() {}

  public static void main(String[] args) throws IOException {
    tables();
    print(DictionaryFormat.WORDNET, "s(1,1,'sofa',n,1,0).", "s(1,2,'couch',n,1,0).");
    print(DictionaryFormat.OBO, "[Term]", "id: X:1", "name: cough", "synonym: \"tussis\" EXACT []");
    print(DictionaryFormat.GATE, "Freedonia:code=FD", "Sylvania:code=SY");

    PhraseDictionary.Builder builder = PhraseDictionary.builder();
    for (CaseMode mode : List.of(CaseMode.ANY, CaseMode.EXACT, CaseMode.SMART)) {
      builder.add("Nice", mode.name(), "CITY", mode);
    }
    print(builder.build());
    System.out.println(builder.build().ramBytesUsed() > 0);
  }

  private static void tables() throws IOException {
    List<String> table =
        List.of(
            "id,name,nickname,codes,kind,rule",
            "NYC,New York City,Big Apple,NYC;NY City,CITY,",
            "NICE,Nice,,,TOWN,exact");
    print(
        new DictionaryLoader()
            .format(DictionaryFormat.CSV)
            .header(true)
            .phraseColumn("name")
            .labelColumn("1")
            .typeColumn("kind")
            .aliasColumn("nickname", "codes")
            .aliasSeparator(";")
            .caseColumn("rule")
            .addLines("table", table)
            .load());

    List<String> headed = List.of("name\tid", "Nice\tNICE");
    print(new DictionaryLoader().header(false).addLines("headless", headed).load());
    new DictionaryLoader()
        .onWarning(warning -> System.out.println("warned of " + warning.source()))
        .addLines("doubtful", List.of("Town name\tTown code", "Nice\t06088", "Bath\t00123"))
        .load();
  }

  private static void print(DictionaryFormat format, String... lines) throws IOException {
    print(new DictionaryLoader().format(format).addLines("inline", List.of(lines)).load());
  }

  private static void print(PhraseDictionary dictionary) {
    for (int entry = 0; entry < dictionary.size(); entry++) {
      System.out.println(
          List.of(dictionary.phrase(entry), dictionary.label(entry), dictionary.type(entry)));
    }
    System.out.println(PhraseMatcher.builder(dictionary).build().findAll(TEXT, Overlaps.ALL));
  }
}

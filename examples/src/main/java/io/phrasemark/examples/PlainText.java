package io.phrasemark.examples;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Breaks;
import io.phrasemark.match.Fold;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatch;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import io.phrasemark.match.TextScanner;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;

/** Loads a dictionary, and finds and replaces its phrases with no analyzer. Run it in examples/. */
public final class PlainText {
  private PlainText() {}

  /** Prints the hits, the rewritten text, and the hits again as they stream by. */
  public static void main(String[] args) throws IOException {
    PhraseDictionary places =
        new DictionaryLoader().addFile(Path.of("first-steps/places.csv")).load();

    PhraseMatcher matcher =
        PhraseMatcher.builder(places)
            .caseMode(CaseMode.SMART)
            .fold(Fold.values())
            .breaks(Breaks.PUNCTUATION)
            .build();
    String text = "He was reading at New York City Hall.";
    for (PhraseMatch hit : matcher.findAll(text, Overlaps.OUTERMOST)) {
      System.out.println(hit.label() + " " + hit.start() + "-" + hit.end());
    }

    Template brackets = Template.parse("[{label}]");
    StringWriter rewritten = new StringWriter();
    try (Reader in = matcher.rewrite(new StringReader(text), Overlaps.LEFTMOST_LONGEST, brackets)) {
      in.transferTo(rewritten);
    }
    System.out.println(rewritten); // He was reading at [NYC] Hall.

    TextScanner scanner = matcher.newScanner(Overlaps.OUTERMOST);
    scanner.scan(
        new StringReader(text), (start, end, entry) -> System.out.println(places.label(entry)));
  }
}

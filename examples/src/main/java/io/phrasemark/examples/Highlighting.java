package io.phrasemark.examples;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.Passage;
import io.phrasemark.highlight.PassageSelector;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.queryparser.classic.ParseException;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.Query;

/** The three steps of highlighting, on bare strings: hits, passages and markup. */
public final class Highlighting {
  private Highlighting() {}

  /** Prints the result of each step. */
  public static void main(String[] args) throws ParseException {
    try (Analyzer analyzer = new StandardAnalyzer()) {
      Query query =
          new QueryParser("body", analyzer).parse("\"solar panel\" \"panel cleaning\" panel");
      FieldHits hits =
          PhrasemarkHighlighter.of(query, analyzer)
              .hits("body", "Solar panel cleaning pays. Dust costs power & money.");
      hits.hits().forEach(hit -> System.out.println(hit.start() + "-" + hit.end()));

      PassageSelector selector = PassageSelector.builder().count(2).size(40).build();
      Markup bold = Markup.builder().tags("<b>", "</b>").merged(true).build();
      for (Passage passage : selector.select(hits)) {
        System.out.println(bold.format(passage)); // <b>Solar panel cleaning</b> pays.
      }
    }

    PhrasemarkHighlighter patterns =
        PhrasemarkHighlighter.builder().patterns(List.of("C++", "C#")).build();
    Markup perLabel =
        Markup.builder().tags("<b>", "</b>").tagsForLabel("C#", "<i>", "</i>").build();
    System.out.println(perLabel.format(patterns.hits("skills", "c++ & c#")));
  }
}

package io.phrasemark.benchmarks;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.PassageSelector;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.matchhighlight.FieldValueHighlighters;
import org.apache.lucene.search.matchhighlight.MatchHighlighter;
import org.apache.lucene.search.matchhighlight.OffsetRange;
import org.apache.lucene.search.matchhighlight.Passage;
import org.apache.lucene.search.matchhighlight.PassageFormatter;
import org.apache.lucene.search.uhighlight.DefaultPassageFormatter;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.search.uhighlight.WholeBreakIterator;

/**
 * The highlighters, each doing all its work for one page of results: preparing the query, reading
 * the stored text, finding the hits, and marking them without escapes.
 */
public enum Highlighter {
  /** Only reads and analyses the text: the least that the others can cost without offsets. */
  NONE {
    @Override
    List<String> highlight(Request request) throws IOException {
      StoredFields stored = request.searcher.storedFields();
      List<String> texts = new ArrayList<>();
      for (ScoreDoc doc : request.docs.scoreDocs) {
        String text = stored.document(doc.doc).get(FIELD);
        ChainBenchmark.countTokens(request.analyzer.tokenStream(FIELD, text));
        texts.add(text);
      }
      return texts;
    }
  },

  PHRASEMARK {
    @Override
    List<String> highlight(Request request) throws IOException {
      PassageSelector selector =
          request.whole
              ? PassageSelector.wholeValues()
              : PassageSelector.builder().count(PASSAGES).size(PASSAGE_CHARS).build();
      Markup markup = Markup.builder().tags(PRE, POST).escape(false).build();
      List<String> marked = new ArrayList<>();
      for (FieldHits hits :
          PhrasemarkHighlighter.of(request.query, request.analyzer)
              .hits(FIELD, request.searcher, request.docs)) {
        selector.select(hits).forEach(passage -> marked.add(markup.format(passage)));
      }
      return marked;
    }
  },

  UNIFIED {
    @Override
    List<String> highlight(Request request) throws IOException {
      return unified(request, /* weightMatches= */ true);
    }
  },
  /** The older way of the same highlighter, which reads terms and spans itself. */
  UNIFIED_BY_TERMS {
    @Override
    List<String> highlight(Request request) throws IOException {
      return unified(request, /* weightMatches= */ false);
    }
  },

  MATCH {
    @Override
    List<String> highlight(Request request) throws IOException {
      PassageFormatter formatter = new PassageFormatter("", PRE, POST);
      return new MatchHighlighter(request.searcher, request.analyzer)
          .appendFieldHighlighter(
              request.whole
                  ? new WholeValue(formatter)
                  : FieldValueHighlighters.highlighted(
                      PASSAGE_CHARS, PASSAGES, formatter, FIELD::equals))
          .highlight(request.docs, request.query)
          .flatMap(doc -> doc.fields.getOrDefault(FIELD, List.of()).stream())
          .toList();
    }
  };

  static final String FIELD = "f";
  static final String PRE = "\u0001";
  static final String POST = "\u0002";
  private static final int PASSAGES = 3;
  private static final int PASSAGE_CHARS = 150;

  /** What to highlight, and whether to return the whole text or the best passages. */
  record Request(
      IndexSearcher searcher, Analyzer analyzer, Query query, TopDocs docs, boolean whole) {}

  abstract List<String> highlight(Request request) throws IOException;

  /** Its passages are single sentences, which is the least work that it can be given. */
  private static List<String> unified(Request request, boolean weightMatches) throws IOException {
    UnifiedHighlighter.Builder builder =
        UnifiedHighlighter.builder(request.searcher, request.analyzer)
            .withMaxLength(Integer.MAX_VALUE - 1)
            .withWeightMatches(weightMatches)
            .withFormatter(new DefaultPassageFormatter(PRE, POST, "", false));
    if (request.whole) {
      builder.withBreakIterator(WholeBreakIterator::new);
    }
    return List.of(builder.build().highlight(FIELD, request.query, request.docs, PASSAGES));
  }

  /** Spares MatchHighlighter its search for passages, which is slow in a window this wide. */
  private record WholeValue(PassageFormatter formatter)
      implements MatchHighlighter.FieldValueHighlighter {
    @Override
    public boolean isApplicable(String field, boolean hasMatches) {
      return hasMatches;
    }

    @Override
    public List<String> format(
        String field,
        String[] values,
        String text,
        List<OffsetRange> valueRanges,
        List<MatchHighlighter.QueryOffsetRange> matches) {
      List<OffsetRange> markers = new ArrayList<>(matches);
      markers.sort(Comparator.comparingInt(marker -> marker.from));
      return formatter.format(text, List.of(new Passage(0, text.length(), markers)), valueRanges);
    }
  }
}

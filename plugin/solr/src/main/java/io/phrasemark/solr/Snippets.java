package io.phrasemark.solr;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Markup;
import io.phrasemark.highlight.Passage;
import io.phrasemark.highlight.PassageSelector;
import io.phrasemark.internal.field.Budget;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.SolrParams;
import org.jspecify.annotations.Nullable;

/** Cuts and marks a field's snippets as Solr's usual {@code hl.*} parameters say. */
final class Snippets {
  private static final int SOLR_DEFAULT_SIZE = 70;

  /** The values of {@code hl.phrasemark.markup}. */
  enum Style {
    NESTED,
    MERGED,
    LABELLED
  }

  private final SolrParams params;
  private final String field;
  private final PassageSelector selector;
  private final Markup markup;

  Snippets(SolrParams params, String field, Style style) {
    this.params = params;
    this.field = field;
    selector = selector();
    markup = style == Style.LABELLED ? Markup.html() : tagged(style == Style.MERGED);
  }

  List<String> of(FieldHits found, Budget budget) {
    List<String> snippets =
        passages(found, budget).stream().map(passage -> markup.format(passage, budget)).toList();
    String ellipsis = text(HighlightParams.TAG_ELLIPSIS);
    if (ellipsis == null || snippets.isEmpty()) {
      return snippets;
    }
    budget.reserve((long) Character.BYTES * ellipsis.length() * snippets.size());
    return List.of(String.join(ellipsis, snippets));
  }

  private List<Passage> passages(FieldHits found, Budget budget) {
    return flag(HighlightParams.PRESERVE_MULTI)
        ? IntStream.range(0, found.values().size()).mapToObj(found::passage).toList()
        : selector.select(found, budget);
  }

  private PassageSelector selector() {
    String edges = params.getFieldParam(field, HighlightParams.BS_TYPE, "SENTENCE");
    if (!List.of("SENTENCE", "WORD", "WHOLE").contains(edges)) {
      throw badValue(HighlightParams.BS_TYPE, "valid ones are SENTENCE, WORD, WHOLE");
    }
    int count = params.getFieldInt(field, HighlightParams.SNIPPETS, 1);
    if (count < 1) {
      throw badValue(HighlightParams.SNIPPETS, "it must be at least 1");
    }
    int size = params.getFieldInt(field, HighlightParams.FRAGSIZE, SOLR_DEFAULT_SIZE);
    boolean whole = size <= 0 || edges.equals("WHOLE");
    int summarySize = whole ? Integer.MAX_VALUE : size;
    return PassageSelector.builder()
        .count(count)
        .size(whole ? 0 : size)
        .noMatchSize(flag(HighlightParams.DEFAULT_SUMMARY) ? summarySize : 0)
        .edges(edges.equals("WORD") ? PassageSelector.Edges.WORD : PassageSelector.Edges.SENTENCE)
        .locale(locale())
        .build();
  }

  private Locale locale() {
    return new Locale(
        params.getFieldParam(field, HighlightParams.BS_LANGUAGE, ""),
        params.getFieldParam(field, HighlightParams.BS_COUNTRY, ""),
        params.getFieldParam(field, HighlightParams.BS_VARIANT, ""));
  }

  private Markup tagged(boolean merged) {
    return Markup.builder()
        .tags(
            tags(HighlightParams.TAG_PRE, HighlightParams.SIMPLE_PRE, "<em>"),
            tags(HighlightParams.TAG_POST, HighlightParams.SIMPLE_POST, "</em>"))
        .escape("html".equals(text(HighlightParams.ENCODER)))
        .merged(merged)
        .build();
  }

  private List<String> tags(String name, String olderName, String fallback) {
    String[] tags = params.getFieldParams(field, name);
    return tags != null ? List.of(tags) : List.of(params.getFieldParam(field, olderName, fallback));
  }

  private @Nullable String text(String name) {
    return params.getFieldParam(field, name);
  }

  private boolean flag(String name) {
    return params.getFieldBool(field, name, false);
  }

  private IllegalArgumentException badValue(String name, String advice) {
    return new IllegalArgumentException(
        "phrasemark: bad value \"%s\" for %s; %s".formatted(text(name), name, advice));
  }
}

package io.phrasemark.solr;

import io.phrasemark.server.FragmentOptions;
import java.util.List;
import java.util.Locale;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.SolrParams;

/** Reads how Solr's usual {@code hl.*} parameters want a field's snippets cut and marked. */
record Snippets(SolrParams params, String field) {
  private static final int SOLR_DEFAULT_SIZE = 70;

  FragmentOptions options() {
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
    return new FragmentOptions(
        count,
        whole ? 0 : size,
        params.getFieldBool(field, HighlightParams.DEFAULT_SUMMARY, false) ? summarySize : 0,
        /* byScore= */ false,
        edges.equals("WORD"),
        new Locale(
            params.getFieldParam(field, HighlightParams.BS_LANGUAGE, ""),
            params.getFieldParam(field, HighlightParams.BS_COUNTRY, ""),
            params.getFieldParam(field, HighlightParams.BS_VARIANT, "")),
        tags(HighlightParams.TAG_PRE, HighlightParams.SIMPLE_PRE, "<em>"),
        tags(HighlightParams.TAG_POST, HighlightParams.SIMPLE_POST, "</em>"),
        "html".equals(params.getFieldParam(field, HighlightParams.ENCODER)),
        params.getFieldBool(field, HighlightParams.PRESERVE_MULTI, false));
  }

  private List<String> tags(String name, String olderName, String fallback) {
    String[] tags = params.getFieldParams(field, name);
    return tags != null ? List.of(tags) : List.of(params.getFieldParam(field, olderName, fallback));
  }

  private IllegalArgumentException badValue(String name, String advice) {
    return new IllegalArgumentException(
        "phrasemark: bad value \"%s\" for %s; %s"
            .formatted(params.getFieldParam(field, name), name, advice));
  }
}

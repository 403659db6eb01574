package io.phrasemark.server.elastic;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.fieldtype.TaggedValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A value of a field of our type, in a parsed document. It is tagged only just before the document
 * is indexed. Unlike parsing, that step has an end, at which its memory is taken back. It also
 * knows a primary from a replica, which must refuse nothing, and the stored dictionaries are pinned
 * to one version for it.
 */
public final class FieldValue extends Field {
  /** Two Lucene fields and the bytes that they share, with their places in lists. */
  private static final int BYTES_PER_FACET = 256;

  private final TaggedField field;
  private @Nullable TaggedValue tagged;
  private @Nullable RuntimeException failure;

  /** Takes a value that is not yet tagged. */
  public FieldValue(TaggedField field, String text, FieldType type) {
    super(field.name(), text, type);
    this.field = field;
  }

  /** The tagging of one document, with those nested in it. */
  public static final class Tagging {
    private final Map<TaggedField, Compiled> versions = new HashMap<>();
    private final List<FieldValue> values = new ArrayList<>();

    /** Tags the values in one of Lucene's documents, and gives it their sub-fields. */
    public void tag(
        Iterable<IndexableField> fields, Consumer<IndexableField> document, Budget budget) {
      int first = values.size();
      for (IndexableField field : fields) {
        if (field instanceof FieldValue value) {
          values.add(value);
        }
      }
      Set<List<String>> added = new HashSet<>();
      for (FieldValue value : values.subList(first, values.size())) {
        TaggedField field = value.field;
        Compiled version = versions.computeIfAbsent(field, TaggedField::compiled);
        value.tagged = field.tag(value.stringValue(), version, budget);
        for (String facet : field.facetNames()) {
          String subfield = field.name() + "." + facet;
          for (String term : field.facet(facet, value.tagged)) {
            if (!term.isEmpty() && added.add(List.of(subfield, term))) {
              budget.retain(BYTES_PER_FACET + 3L * term.length());
              BytesRef bytes = new BytesRef(term);
              document.accept(new StringField(subfield, bytes, Store.NO));
              document.accept(new SortedSetDocValuesField(subfield, bytes));
            }
          }
        }
      }
    }

    /** Makes indexing fail with this cause. The server only logs what is thrown before that. */
    public void fail(RuntimeException cause) {
      for (FieldValue value : values) {
        value.tagged = null;
        value.failure = cause;
      }
    }

    /** Lets go of the tags, since the server keeps parsed documents until their bulk is done. */
    public void release() {
      values.forEach(value -> value.tagged = null);
    }
  }

  /**
   * A document that is never indexed, such as a percolated one, gets its tags from the analyzer.
   */
  @Override
  public TokenStream tokenStream(Analyzer analyzer, @Nullable TokenStream reuse) {
    if (failure != null) {
      throw failure;
    }
    return tagged == null ? super.tokenStream(analyzer, reuse) : tagged.tokens();
  }
}

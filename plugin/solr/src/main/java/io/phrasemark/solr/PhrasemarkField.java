package io.phrasemark.solr;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.fieldtype.FieldOptions;
import io.phrasemark.internal.fieldtype.FieldQueries;
import io.phrasemark.internal.fieldtype.TagTerms;
import io.phrasemark.internal.fieldtype.TaggedValue;
import io.phrasemark.internal.options.Options;
import io.phrasemark.solr.dictionaries.OpenField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.CharsRef;
import org.apache.lucene.util.CharsRefBuilder;
import org.apache.solr.analysis.SolrAnalyzer;
import org.apache.solr.analysis.TokenizerChain;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaAware;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.QParser;
import org.jspecify.annotations.Nullable;

/**
 * A text field that is also searched by the other names of what it mentions, and has sub-fields
 * such as {@code body___names} for facets and filters.
 *
 * <pre>{@code
 * <fieldType name="tagged" class="io.phrasemark.solr.PhrasemarkField" dictionary="places.tsv"/>
 * }</pre>
 *
 * <p>Its {@code <analyzer>} elements give the words, as those of a {@link TextField} do.
 */
public final class PhrasemarkField extends TextField implements SchemaAware, OpenField.Holder {
  private static final String GAP = "positionIncrementGap";
  private static final int DEFAULT_GAP = 100;
  private static final int MAX_QUOTED_CHARS = 10_000;

  // Both are set once Solr has called init.
  private @Nullable OpenField field;
  private @Nullable FacetFields facets;

  @Override
  protected void setArgs(IndexSchema schema, Map<String, String> attributes) {
    super.setArgs(schema, SchemaAttributes.escape(attributes));
  }

  @Override
  protected void init(IndexSchema schema, Map<String, String> attributes) {
    super.init(schema, attributes);
    if (!isExplicitAnalyzer() && !isExplicitQueryAnalyzer()) {
      useStandardWords();
    }
    // Solr refuses a gap for an analyzer that is given as a class.
    if (getIndexAnalyzer() instanceof SolrAnalyzer index
        && getQueryAnalyzer() instanceof SolrAnalyzer query) {
      String given = attributes.remove(GAP);
      int gap = given == null ? DEFAULT_GAP : Integer.parseInt(given);
      index.setPositionIncrementGap(gap);
      query.setPositionIncrementGap(gap);
    }
    Map<String, String> ours = new HashMap<>(attributes);
    ours.keySet().removeAll(Set.of(GAP, "postingsFormat", "docValuesFormat"));
    attributes.keySet().removeAll(ours.keySet());

    Options options = Options.camelCase(SchemaAttributes.options(ours));
    List<String> named = options.list("attributes");
    FieldOptions read = FieldOptions.read(options);
    facets = new FacetFields(schema, named.isEmpty() ? read.attributes() : named);
    field = new OpenField(read, getIndexAnalyzer(), getQueryAnalyzer());
    setIndexAnalyzer(field.forDocuments().indexAnalyzer());
    setQueryAnalyzer(field.forQueries().searchAnalyzer());
  }

  private void useStandardWords() {
    TokenizerChain words =
        new TokenizerChain(
            TokenizerFactory.forName("standard", new HashMap<>()),
            new TokenFilterFactory[] {TokenFilterFactory.forName("lowercase", new HashMap<>())});
    setIndexAnalyzer(words);
    setQueryAnalyzer(words);
    setMultiTermAnalyzer(words.getMultiTermAnalyzer());
  }

  /**
   * Solr calls this again for each change of the schema, even if it has refused or dropped the
   * type.
   */
  @Override
  public void inform(IndexSchema schema) {
    if (equals(schema.getFieldTypeByName(getTypeName()))) {
      facets().register(schema, this);
      try {
        field().open(schema.getResourceLoader());
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
  }

  @Override
  public void checkSchemaField(SchemaField used) {
    super.checkSchemaField(used);
    if (!used.indexed()) {
      throw new IllegalArgumentException(
          "phrasemark: field [%s] must be indexed".formatted(used.getName()));
    }
  }

  /** The schema is saved from this, so it shows the analyzers as they were given. */
  @Override
  public SimpleOrderedMap<Object> getNamedPropertyValues(boolean showDefaults) {
    SimpleOrderedMap<Object> shown = super.getNamedPropertyValues(showDefaults);
    for (int i = 0; i < shown.size(); i++) {
      switch (shown.getName(i)) {
        case ANALYZER, INDEX_ANALYZER ->
            shown.setVal(i, getAnalyzerProperties(field().documentWords()));
        case QUERY_ANALYZER -> shown.setVal(i, getAnalyzerProperties(field().queryWords()));
        default -> {}
      }
    }
    return shown;
  }

  @Override
  public List<IndexableField> createFields(SchemaField used, Object value) {
    String text = value.toString();
    try (TaggedDocument document = TaggedDocument.inProgress()) {
      try {
        TaggedValue tagged = document.tag(field(), used.getName(), text);
        List<IndexableField> fields = new ArrayList<>();
        fields.add(document.field(used, text, tagged::tokens));
        facets().addTo(fields, used.getName(), tagged, document::count);
        return fields;
      } catch (SolrException | IllegalArgumentException refusal) {
        if (text.length() <= MAX_QUOTED_CHARS) {
          document.forget();
          throw refusal;
        }
        // Thrown here, it would follow the whole value in Solr's answer and in its log.
        return List.of(
            document.field(
                used,
                text,
                () -> {
                  throw refusal;
                }));
      }
    }
  }

  /** Spells tags as queries do, for the analysis screen and for lists of terms. */
  @Override
  public CharsRef indexedToReadable(BytesRef term, CharsRefBuilder readable) {
    readable.clear();
    return readable.append(TagTerms.readable(term)).get();
  }

  /** Serves {@code {!field}}, which reads its text as a phrase. */
  @Override
  public @Nullable Query getFieldQuery(QParser parser, SchemaField used, String text) {
    return phrase(used.getName(), text, 0);
  }

  /** Returns the query for a phrase, in which each name stands for all names of its entity. */
  @Nullable Query phrase(String name, String text, int slop) {
    return FieldQueries.phrase(field().forQueries().quoteAnalyzer(), name, text, slop);
  }

  @InternalApi
  @Override
  public OpenField field() {
    return Objects.requireNonNull(field, "init must come first");
  }

  private FacetFields facets() {
    return Objects.requireNonNull(facets, "init must come first");
  }
}

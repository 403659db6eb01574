package io.phrasemark.solr;

import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.Options;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.server.Entities;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.jspecify.annotations.Nullable;

/**
 * Writes the labels, types and hits found in some fields into others, for facets and filters.
 *
 * <pre>{@code
 * <processor class="io.phrasemark.solr.PhrasemarkUpdateProcessorFactory">
 *   <str name="field">title,text</str>
 *   <str name="labelsField">labels</str>
 * </processor>
 * }</pre>
 *
 * <p>The dictionary is that of each field's own type, of the type named by {@code fieldType}, or
 * one given by {@code dictionary} and {@code entries}.
 */
public final class PhrasemarkUpdateProcessorFactory extends UpdateRequestProcessorFactory
    implements SolrCoreAware {
  private record Setup(
      EntityFields fields,
      @Nullable PhraseMatcher matcher,
      @Nullable String typeName,
      @Nullable Overlaps overlaps,
      int maxHits) {

    /** Made for each request, since Solr can replace the schema while the core runs. */
    EntityWriter writer(IndexSchema schema) {
      Map<String, PhrasemarkHighlighter> finders = new HashMap<>();
      fields.sources().forEach(source -> finders.put(source, finder(schema, source)));
      return new EntityWriter(fields, source -> Objects.requireNonNull(finders.get(source)));
    }

    private PhrasemarkHighlighter finder(IndexSchema schema, String source) {
      PhrasemarkHighlighter.Builder finder = PhrasemarkHighlighter.builder().maxHits(maxHits);
      if (matcher != null) {
        finder.dictionary(matcher, Objects.requireNonNullElse(overlaps, Overlaps.ALL));
      } else {
        String type = typeName != null ? typeName : schema.getFieldType(source).getTypeName();
        FieldTypeDictionaries.addTo(finder, schema, type, overlaps);
      }
      return finder.build();
    }
  }

  private final Map<String, String> args = new HashMap<>();
  private volatile @Nullable Setup setup;

  /** Takes lists both as {@code <arr>} and as repeated elements. */
  @Override
  public void init(NamedList<?> given) {
    given.forEach(
        (String name, Object value) -> {
          String separator = name.equals("entries") ? "\n" : ",";
          for (Object item : value instanceof Collection<?> items ? items : List.of(value)) {
            args.merge(name, item.toString(), (before, next) -> before + separator + next);
          }
        });
  }

  @Override
  public void inform(SolrCore core) {
    Options options = Options.camelCase(args);
    EntityFields fields = new EntityFields(options);
    Overlaps overlaps = options.choice("overlaps", List.of(Overlaps.values()));
    long limit = options.positive(EntityFields.MAX_HITS, Integer.MAX_VALUE);
    int maxHits = limit > 0 ? (int) limit : Entities.DEFAULT_MAX_HITS;
    String typeName = options.text("fieldType");
    PhraseMatcher matcher = ownMatcher(options, typeName, core);
    fields.validate(options, core.getLatestSchema());
    Setup checked = new Setup(fields, matcher, typeName, overlaps, maxHits);
    // A field type without a dictionary is to fail the core, not its first update.
    checked.writer(core.getLatestSchema());
    setup = checked;
    ReplicaStage.addToChains(core);
  }

  /** Reads the remaining options, and loads the processor's own dictionary if it has one. */
  private @Nullable PhraseMatcher ownMatcher(
      Options options, @Nullable String typeName, SolrCore core) {
    if (!args.containsKey("dictionary") && !args.containsKey("entries")) {
      // Asking for them lists them among the valid options.
      List.of("dictionary", "entries").forEach(options::text);
      options.rejectUnknown();
      return null;
    }
    if (typeName != null) {
      throw options.error("give either fieldType or a dictionary, not both");
    }
    DictionarySource source = new DictionarySource(options);
    source.validate(options);
    try {
      return source.matcher(ConfigsetLoader.confine(core.getResourceLoader()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    ReplicaStage.refuseAsPostProcessor(this, request);
    EntityWriter writer = writer(request);
    return new UpdateRequestProcessor(next) {
      @Override
      public void processAdd(AddUpdateCommand command) throws IOException {
        if (!ReplicaStage.hasFinished(request, command)) {
          writer.write(command);
        }
        super.processAdd(command);
      }
    };
  }

  EntityWriter writer(SolrQueryRequest request) {
    return Objects.requireNonNull(setup, "inform(SolrCore) must come first")
        .writer(request.getSchema());
  }
}

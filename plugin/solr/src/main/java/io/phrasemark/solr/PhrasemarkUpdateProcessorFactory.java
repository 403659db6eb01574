package io.phrasemark.solr;

import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.match.Overlaps;
import io.phrasemark.server.IndexingBudget;
import io.phrasemark.server.load.DictionaryHandle;
import io.phrasemark.solr.dictionaries.CoreDictionaries;
import io.phrasemark.solr.dictionaries.FieldTypeDictionaries;
import io.phrasemark.solr.dictionaries.RepeatedOptions;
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
 * one given by {@code dictionary}, {@code entries} or {@code storedDictionary}.
 */
public final class PhrasemarkUpdateProcessorFactory extends UpdateRequestProcessorFactory
    implements SolrCoreAware {
  private static final List<String> OWN_DICTIONARY =
      List.of("dictionary", "entries", "storedDictionary");

  private record Setup(
      EntityFields fields,
      CoreDictionaries dictionaries,
      @Nullable DictionaryHandle handle,
      @Nullable String typeName,
      @Nullable Overlaps overlaps) {

    String typeOf(IndexSchema schema, String source) {
      return typeName != null ? typeName : schema.getFieldType(source).getTypeName();
    }

    List<EntryFinder> finders(IndexSchema schema, String source) {
      if (handle != null) {
        return List.of(
            new CharacterHitSource(
                (CompiledText) handle.get(), Objects.requireNonNullElse(overlaps, Overlaps.ALL)));
      }
      return FieldTypeDictionaries.of(schema, typeOf(schema, source)).stream()
          .map(filter -> filter.finder(Objects.requireNonNullElse(overlaps, filter.overlaps())))
          .toList();
    }
  }

  private final Map<String, String> args = new HashMap<>();
  private volatile @Nullable Setup setup;

  /** Takes lists both as {@code <arr>} and as repeated elements. */
  @Override
  public void init(NamedList<?> given) {
    given.forEach(
        (String name, Object value) -> {
          String separator = RepeatedOptions.separator(name);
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
    String typeName = options.text("fieldType");
    DictionarySource own = ownDictionary(options, typeName);
    IndexSchema schema = core.getLatestSchema();
    fields.validate(options, schema);
    CoreDictionaries dictionaries = CoreDictionaries.of(core.getResourceLoader());
    DictionaryHandle handle;
    try {
      handle = own == null ? null : dictionaries.forProcessor(own, fields.sources());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Setup checked = new Setup(fields, dictionaries, handle, typeName, overlaps);
    if (own == null) {
      // A field type without a dictionary is to fail the core, not its first update.
      fields.sources().forEach(it -> FieldTypeDictionaries.of(schema, checked.typeOf(schema, it)));
    }
    if (typeName != null) {
      dictionaries.addProcessor(typeName, fields.sources());
    }
    setup = checked;
    ReplicaStage.addToChains(core);
  }

  /** Reads the remaining options, which may give the processor a dictionary of its own. */
  private @Nullable DictionarySource ownDictionary(Options options, @Nullable String typeName) {
    if (OWN_DICTIONARY.stream().noneMatch(args::containsKey)) {
      // Asking for them lists them among the valid options.
      OWN_DICTIONARY.forEach(options::text);
      options.rejectUnknown();
      return null;
    }
    if (typeName != null) {
      throw options.error("give either fieldType or a dictionary, not both");
    }
    DictionarySource source = new DictionarySource(options);
    source.validate(options);
    return source;
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    ReplicaStage.refuseAsPostProcessor(this, request);
    EntityWriter writer = writer(request);
    return new UpdateRequestProcessor(next) {
      @Override
      public void processAdd(AddUpdateCommand command) throws IOException {
        try (IndexingBudget budget = EntityWriter.budget(command)) {
          if (!ReplicaStage.hasFinished(request, command)) {
            writer.write(command, budget);
          }
          super.processAdd(command);
        }
      }
    };
  }

  /** Made for each request, since Solr can replace the schema while the core runs. */
  EntityWriter writer(SolrQueryRequest request) {
    Setup ready = Objects.requireNonNull(setup, "inform(SolrCore) must come first");
    IndexSchema schema = request.getSchema();
    return new EntityWriter(
        ready.fields(), source -> ready.finders(schema, source), ready.dictionaries()::changes);
  }
}

package io.phrasemark.solr;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.fieldtype.TaggedValue;
import io.phrasemark.server.IndexingBudget;
import io.phrasemark.server.NodeMemory;
import io.phrasemark.solr.dictionaries.CloseHooks;
import io.phrasemark.solr.dictionaries.HitMemory;
import io.phrasemark.solr.dictionaries.OpenField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.Field;
import org.apache.solr.handler.ContentStreamHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.update.processor.DistributedUpdateProcessor.DistribPhase;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;
import org.jspecify.annotations.Nullable;

/**
 * What the tagged values of one document share: their memory, and the versions of dictionaries.
 *
 * <p>Solr hands a field type one value at a time, and does not say whose it is. But it makes all
 * fields of a document before Lucene reads any, so the first value after such a read begins the
 * next.
 */
final class TaggedDocument implements AutoCloseable {
  private final NodeMemory node;

  /** False where values are made for other ends, such as a real-time get, and may never be read. */
  private final boolean lasts;

  private final Map<OpenField, Compiled> versions = new HashMap<>();
  private IndexingBudget budget;
  private long bytes;
  private boolean indexing;

  private TaggedDocument(boolean mayBeBusy, boolean lasts) {
    this.node = new HitMemory(mayBeBusy);
    this.lasts = lasts;
    this.budget = new IndexingBudget(node);
  }

  /** Returns the document that this thread is making. The caller closes it after each value. */
  static TaggedDocument inProgress() {
    SolrRequestInfo running = SolrRequestInfo.getRequestInfo();
    if (running == null || !isUpdate(running.getReq())) {
      return new TaggedDocument(/* mayBeBusy= */ false, /* lasts= */ false);
    }
    SolrQueryRequest request = running.getReq();
    if (request.getContext().get(TaggedDocument.class) instanceof TaggedDocument begun) {
      return begun;
    }
    // A replica that said it was busy would lack a document that the leader has accepted.
    String phase = request.getParams().get(DistributingUpdateProcessorFactory.DISTRIB_UPDATE_PARAM);
    TaggedDocument first =
        new TaggedDocument(
            DistribPhase.parseParam(phase) != DistribPhase.FROMLEADER, /* lasts= */ true);
    request.getContext().put(TaggedDocument.class, first);
    CloseHooks.add(running, first::forget);
    return first;
  }

  private static boolean isUpdate(@Nullable SolrQueryRequest request) {
    return request != null
        && request.getCore() != null
        && request.getContext().get("path") instanceof String path
        && request.getCore().getRequestHandler(path) instanceof ContentStreamHandlerBase;
  }

  TaggedValue tag(OpenField field, String name, String text) {
    if (indexing) {
      forget();
    }
    // A stored dictionary changes only between documents, but files are reloaded at any time.
    Compiled version =
        field.isStored() ? field.compiled() : versions.computeIfAbsent(field, OpenField::compiled);
    try {
      return field.forDocuments().tag(name, text, version, this::count);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot analyse field " + name, e);
    }
  }

  /** Counts memory until the document is indexed or forgotten. */
  void count(long more) {
    if (bytes + more > node.limitOfOne()) {
      throw node.tooLarge("tagging this document", "split it");
    }
    budget.spend(
        part -> {
          part.retain(more);
          return part;
        });
    bytes += more;
  }

  /** Returns a value for Lucene, whose reading of it shows that the document is complete. */
  Field field(SchemaField used, String text, Supplier<TokenStream> tokens) {
    return new Field(used.getName(), text, used) {
      @Override
      public TokenStream tokenStream(Analyzer analyzer, TokenStream reuse) {
        indexing = true;
        return tokens.get();
      }
    };
  }

  /** Ends the document, and gives its memory back. */
  void forget() {
    budget.close();
    budget = new IndexingBudget(node);
    versions.clear();
    bytes = 0;
    indexing = false;
  }

  @Override
  public void close() {
    if (!lasts) {
      forget();
    }
  }
}

package io.phrasemark.solr;

import io.phrasemark.solr.dictionaries.CoreDictionaries;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.HighlightComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.highlight.SolrHighlighter;
import org.apache.solr.schema.IndexSchema;
import org.jspecify.annotations.Nullable;

/**
 * Solr's highlight component with one more method, {@code hl.method=phrasemark}. That is the
 * default where a {@link PhrasemarkField} is highlighted.
 *
 * <pre>{@code
 * <searchComponent name="highlight" class="io.phrasemark.solr.PhrasemarkHighlightComponent"/>
 * }</pre>
 *
 * <p>Hits as data get a section of the response to themselves, since clients read everything under
 * {@code highlighting} as lists of strings.
 */
public final class PhrasemarkHighlightComponent extends HighlightComponent {
  private static final String METHOD = "phrasemark";
  private static final String HITS_SECTION = "phrasemark";

  /** A core may have stored dictionaries for the highlighter's sake alone. */
  @Override
  public void inform(SolrCore core) {
    super.inform(core);
    CoreDictionaries.of(core.getResourceLoader());
  }

  @Override
  public SolrHighlighter getHighlighter(SolrParams params) {
    return METHOD.equals(params.get(HighlightParams.METHOD))
        ? new ResultsHighlighter()
        : super.getHighlighter(params);
  }

  /** A shard cannot tell the request's parameters from its handler's, so it checks none. */
  @Override
  public void prepare(ResponseBuilder rb) throws IOException {
    super.prepare(rb);
    if (rb.doHighlights
        && rb.req.getParams().get(HighlightParams.METHOD) == null
        && showsOurType(rb)) {
      rb.req.setParams(
          SolrParams.wrapDefaults(
              rb.req.getParams(), new MapSolrParams(Map.of(HighlightParams.METHOD, METHOD))));
    }
    SolrParams params = rb.req.getParams();
    if (rb.doHighlights
        && METHOD.equals(params.get(HighlightParams.METHOD))
        && !params.getBool(ShardParams.IS_SHARD, false)) {
      try {
        FieldAnswers.requireEffects(rb.req);
      } catch (IllegalArgumentException e) {
        throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
      }
    }
  }

  private static boolean showsOurType(ResponseBuilder rb) {
    IndexSchema schema = rb.req.getSchema();
    if (schema.getFieldTypes().values().stream().noneMatch(PhrasemarkField.class::isInstance)) {
      return false;
    }
    String[] defaults =
        rb.getQparser() == null ? null : rb.getQparser().getDefaultHighlightFields();
    return Stream.of(new ResultsHighlighter().getHighlightFields(rb.getQuery(), rb.req, defaults))
        .anyMatch(
            field -> field != null && schema.getFieldTypeNoEx(field) instanceof PhrasemarkField);
  }

  @Override
  public void process(ResponseBuilder rb) throws IOException {
    super.process(rb);
    addHits(rb, rb.req.getContext().remove(ResultsHighlighter.HITS_KEY));
  }

  /** Tells each shard what part of the request's memory its output may take. */
  @Override
  public void modifyRequest(ResponseBuilder rb, SearchComponent who, ShardRequest request) {
    super.modifyRequest(rb, who, request);
    if ((request.purpose & ShardRequest.PURPOSE_GET_HIGHLIGHTS) != 0
        && METHOD.equals(rb.req.getParams().get(HighlightParams.METHOD))) {
      // In a single pass, every shard highlights as many documents as the page reaches.
      long documents =
          rb.resultIds != null
              ? rb.resultIds.size()
              : rb.shards.length
                  * ((long) rb.getSortSpec().getOffset() + rb.getSortSpec().getCount());
      request.params.set(
          ResultsHighlighter.PAGE_SIZE, (int) Math.min(documents, Integer.MAX_VALUE));
    }
  }

  /** Merges the shards' hits in the order of the results, as the superclass does with snippets. */
  @Override
  public void finishStage(ResponseBuilder rb) {
    // The stage is told by its effect, since Solr 9.10 changed the way to ask for it.
    boolean mergedEarlier = hasSnippets(rb);
    super.finishStage(rb);
    if (mergedEarlier || !hasSnippets(rb)) {
      return;
    }
    Object[] byRank = newHighlightsArray(rb.resultIds.size());
    for (ShardRequest request : rb.finished) {
      if ((request.purpose & ShardRequest.PURPOSE_GET_HIGHLIGHTS) != 0) {
        for (ShardResponse shard : request.responses) {
          // With shards.tolerant, a shard that failed has no response.
          Object hits =
              shard.getException() == null
                  ? shard.getSolrResponse().getResponse().get(HITS_SECTION)
                  : null;
          if (hits != null) {
            addHighlights(byRank, hits, rb.resultIds);
          }
        }
      }
    }
    addHits(rb, getAllHighlights(byRank));
  }

  private boolean hasSnippets(ResponseBuilder rb) {
    return rb.rsp.getValues().get(highlightingResponseField()) != null;
  }

  private static void addHits(ResponseBuilder rb, @Nullable Object hits) {
    if (hits instanceof NamedList<?> byDocument && byDocument.size() > 0) {
      rb.rsp.add(HITS_SECTION, byDocument);
    }
  }
}

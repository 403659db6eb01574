package io.phrasemark.solr;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.match.Overlaps;
import io.phrasemark.server.RequestBudget;
import io.phrasemark.solr.TaggerOverlaps.Tag;
import io.phrasemark.solr.dictionaries.FieldTypeDictionaries;
import io.phrasemark.solr.dictionaries.TaggingMemory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.handler.tagger.OffsetCorrector;
import org.apache.solr.handler.tagger.XmlOffsetCorrector;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.SolrReturnFields;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.security.AuthorizationContext;
import org.jspecify.annotations.Nullable;

/**
 * Takes the requests of Solr's {@code TaggerRequestHandler} and answers in its shape, from the
 * dictionary of the field that they name. A label stands where that has a document's id.
 *
 * <pre>{@code <requestHandler name="/tag" class="io.phrasemark.solr.PhrasemarkTaggerHandler"/>}
 * </pre>
 */
public final class PhrasemarkTaggerHandler extends RequestHandlerBase {
  private static final int DEFAULT_ROWS = 10_000;
  private static final int DEFAULT_TAGS_LIMIT = 1000;

  /** A hit's place in a tag, and in the lists and maps by which tags are chosen. */
  private static final int BYTES_PER_HIT = 256;

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    RequestBudget budget = TaggingMemory.open();
    response.setReturnFields(new SolrReturnFields(request));
    try (RequestBudget.Work work = budget.startWork()) {
      answer(request, response, budget, work);
    } catch (RequestBudget.OutOfTimeException e) {
      // The response's header says that it is partial.
      response.add("tagsCount", 0);
      response.add("tags", List.of());
    } catch (XMLStreamException e) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "phrasemark: xmlOffsetAdjust needs XML: " + e.getMessage(),
          e);
    } catch (IllegalArgumentException | SyntaxError e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  private static void answer(
      SolrQueryRequest request, SolrQueryResponse response, RequestBudget budget, Budget work)
      throws IOException, SyntaxError, XMLStreamException {
    SolrParams params = request.getParams();
    TaggerOverlaps overlaps = overlaps(params.get("overlaps", TaggerOverlaps.NO_SUB.name()));
    int limit = params.getInt("tagsLimit", DEFAULT_TAGS_LIMIT);
    String text = TaggingMemory.body(request, work);
    OffsetCorrector xml =
        params.getBool("xmlOffsetAdjust", false) ? new XmlOffsetCorrector(text) : null;
    FieldHits found = find(request, text, work);
    TaggedNames names = names(request, found, response, budget);

    List<NamedList<Object>> tags = new ArrayList<>();
    Map<String, Hit> byLabel = new LinkedHashMap<>();
    for (Tag tag : overlaps.choose(bySpan(found.hits(), names))) {
      int[] span =
          xml == null
              ? new int[] {tag.start(), tag.end()}
              : xml.correctPair(tag.start(), tag.end());
      if (span != null && tags.size() < limit) {
        List<String> ids = tag.hits().stream().map(Hit::label).distinct().toList();
        String matched =
            params.getBool("matchText", false) ? text.substring(span[0], span[1]) : null;
        budget.addOutput(ids);
        budget.addOutput(List.of(Objects.requireNonNullElse(matched, "")));
        tags.add(shown(span, matched, ids));
        tag.hits().forEach(hit -> byLabel.putIfAbsent(hit.label(), hit));
      }
    }
    response.add("tagsCount", tags.size());
    response.add("tags", tags);
    int rows = Math.max(0, params.getInt(CommonParams.ROWS, DEFAULT_ROWS));
    response.add("response", names.response(byLabel.values(), rows));
  }

  private static TaggerOverlaps overlaps(String given) {
    return Options.camelCase(Map.of("overlaps", given)).choice("overlaps", TaggerOverlaps.NO_SUB);
  }

  /** Finds all hits, since filter queries have their say before overlaps are settled. */
  private static FieldHits find(SolrQueryRequest request, String text, Budget work)
      throws IOException {
    String field = request.getParams().required().get("field");
    List<EntryFinder> finders =
        FieldTypeDictionaries.ofField(request.getSchema(), field).stream()
            .map(dictionary -> dictionary.finder(Overlaps.ALL))
            .toList();
    FieldText value = new FieldText(field, List.of(text), FieldText.UNLIMITED, null, work);
    FieldHits found = FieldHits.find(value, finders, Integer.MAX_VALUE);
    work.reserve((long) BYTES_PER_HIT * found.hits().size());
    return found;
  }

  private static TaggedNames names(
      SolrQueryRequest request, FieldHits found, SolrQueryResponse response, RequestBudget budget)
      throws IOException, SyntaxError {
    String[] filters =
        Objects.requireNonNullElse(request.getParams().getParams(CommonParams.FQ), new String[0]);
    if (request.getParams().getBool("documents", false)) {
      return new TaggedNames.Documents(request, filters);
    }
    if (filters.length > 0) {
      throw new IllegalArgumentException(
          "phrasemark: fq chooses among documents; if the labels are the ids of this core's documents, add documents=true");
    }
    return new TaggedNames.Entities(found, response.getReturnFields(), budget);
  }

  private static List<Tag> bySpan(List<Hit> hits, TaggedNames names) throws IOException {
    List<Tag> tags = new ArrayList<>();
    Tag last = null;
    for (Hit hit : hits) {
      if (names.admits(hit)) {
        if (last == null || last.start() != hit.start() || last.end() != hit.end()) {
          last = new Tag(hit.start(), hit.end(), new ArrayList<>(1));
          tags.add(last);
        }
        last.hits().add(hit);
      }
    }
    return tags;
  }

  private static NamedList<Object> shown(int[] span, @Nullable String matched, List<String> ids) {
    NamedList<Object> tag = new SimpleOrderedMap<>();
    tag.add("startOffset", span[0]);
    tag.add("endOffset", span[1]);
    if (matched != null) {
      tag.add("matchText", matched);
    }
    tag.add("ids", ids);
    return tag;
  }

  @Override
  public Name getPermissionName(AuthorizationContext context) {
    return Name.READ_PERM;
  }

  @Override
  public String getDescription() {
    return "Finds the phrases of a field's dictionary in a posted text";
  }
}

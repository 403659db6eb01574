package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import io.phrasemark.server.retag.RetagQuery;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.DictionaryChange;
import io.phrasemark.server.stored.Lookup;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import io.phrasemark.server.stored.Reports;
import io.phrasemark.server.stored.Spelling;
import io.phrasemark.server.stored.StoredDictionary;
import io.phrasemark.solr.dictionaries.Broadcast.Answer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.core.SolrResourceLoader;
import org.apache.solr.handler.SolrConfigHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.rest.BaseSolrResource;
import org.apache.solr.rest.ManagedResource;
import org.apache.solr.rest.ManagedResourceStorage.StorageIO;
import org.apache.solr.rest.RestManager;
import org.jspecify.annotations.Nullable;

/**
 * The requests below {@value #PATH}. Solr governs them by the permissions {@code schema-read} and
 * {@code schema-edit}. Each dictionary is a child of this resource, and the {@link Store} keeps it.
 */
@InternalApi
public final class ManagedDictionaries extends ManagedResource
    implements ManagedResource.ChildResourceSupport {
  static final String PATH = "/schema/analysis/phrasemark";

  private static final Spelling SPELLING = Spelling.CAMEL_CASE;
  private static final String RETAG = "/retag";

  interface Step<T> {
    T run() throws IOException, InterruptedException;
  }

  private interface Route {
    Map<String, Object> answer(SolrQueryRequest request, String child)
        throws IOException, InterruptedException;
  }

  /** For Solr's rest manager. */
  public ManagedDictionaries(String resourceId, SolrResourceLoader loader, StorageIO storage) {
    super(resourceId, loader, storage);
  }

  @Override
  protected synchronized void reloadFromStorage() {
    managedInitArgs = new NamedList<>();
  }

  @Override
  protected void onManagedDataLoadedFromStorage(NamedList<?> arguments, Object data) {
    throw new AssertionError("the resource itself stores nothing");
  }

  @Override
  protected Object applyUpdatesToManagedData(Object updates) {
    throw new AssertionError("the resource itself stores nothing");
  }

  @Override
  public void doGet(BaseSolrResource endpoint, @Nullable String childId) {
    serve(
        endpoint,
        (request, child) -> {
          if (child.isEmpty()) {
            return list(request);
          } else if (child.equals("_stats")) {
            return Reports.ofStats(NodeBudget.registry().stats(), SPELLING);
          } else if (child.endsWith(RETAG)) {
            return retag(request, child.substring(0, child.length() - RETAG.length()));
          }
          StoredDictionary dictionary = existing(request, child).dictionary();
          Lookup lookup = new Lookup(request.getParams()::get);
          ReservedMemory memory = ReservedMemory.of(request);
          Map<String, Object> shown = new LinkedHashMap<>(dictionary.summary(SPELLING));
          shown.putAll(lookup.in(dictionary, lookup.isWhole() ? memory::expect : memory.beyond(0)));
          return shown;
        });
  }

  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // The store orders concurrent changes.
  public void doPut(BaseSolrResource endpoint, Object json) {
    serve(
        endpoint,
        (request, name) ->
            change(request, name, ChangeRequest.replace(name, body(request, json), SPELLING)));
  }

  @Override
  public void doPost(BaseSolrResource endpoint, Object json) {
    serve(
        endpoint,
        (request, name) ->
            name.equals("_reload")
                ? reload(request)
                : change(request, name, ChangeRequest.edit(name, body(request, json), SPELLING)));
  }

  @Override
  public void doDeleteChild(BaseSolrResource endpoint, String childId) {
    serve(endpoint, this::delete);
  }

  private static void serve(BaseSolrResource endpoint, Route route) {
    SolrQueryRequest request = endpoint.getSolrRequest();
    String path = RestManager.ManagedEndpoint.resolveResourceId(request.getPath());
    String child = path.substring(Math.min(path.length(), PATH.length() + 1));
    withSolrErrors(() -> route.answer(request, child)).forEach(endpoint.getSolrResponse()::add);
  }

  /** Runs a part of a request, and gives each failure its HTTP status. */
  static <T> T withSolrErrors(Step<T> step) {
    try {
      return step.run();
    } catch (RefusedChangeException e) {
      throw new SolrException(ErrorCode.getErrorCode(e.reason().status()), e.getMessage());
    } catch (IllegalArgumentException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage());
    } catch (IOException e) {
      throw new SolrException(ErrorCode.SERVER_ERROR, e.toString(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SolrException(ErrorCode.SERVICE_UNAVAILABLE, "phrasemark: interrupted", e);
    }
  }

  private static Map<String, Object> body(SolrQueryRequest request, @Nullable Object json) {
    return ChangeInput.body(json, request.getParams());
  }

  private Map<String, Object> list(SolrQueryRequest request) throws IOException {
    List<Map<String, Object>> summaries = new ArrayList<>();
    for (String name : store().names()) {
      Store.Read read = store().read(name, ReservedMemory.of(request)::expect);
      if (read != null) {
        summaries.add(read.dictionary().summary(SPELLING));
      }
    }
    return Map.of("dictionaries", summaries);
  }

  private Map<String, Object> change(SolrQueryRequest request, String name, ChangeRequest wanted)
      throws IOException, InterruptedException {
    requireMutable(request);
    DictionaryChange change =
        Changes.apply(dictionaries().follower(), name, wanted, ReservedMemory.of(request));
    List<Answer> answers =
        Broadcast.send(
            request, store(), ReplicaHandler.refresh(name, change.dictionary().version()));
    Map<String, Object> response = acknowledgement(answers);
    response.putAll(change.response(SPELLING));
    return response;
  }

  private Map<String, Object> reload(SolrQueryRequest request) throws IOException {
    List<Answer> answers = Broadcast.send(request, store(), ReplicaHandler.reload());
    Map<String, Object> response = acknowledgement(answers);
    List<Map<String, Object>> cores = new ArrayList<>();
    for (Answer answer : answers) {
      if (answer.values().get(ReplicaHandler.FILES) instanceof List<?> files) {
        Map<String, Object> report = answer.report();
        report.put("dictionaries", files);
        cores.add(report);
        if (files.stream().anyMatch(file -> ((Map<?, ?>) file).containsKey("error"))) {
          response.put("acknowledged", false);
        }
      }
    }
    response.put("cores", cores);
    return response;
  }

  private static Map<String, Object> acknowledgement(List<Answer> answers) {
    return Reports.ofAcknowledgement(
        answers.stream().filter(answer -> answer.failure() != null).map(Answer::report).toList());
  }

  private Map<String, Object> delete(SolrQueryRequest request, String name) throws IOException {
    requireMutable(request);
    Store.Read read = existing(request, name);
    String version = ChangeInput.version(request.getParams());
    if (version != null) {
      ChangeRequest.requireVersion(name, ChangeRequest.parseVersion(version), read.dictionary());
    }
    if (dictionaries().uses(name)) {
      throw new RefusedChangeException(
          Reason.IN_USE,
          "the stored dictionary [%s] is in use; first take it out of the schema and solrconfig.xml"
              .formatted(name));
    }
    if (!store().delete(read)) {
      throw new RefusedChangeException(
          Reason.CONFLICT, "the stored dictionary [%s] has just changed".formatted(name));
    }
    return acknowledgement(Broadcast.send(request, store(), ReplicaHandler.refresh(name, 0)));
  }

  private Map<String, Object> retag(SolrQueryRequest request, String name) throws IOException {
    StoredDictionary dictionary = existing(request, name).dictionary();
    String given = request.getParams().get("since");
    long since = given == null ? dictionary.version() - 1 : ChangeRequest.parseVersion(given);
    List<String> phrases = dictionary.changedSince(since);
    List<String> fields = StrUtils.splitSmart(request.getParams().get("field", ""), ',');
    RetagQuery query =
        phrases == null
            ? Reports.forgotten(since)
            : dictionaries().retagging().query(request.getSchema(), name, fields, phrases);
    return Reports.ofRetagging(dictionary, since, query.solr(), query.reason());
  }

  private static void requireMutable(SolrQueryRequest request) {
    if (SolrConfigHandler.getImmutable(request.getCore())) {
      throw new IllegalArgumentException("the configset is immutable");
    }
  }

  private Store.Read existing(SolrQueryRequest request, String name) throws IOException {
    Store.Read read = store().read(name, ReservedMemory.of(request)::expect);
    if (read == null) {
      throw RefusedChangeException.missing(name);
    }
    return read;
  }

  private Store store() {
    return dictionaries().follower().store();
  }

  private CoreDictionaries dictionaries() {
    return CoreDictionaries.of(solrResourceLoader);
  }
}

package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import java.io.IOException;
import java.util.Map;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.handler.SchemaHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.rest.RestManager.ManagedEndpoint;
import org.apache.solr.security.AuthorizationContext;

/**
 * Solr's schema handler, to which Solr gives every path below {@value #PATH}, with two things
 * added. One is the {@link TagRoute}. The other is that the bodies of requests to {@link
 * ManagedDictionaries} are {@linkplain CountedBody counted}, since Solr parses a managed resource's
 * body whole, whatever its size.
 */
@InternalApi
public final class CountingSchemaHandler extends SchemaHandler {
  private static final String PATH = "/schema";

  private final SolrRequestHandler dictionaries = new DictionaryHandler();
  private final SolrRequestHandler tagging = new TagRoute();

  private CountingSchemaHandler() {}

  /** Takes the place of Solr's own handler, but not of one that the config has put there. */
  static void install(SolrCore core) {
    if (core.getRequestHandler(PATH) instanceof SchemaHandler solrs
        && solrs.getClass() == SchemaHandler.class) {
      CountingSchemaHandler ours = new CountingSchemaHandler();
      ours.init(solrs.getInitArgs());
      ours.setPluginInfo(solrs.getPluginInfo());
      ours.inform(core);
      core.registerRequestHandler(PATH, ours);
    }
  }

  /** The v2 API has no managed resources, and stays with Solr's handler. */
  @Override
  public Boolean registerV2() {
    return false;
  }

  @Override
  public SolrRequestHandler getSubHandler(String subPath) {
    if (TagRoute.PATH.equals(PATH + subPath)) {
      return tagging;
    }
    return (PATH + subPath + "/").startsWith(ManagedDictionaries.PATH + "/")
        ? dictionaries
        : super.getSubHandler(subPath);
  }

  private final class DictionaryHandler extends RequestHandlerBase {
    @Override
    public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response) {
      ManagedEndpoint endpoint =
          new ManagedEndpoint(request.getCore().getRestManager()) {
            @Override
            protected Object parseJsonFromRequestBody(SolrQueryRequest same) {
              return ManagedDictionaries.withSolrErrors(() -> parse(same));
            }
          };
      endpoint.doInit(request, response);
      endpoint.delegateRequestToManagedResource();
    }

    @Override
    public Name getPermissionName(AuthorizationContext context) {
      return CountingSchemaHandler.this.getPermissionName(context);
    }

    @Override
    public String getDescription() {
      return "Reads and changes Phrasemark's stored dictionaries";
    }
  }

  @SuppressWarnings("deprecation") // A handler has no other way to a request's body.
  private static Object parse(SolrQueryRequest request) throws IOException {
    Iterable<ContentStream> bodies = request.getContentStreams();
    if (bodies == null || !bodies.iterator().hasNext()) {
      throw new IllegalArgumentException(
          "give a body, with the header Content-Type: application/json");
    }
    Object json = CountedBody.parse(bodies.iterator().next(), ReservedMemory.of(request));
    return json == null ? Map.of() : json;
  }
}

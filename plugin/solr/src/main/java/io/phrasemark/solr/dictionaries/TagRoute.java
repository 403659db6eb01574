package io.phrasemark.solr.dictionaries;

import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.server.RequestBudget;
import io.phrasemark.server.TagRequest;
import java.io.IOException;
import java.util.Map;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.AuthorizationContext;

/**
 * Tags the texts of a request to {@value #PATH}. Like highlighting, it needs only the right to
 * read.
 */
final class TagRoute extends RequestHandlerBase {
  static final String PATH = ManagedDictionaries.PATH + "/_tag";

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response) {
    ManagedDictionaries.withSolrErrors(() -> answer(request)).forEach(response::add);
  }

  private static Map<String, Object> answer(SolrQueryRequest request) throws IOException {
    RequestBudget budget = TaggingMemory.open();
    try (RequestBudget.Work work = budget.startWork()) {
      TagBody body = TagBody.parse(TaggingMemory.body(request, work), work);
      Options options = body.options();
      TagRequest tagging = TagRequest.read(options, body.texts());
      String field = options.text("field");
      String stored = options.text("storedDictionary");
      if (field != null && stored == null) {
        options.rejectUnknown();
        if (!(request.getSchema().getFieldTypeNoEx(field) instanceof OpenField.Holder type)) {
          throw options.error(
              "the schema has no field [%s] whose type is a PhrasemarkField".formatted(field));
        }
        return tagging.answer(type.field().compiled(), type.field().forDocuments(), budget);
      }
      if (stored == null || field != null) {
        throw options.error("give either field or storedDictionary");
      }
      Rules rules = TagRequest.rules(options);
      options.rejectUnknown();
      CoreDictionaries core = CoreDictionaries.of(request.getCore().getResourceLoader());
      return tagging.answer(core.forSearch(stored, rules), null, budget);
    }
  }

  @Override
  public Name getPermissionName(AuthorizationContext context) {
    return Name.READ_PERM;
  }

  @Override
  public String getDescription() {
    return "Finds a dictionary's entities in posted texts";
  }
}

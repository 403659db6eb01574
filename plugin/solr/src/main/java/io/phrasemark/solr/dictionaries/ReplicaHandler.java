package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import java.io.IOException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.util.plugin.SolrCoreAware;

/**
 * What one core asks of the others that share its configset: to read a stored dictionary again, or
 * their files. A managed resource cannot take these requests, since Solr's nodes post forms.
 */
@InternalApi
public final class ReplicaHandler extends RequestHandlerBase implements SolrCoreAware {
  static final String PATH = "/admin/phrasemark";
  static final String FILES = "files";
  static final String FAILURE = "failure";

  private static final String ACTION = "action";
  private static final String NAME = "name";
  private static final String VERSION = "storedVersion";

  private final CoreDictionaries dictionaries;

  ReplicaHandler(CoreDictionaries dictionaries) {
    this.dictionaries = dictionaries;
  }

  static ModifiableSolrParams refresh(String name, long version) {
    return new ModifiableSolrParams()
        .set(ACTION, "refresh")
        .set(NAME, name)
        .set(VERSION, Long.toString(version));
  }

  static ModifiableSolrParams reload() {
    return new ModifiableSolrParams().set(ACTION, "reload");
  }

  CoreDictionaries dictionaries() {
    return dictionaries;
  }

  @Override
  public void inform(SolrCore core) {
    init(new NamedList<>());
    core.registerRequestHandler(PATH, this);
    CountingSchemaHandler.install(core);
    dictionaries.attach(core);
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws InterruptedException {
    SolrParams params = request.getParams().required();
    switch (params.get(ACTION)) {
      case "refresh" -> {
        try {
          dictionaries.follower().await(params.get(NAME), params.getLong(VERSION));
          dictionaries.requireCompiled(params.get(NAME));
        } catch (IOException | IllegalArgumentException e) {
          // Solr 10's client would leave the cause out of an error's message.
          response.add(FAILURE, Broadcast.reason(e));
        }
      }
      case "reload" -> response.add(FILES, dictionaries.reloadFiles());
      default ->
          throw new SolrException(
              SolrException.ErrorCode.BAD_REQUEST, "action is either refresh or reload");
    }
  }

  @Override
  public Name getPermissionName(AuthorizationContext context) {
    return Name.SCHEMA_EDIT_PERM;
  }

  @Override
  public String getDescription() {
    return "Brings a core's Phrasemark dictionaries up to date";
  }
}

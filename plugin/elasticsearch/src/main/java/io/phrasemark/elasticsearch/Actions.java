package io.phrasemark.elasticsearch;

import java.util.Map;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionType;
import org.elasticsearch.action.support.ActionFilters;
import org.elasticsearch.action.support.HandledTransportAction;
import org.elasticsearch.cluster.block.ClusterBlockLevel;
import org.elasticsearch.cluster.metadata.IndexNameExpressionResolver;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.index.analysis.AnalysisRegistry;
import org.elasticsearch.indices.breaker.CircuitBreakerService;
import org.elasticsearch.injection.guice.Inject;
import org.elasticsearch.tasks.Task;
import org.elasticsearch.transport.TransportService;

/**
 * The plugin's actions, by whose names the security layer grants them. The server makes each from
 * its class. None lets the server refuse it for lack of memory, which is just when stats and
 * deleting are wanted; {@link DictionaryService#receive} counts the large messages instead.
 */
public final class Actions {
  static final ActionType<MapResponse> READ =
      ServerActions.type("cluster:admin/phrasemark/dictionaries/read");
  static final ActionType<MapResponse> WRITE =
      ServerActions.type("cluster:admin/phrasemark/dictionaries/write");
  static final ActionType<MapResponse> RELOAD =
      ServerActions.type("cluster:admin/phrasemark/reload");
  static final ActionType<MapResponse> STATS =
      ServerActions.type("cluster:monitor/phrasemark/stats");
  static final ActionType<MapResponse> TAG = ServerActions.type("cluster:admin/phrasemark/tag");
  static final ActionType<MapResponse> TAG_IN_INDEX =
      ServerActions.type("indices:data/read/phrasemark/tag");
  static final ActionType<MapResponse> NODE = ServerActions.type("internal:phrasemark/node");

  static final Map<
          ActionType<MapResponse>, Class<? extends HandledTransportAction<MapRequest, MapResponse>>>
      ALL =
          Map.of(
              READ,
              Read.class,
              WRITE,
              Write.class,
              RELOAD,
              Reload.class,
              STATS,
              Stats.class,
              TAG,
              Tag.class,
              TAG_IN_INDEX,
              TagInIndex.class,
              NODE,
              Node.class);

  private Actions() {}

  /** Lists and shows stored dictionaries, and works out what to retag. */
  public static final class Read extends ServerActions.OnMaster {
    /** For the server's injector. */
    @Inject
    public Read(
        DictionaryService service,
        TransportService transport,
        ClusterService cluster,
        ActionFilters filters,
        IndexNameExpressionResolver resolver) {
      super(
          READ,
          ClusterBlockLevel.METADATA_READ,
          service,
          service::read,
          transport,
          cluster,
          filters,
          resolver);
    }
  }

  /** Stores, changes and deletes dictionaries. */
  public static final class Write extends ServerActions.OnMaster {
    /** For the server's injector. */
    @Inject
    public Write(
        DictionaryService service,
        TransportService transport,
        ClusterService cluster,
        ActionFilters filters,
        IndexNameExpressionResolver resolver) {
      super(
          WRITE,
          ClusterBlockLevel.METADATA_WRITE,
          service,
          service::write,
          transport,
          cluster,
          filters,
          resolver);
    }
  }

  /** Reads the files again. */
  public static final class Reload extends ServerActions.OnMaster {
    /** For the server's injector. */
    @Inject
    public Reload(
        DictionaryService service,
        TransportService transport,
        ClusterService cluster,
        ActionFilters filters,
        IndexNameExpressionResolver resolver) {
      super(
          RELOAD,
          ClusterBlockLevel.METADATA_READ,
          service,
          service::reload,
          transport,
          cluster,
          filters,
          resolver);
    }
  }

  /** Lists each node's compiled dictionaries. It needs no master. */
  public static final class Stats extends ServerActions.OnNode {
    /** For the server's injector. */
    @Inject
    public Stats(DictionaryService service, TransportService transport, ActionFilters filters) {
      super(STATS, service, transport, filters);
    }

    @Override
    protected void doExecute(Task task, MapRequest request, ActionListener<MapResponse> listener) {
      service.stats(request, listener);
    }
  }

  /** Tags a text, without an index. */
  public static final class Tag extends ServerActions.OnNode {
    /** For the server's injector. */
    @Inject
    public Tag(DictionaryService service, TransportService transport, ActionFilters filters) {
      super(TAG, service, transport, filters);
    }

    @Override
    protected void doExecute(Task task, MapRequest request, ActionListener<MapResponse> listener) {
      service.tagger().route(request, listener);
    }
  }

  /** Tags a text for anyone who may search an index. */
  public static final class TagInIndex extends ServerActions.OnNode {
    /** For the server's injector. */
    @Inject
    public TagInIndex(
        DictionaryService service, TransportService transport, ActionFilters filters) {
      super(TAG_IN_INDEX, service, transport, filters);
    }

    @Override
    protected void doExecute(Task task, MapRequest request, ActionListener<MapResponse> listener) {
      service.tagger().route(request, listener);
    }
  }

  /** Does one node's part of the others. */
  public static final class Node extends ServerActions.OnNode {
    /** For the server's injector, which alone can give the service these three. */
    @Inject
    public Node(
        DictionaryService service,
        TransportService transport,
        AnalysisRegistry analysis,
        CircuitBreakerService breakers,
        ActionFilters filters) {
      super(NODE, service, transport, filters);
      service.connect(transport, analysis, breakers);
    }

    @Override
    protected void doExecute(Task task, MapRequest request, ActionListener<MapResponse> listener) {
      service.answer(request, listener);
    }
  }
}

package io.phrasemark.solr;

import io.phrasemark.server.IndexingBudget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.UpdateCommand;
import org.apache.solr.update.processor.DistributedUpdateProcessor;
import org.apache.solr.update.processor.DistributedUpdateProcessor.DistribPhase;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;
import org.apache.solr.update.processor.LogUpdateProcessorFactory;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorChain;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;

/**
 * Keeps the entities of a document the same on all replicas.
 *
 * <p>A processor of ours that follows the distributed one runs on each replica, since the leader
 * forwards the document as it was before. But a recovering replica logs a document instead of
 * passing it on, and Solr replays its log through the default chain, whichever chain the document
 * came by. So this stage goes just ahead of the distributed processor, and writes a forwarded
 * document's entities there. Every logged document then holds its entities, and a replay leaves
 * them alone.
 */
final class ReplicaStage extends UpdateRequestProcessorFactory
    implements UpdateRequestProcessorFactory.RunAlways {
  /** In a request's context: the document at hand, if it holds its entities already. */
  private static final String FINISHED = ReplicaStage.class.getName();

  private final List<PhrasemarkUpdateProcessorFactory> processors;

  private ReplicaStage(List<PhrasemarkUpdateProcessorFactory> processors) {
    this.processors = processors;
  }

  /**
   * Adds the stage to each chain that needs it and lacks it. The core must not serve yet.
   *
   * @throws SolrException if a chain's replicas could still disagree
   */
  static void addToChains(SolrCore core) {
    String type = UpdateRequestProcessorChain.class.getName();
    for (PluginInfo chain : core.getSolrConfig().getPluginInfos(type)) {
      addToChain(core, chain.name);
    }
  }

  private static void addToChain(SolrCore core, String name) {
    UpdateRequestProcessorChain chain = core.getUpdateProcessingChain(name);
    List<UpdateRequestProcessorFactory> steps = chain.getProcessors();
    List<PhrasemarkUpdateProcessorFactory> ours = new ArrayList<>();
    int distributed = -1;
    boolean mayHaveChanged = false;
    for (int i = 0; i < steps.size(); i++) {
      UpdateRequestProcessorFactory step = steps.get(i);
      if (step instanceof ReplicaStage) {
        return;
      } else if (distributed < 0) {
        distributed = step instanceof DistributingUpdateProcessorFactory ? i : -1;
      } else if (!(step instanceof PhrasemarkUpdateProcessorFactory processor)) {
        mayHaveChanged |= !(step instanceof LogUpdateProcessorFactory);
      } else if (!mayHaveChanged) {
        ours.add(processor);
      } else if (isCloud(core) && chain != core.getUpdateProcessingChain(null)) {
        throw disagreement(
            "in the chain '%s', put it directly before or after DistributedUpdateProcessorFactory, or make that chain the default"
                .formatted(name));
      } else {
        // It must see what the others make of the document, and a replay of this chain shows it.
        return;
      }
    }
    if (!ours.isEmpty()) {
      steps.add(distributed, new ReplicaStage(ours));
    }
  }

  /** Refuses the parameter {@code post-processor} for us, since Solr does not forward it. */
  static void refuseAsPostProcessor(UpdateRequestProcessorFactory ours, SolrQueryRequest request) {
    String names = request.getParams().get("post-processor");
    if (names == null || !isCloud(request.getCore())) {
      return;
    }
    for (String name : names.split(",", -1)) {
      if (request.getCore().getUpdateProcessors().get(name.strip()) == ours) {
        throw disagreement(
            "name '%s' in the parameter processor instead of post-processor, or put it in a chain"
                .formatted(name.strip()));
      }
    }
  }

  /** Whether the stage has seen to this document's entities. */
  static boolean hasFinished(SolrQueryRequest request, AddUpdateCommand command) {
    return request.getContext().get(FINISHED) == command.getSolrInputDocument();
  }

  private static boolean isCloud(SolrCore core) {
    return core.getCoreContainer().isZooKeeperAware();
  }

  private static SolrException disagreement(String remedy) {
    return new SolrException(
        ErrorCode.BAD_REQUEST,
        "phrasemark: where the update processor stands, replicas would get different entities; "
            + remedy);
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    String phase = request.getParams().get(DistributingUpdateProcessorFactory.DISTRIB_UPDATE_PARAM);
    boolean inPlace =
        request.getParams().get(DistributedUpdateProcessor.DISTRIB_INPLACE_PREVVERSION) != null;
    if (DistribPhase.parseParam(phase) != DistribPhase.FROMLEADER || inPlace) {
      return next;
    }
    List<EntityWriter> writers = processors.stream().map(it -> it.writer(request)).toList();
    return new UpdateRequestProcessor(next) {
      @Override
      public void processAdd(AddUpdateCommand command) throws IOException {
        try (IndexingBudget budget = EntityWriter.budget(command)) {
          if ((command.getFlags() & (UpdateCommand.REPLAY | UpdateCommand.PEER_SYNC)) == 0) {
            writers.forEach(writer -> writer.write(command, budget));
          }
          request.getContext().put(FINISHED, command.getSolrInputDocument());
          super.processAdd(command);
        }
      }
    };
  }
}

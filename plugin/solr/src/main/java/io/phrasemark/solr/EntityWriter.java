package io.phrasemark.solr;

import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.server.IndexingBudget;
import io.phrasemark.solr.dictionaries.HitMemory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.UpdateCommand;
import org.apache.solr.update.processor.AtomicUpdateDocumentMerger;
import org.apache.solr.update.processor.DistributedUpdateProcessor.DistribPhase;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;

/** Writes entities into each document of one update request, nested documents included. */
final class EntityWriter {
  private final EntityFields fields;
  private final Function<String, List<EntryFinder>> newFinder;
  private final LongSupplier dictionaryChanges;
  private final Map<String, List<EntryFinder>> finders = new LinkedHashMap<>();
  private long changesSeen;

  /**
   * Starts with no finders, so that a commit or a delete needs no dictionary.
   *
   * @param newFinder makes what finds a field's hits, with the dictionaries of the moment
   * @param dictionaryChanges grows when those change, which they may do in mid-request
   */
  EntityWriter(
      EntityFields fields,
      Function<String, List<EntryFinder>> newFinder,
      LongSupplier dictionaryChanges) {
    this.fields = fields;
    this.newFinder = newFinder;
    this.dictionaryChanges = dictionaryChanges;
  }

  /** Makes all finders anew until no change falls between them, so that they use one version. */
  private Map<String, List<EntryFinder>> currentFinders() {
    while (finders.isEmpty() || changesSeen != dictionaryChanges.getAsLong()) {
      finders.clear();
      changesSeen = dictionaryChanges.getAsLong();
      fields.sources().forEach(source -> finders.put(source, newFinder.apply(source)));
    }
    return finders;
  }

  /**
   * Opens the budget for a document, which must stay open until that is indexed. A replica or a
   * replay that said it was busy would lack a document that the leader has accepted.
   */
  static IndexingBudget budget(AddUpdateCommand command) {
    String phase =
        command.getReq().getParams().get(DistributingUpdateProcessorFactory.DISTRIB_UPDATE_PARAM);
    boolean accepted =
        DistribPhase.parseParam(phase) == DistribPhase.FROMLEADER
            || (command.getFlags() & (UpdateCommand.REPLAY | UpdateCommand.PEER_SYNC)) != 0;
    return new IndexingBudget(new HitMemory(/* mayBeBusy= */ !accepted));
  }

  void write(AddUpdateCommand command, IndexingBudget budget) {
    List<SolrInputDocument> documents = withDescendants(command.getSolrInputDocument());
    if (AtomicUpdateDocumentMerger.isAtomicUpdate(command)) {
      for (String source : fields.sources()) {
        if (documents.stream().anyMatch(document -> document.containsKey(source))) {
          throw refusal(
              command,
              "to update field [%s] atomically, put the processor after DistributedUpdateProcessorFactory"
                  .formatted(source));
        }
      }
    } else if (!command.isInPlaceUpdate()) {
      // An in-place update holds a few numbers, and leaves the text and its entities as they are.
      try {
        Map<String, List<EntryFinder>> byField = currentFinders();
        budget.spend(
            block -> {
              documents.forEach(document -> fields.write(document, byField, block));
              return documents;
            });
      } catch (IllegalArgumentException e) {
        throw refusal(command, String.valueOf(e.getMessage()));
      }
    }
  }

  private static List<SolrInputDocument> withDescendants(SolrInputDocument root) {
    List<SolrInputDocument> documents = new ArrayList<>(List.of(root));
    for (int i = 0; i < documents.size(); i++) {
      SolrInputDocument document = documents.get(i);
      if (document.hasChildDocuments()) {
        documents.addAll(document.getChildDocuments());
      }
      for (SolrInputField field : document) {
        for (Object value : field) {
          if (value instanceof SolrInputDocument child) {
            documents.add(child);
          }
        }
      }
    }
    return documents;
  }

  private static SolrException refusal(AddUpdateCommand command, String reason) {
    return new SolrException(
        ErrorCode.BAD_REQUEST, "phrasemark: document " + command.getPrintableId() + ": " + reason);
  }
}

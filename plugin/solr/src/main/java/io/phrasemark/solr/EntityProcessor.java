package io.phrasemark.solr;

import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.AtomicUpdateDocumentMerger;
import org.apache.solr.update.processor.UpdateRequestProcessor;

/** Writes entities into each document of one update request, nested documents included. */
final class EntityProcessor extends UpdateRequestProcessor {
  private final EntityFields fields;
  private final PhrasemarkHighlighter finder;

  EntityProcessor(EntityFields fields, PhrasemarkHighlighter finder, UpdateRequestProcessor next) {
    super(next);
    this.fields = fields;
    this.finder = finder;
  }

  @Override
  public void processAdd(AddUpdateCommand command) throws IOException {
    List<SolrInputDocument> documents = withDescendants(command.getSolrInputDocument());
    if (AtomicUpdateDocumentMerger.isAtomicUpdate(command)) {
      if (documents.stream().anyMatch(document -> document.containsKey(fields.source()))) {
        throw refusal(
            command,
            "to update field [%s] atomically, put the processor after DistributedUpdateProcessorFactory"
                .formatted(fields.source()));
      }
    } else if (!command.isInPlaceUpdate()) {
      // An in-place update holds a few numbers, and leaves the text and its entities as they are.
      try {
        documents.forEach(document -> fields.write(document, finder));
      } catch (IllegalArgumentException e) {
        throw refusal(command, String.valueOf(e.getMessage()));
      }
    }
    super.processAdd(command);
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

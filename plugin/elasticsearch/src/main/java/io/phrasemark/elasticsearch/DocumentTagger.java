package io.phrasemark.elasticsearch;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.server.IndexingBudget;
import io.phrasemark.server.NodeMemory;
import io.phrasemark.server.elastic.FieldValue;
import io.phrasemark.server.load.StoredDictionaries;
import java.util.function.BooleanSupplier;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.shard.IndexingOperationListener;
import org.elasticsearch.index.shard.ShardId;

/**
 * Keeps a document to one version of the stored dictionaries, and tags its fields of our type. All
 * of a document's values are analysed between these calls, on their thread.
 *
 * @param hasFields whether the index has a field of our type
 */
record DocumentTagger(StoredDictionaries stored, NodeMemory memory, BooleanSupplier hasFields)
    implements IndexingOperationListener {
  private record UnderWay(FieldValue.Tagging tagging, IndexingBudget budget) {}

  private static final ThreadLocal<UnderWay> UNDER_WAY = new ThreadLocal<>();

  @Override
  public Engine.Index preIndex(ShardId shard, Engine.Index operation) {
    stored.pin();
    if (hasFields.getAsBoolean()) {
      UnderWay document = new UnderWay(new FieldValue.Tagging(), new IndexingBudget(memory));
      UNDER_WAY.set(document);
      try {
        // A copy that refused what its primary has taken would be failed as a whole.
        if (operation.origin() == Engine.Operation.Origin.PRIMARY) {
          document.budget().spend(budget -> tag(operation, document.tagging(), budget));
        } else {
          tag(operation, document.tagging(), Budget.UNLIMITED);
        }
      } catch (RuntimeException e) {
        document.tagging().fail(e);
      }
    }
    return operation;
  }

  private static Engine.Index tag(
      Engine.Index operation, FieldValue.Tagging tagging, Budget budget) {
    for (var document : operation.docs()) {
      tagging.tag(document, document::add, budget);
    }
    return operation;
  }

  @Override
  public void postIndex(ShardId shard, Engine.Index operation, Engine.IndexResult result) {
    finish();
  }

  @Override
  public void postIndex(ShardId shard, Engine.Index operation, Exception failure) {
    finish();
  }

  private void finish() {
    stored.unpin();
    UnderWay document = UNDER_WAY.get();
    if (document != null) {
      UNDER_WAY.remove();
      document.tagging().release();
      document.budget().close();
    }
  }
}

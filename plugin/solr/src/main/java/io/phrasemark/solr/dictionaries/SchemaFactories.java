package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import java.util.function.Supplier;
import org.apache.lucene.analysis.AbstractAnalysisFactory;

/** Tells which of a schema's analysis factories are ours. */
@InternalApi
public final class SchemaFactories {
  private SchemaFactories() {}

  /**
   * Returns the factory that does the work for one in a schema. Only that one is sure to be of this
   * core's class loader, and so fit for {@code instanceof}.
   */
  public static Object working(AbstractAnalysisFactory inSchema) {
    return inSchema instanceof Supplier<?> ours ? ours.get() : inSchema;
  }
}

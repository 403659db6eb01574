package io.phrasemark.internal.fieldtype;

import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.jspecify.annotations.Nullable;

/**
 * The analyzer that Java programs hold, from which query builders and highlighters take the rest.
 */
public abstract class FieldTypeAnalyzer extends DelegatingAnalyzerWrapper {
  private final FieldAnalysis analysis;

  /** Takes over an analysis. */
  protected FieldTypeAnalyzer(FieldAnalysis analysis) {
    super(PER_FIELD_REUSE_STRATEGY);
    this.analysis = analysis;
  }

  /** Returns null if the analyzer is of another kind. */
  public static @Nullable FieldAnalysis analysisOf(Analyzer analyzer) {
    return analyzer instanceof FieldTypeAnalyzer ours ? ours.analysis : null;
  }

  @Override
  protected final Analyzer getWrappedAnalyzer(String field) {
    return analysis.indexAnalyzer();
  }

  @Override
  public final void close() {
    analysis.close();
    super.close();
  }
}

package io.phrasemark.solr;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;

/**
 * A token filter of ours as a schema holds it. The work is done by another factory, made from
 * {@linkplain CoreClasses the core's own classes}. That one is offered as a {@link Supplier}, since
 * only the JDK's and Solr's types are the same for every core.
 */
public abstract class SchemaTokenFilterFactory extends TokenFilterFactory
    implements ResourceLoaderAware, Supplier<TokenFilterFactory> {
  static {
    CoreClasses.loadWhileTheLoaderIsOpen();
  }

  // One of the two is set once Solr has called inform.
  private volatile @Nullable TokenFilterFactory working;
  private volatile @Nullable TokenFilterFactory ownCopy;

  SchemaTokenFilterFactory(Map<String, String> args) {
    super(SchemaAttributes.escape(args));
  }

  /** Only for the service loader, which needs it to exist. */
  SchemaTokenFilterFactory() {
    throw defaultCtorException();
  }

  /** Makes the factory that does the work, ready for use. */
  abstract TokenFilterFactory load(Map<String, String> options, ResourceLoader loader)
      throws IOException;

  /** Puts the working factory's filter on a stream. */
  TokenStream filter(TokenStream input) {
    return get().create(input);
  }

  /** Solr calls this again for each change of the schema, which must not load anything twice. */
  @Override
  public final synchronized void inform(ResourceLoader loader) throws IOException {
    if (working != null || ownCopy != null) {
      return;
    }
    TokenFilterFactory own = CoreClasses.ownCopy(this, TokenFilterFactory.class, loader);
    if (own == this) {
      working = load(SchemaAttributes.options(getOriginalArgs()), loader);
    } else {
      ((ResourceLoaderAware) own).inform(loader);
      ownCopy = own;
    }
  }

  /** Returns the factory that does the work. */
  @Override
  public final TokenFilterFactory get() {
    if (ownCopy instanceof Supplier<?> own) {
      return (TokenFilterFactory) own.get();
    }
    return Objects.requireNonNull(working, "inform(ResourceLoader) must come first");
  }

  @Override
  public final TokenStream create(TokenStream input) {
    TokenFilterFactory own = ownCopy;
    return own != null ? own.create(input) : filter(input);
  }

  @Override
  public final TokenStream normalize(TokenStream input) {
    return get().normalize(input);
  }
}

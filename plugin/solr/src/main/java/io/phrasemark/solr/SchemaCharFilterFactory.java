package io.phrasemark.solr;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;

/**
 * A char filter of ours as a schema holds it. The work is done by another factory, made from
 * {@linkplain CoreClasses the core's own classes}. That one is offered as a {@link Supplier}, since
 * only the JDK's and Solr's types are the same for every core.
 */
public abstract class SchemaCharFilterFactory extends CharFilterFactory
    implements ResourceLoaderAware, Supplier<CharFilterFactory> {
  static {
    CoreClasses.loadWhileTheLoaderIsOpen();
  }

  // One of the two is set once Solr has called inform.
  private volatile @Nullable CharFilterFactory working;
  private volatile @Nullable CharFilterFactory ownCopy;

  SchemaCharFilterFactory(Map<String, String> args) {
    super(SchemaAttributes.escape(args));
  }

  /** Only for the service loader, which needs it to exist. */
  SchemaCharFilterFactory() {
    throw defaultCtorException();
  }

  /** Makes the factory that does the work, ready for use. */
  abstract CharFilterFactory load(Map<String, String> options, ResourceLoader loader)
      throws IOException;

  /** Returns what the working factory is to filter. */
  Reader prepare(Reader input) {
    return input;
  }

  /** Solr calls this again for each change of the schema, which must not load anything twice. */
  @Override
  public final synchronized void inform(ResourceLoader loader) throws IOException {
    if (working != null || ownCopy != null) {
      return;
    }
    CharFilterFactory own = CoreClasses.ownCopy(this, CharFilterFactory.class, loader);
    if (own == this) {
      working = load(SchemaAttributes.options(getOriginalArgs()), loader);
    } else {
      ((ResourceLoaderAware) own).inform(loader);
      ownCopy = own;
    }
  }

  /** Returns the factory that does the work. */
  @Override
  public final CharFilterFactory get() {
    if (ownCopy instanceof Supplier<?> own) {
      return (CharFilterFactory) own.get();
    }
    return Objects.requireNonNull(working, "inform(ResourceLoader) must come first");
  }

  @Override
  public final Reader create(Reader input) {
    CharFilterFactory own = ownCopy;
    return own != null ? own.create(input) : get().create(prepare(input));
  }

  @Override
  public final Reader normalize(Reader input) {
    return get().normalize(input);
  }
}

package io.phrasemark.solr;

import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.analysis.AbstractAnalysisFactory;
import org.apache.lucene.util.ResourceLoader;

/**
 * Finds a core's own copy of a factory that the schema names.
 *
 * <p>With the jar in a core's {@code lib} folder, each core and each reload of it loads our classes
 * anew. But Lucene's table of SPI names is static: it keeps the classes of the first core, whose
 * class loader is closed with that core. So a factory made by name may be a stranger to its core,
 * and unable to load any further class. All it does then is hand over to the core's own copy.
 */
final class CoreClasses {
  private CoreClasses() {}

  /**
   * Loads all the classes that a stranger needs: those for handing over, and the graph limit's,
   * which shares nothing with the others and so works in any core.
   */
  static List<Class<?>> loadWhileTheLoaderIsOpen() {
    return Stream.of(SchemaAttributes.class, GraphLimitFilter.class)
        .flatMap(outer -> Stream.<Class<?>>of(outer.getNestMembers()))
        .toList();
  }

  /** Returns the factory itself if its class is the core's, or else a new one that is. */
  static <F extends AbstractAnalysisFactory> F ownCopy(
      F factory, Class<F> type, ResourceLoader core) {
    Class<? extends F> own = core.findClass(factory.getClass().getName(), type);
    if (own == factory.getClass()) {
      return factory;
    }
    try {
      return own.getConstructor(Map.class).newInstance(new HashMap<>(factory.getOriginalArgs()));
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException
          && e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException("phrasemark: cannot make a " + own.getName(), e);
    }
  }
}

package io.phrasemark.solr.dictionaries;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.apache.solr.cloud.ZkSolrResourceLoader;
import org.apache.solr.core.SolrResourceLoader;
import org.apache.solr.rest.RestManager;

/**
 * Opens files of the configset and resources in Solr's lib folders, and nothing else. Solr's own
 * loader also opens whatever lies beside {@code conf}, such as {@code core.properties} and the
 * transaction log, and our errors quote the lines they cannot use.
 *
 * <p>It extends Solr's loader because Solr's managed filters accept no other.
 */
final class ConfigsetLoader extends SolrResourceLoader {
  private final SolrResourceLoader solr;
  private final Set<String> opened = new ConcurrentSkipListSet<>();
  private volatile boolean gaveManagedWords;

  /** Confines a loader of Solr's, unless Solr was started with its switch against confinement. */
  ConfigsetLoader(SolrResourceLoader solr) {
    super(solr.getInstancePath(), solr.getClassLoader());
    this.solr = solr;
  }

  SolrResourceLoader solr() {
    return solr;
  }

  /** The files that were asked for so far, sorted. */
  List<String> opened() {
    return List.copyOf(opened);
  }

  boolean gaveManagedWords() {
    return gaveManagedWords;
  }

  /**
   * The switch has another name and sense in Solr 10, so ask the loader: only when it is thrown
   * does a missing file outside the core have a location.
   */
  private boolean isUnconfined() {
    return solr.resourceLocation("../no such file") != null;
  }

  @Override
  public InputStream openResource(String name) throws IOException {
    opened.add(name);
    if (isUnconfined()) {
      return solr.openResource(name);
    }
    Path relative = Path.of(name).normalize();
    if (relative.getRoot() != null || relative.startsWith("..")) {
      throw outside(name);
    }
    if (solr instanceof ZkSolrResourceLoader) {
      return solr.openResource(name);
    }
    Path file = solr.getConfigPath().resolve(relative);
    if (Files.exists(file)) {
      if (!file.toRealPath().startsWith(solr.getConfigPath().toRealPath())) {
        throw outside(name);
      }
      return Files.newInputStream(file);
    }
    InputStream inLib = solr.getClassLoader().getResourceAsStream(name);
    if (inLib == null) {
      throw new NoSuchFileException(name, null, "not in the config folder or a lib folder");
    }
    return inLib;
  }

  @Override
  public <T> Class<? extends T> findClass(String name, Class<T> expectedType) {
    return solr.findClass(name, expectedType);
  }

  @Override
  public synchronized RestManager.Registry getManagedResourceRegistry() {
    gaveManagedWords = true;
    return new ManagedWords(solr);
  }

  private static IllegalArgumentException outside(String name) {
    return new IllegalArgumentException(
        name + ": must be a relative path that stays inside the config folder");
  }
}

package io.phrasemark.solr.dictionaries;

import java.util.List;
import org.apache.solr.cloud.ZkSolrResourceLoader;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrConfig;
import org.apache.solr.core.SolrResourceLoader;
import org.apache.solr.rest.ManagedResource;
import org.apache.solr.rest.ManagedResourceObserver;
import org.apache.solr.rest.ManagedResourceStorage;
import org.apache.solr.rest.ManagedResourceStorage.StorageIO;
import org.apache.solr.rest.RestManager;

/**
 * Gives Solr's managed stop and synonym filters their words at once, when they analyse a
 * dictionary's entries. Solr's own registry would do so only after the schema has loaded, and by
 * then the dictionary must be compiled.
 */
final class ManagedWords extends RestManager.Registry {
  private final SolrResourceLoader solr;

  ManagedWords(SolrResourceLoader solr) {
    this.solr = solr;
  }

  @Override
  public synchronized void registerManagedResource(
      String resourceId, Class<? extends ManagedResource> type, ManagedResourceObserver filter) {
    try {
      type.getConstructor(String.class, SolrResourceLoader.class, StorageIO.class)
          .newInstance(resourceId, solr, storage())
          .loadManagedDataAndNotify(List.of(filter));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("phrasemark: cannot read " + resourceId + ": " + e, e);
    }
  }

  /** The storage that the core is about to choose for its managed resources. */
  private StorageIO storage() {
    NamedList<String> settings = new NamedList<>();
    SolrConfig config = solr.getSolrConfig();
    PluginInfo manager = config == null ? null : config.getPluginInfo(RestManager.class.getName());
    if (manager != null && manager.initArgs != null) {
      manager.initArgs.forEach(
          (String name, Object value) -> settings.add(name, String.valueOf(value)));
    }
    if (solr instanceof ZkSolrResourceLoader cloud) {
      String custom = settings.get(ManagedResourceStorage.STORAGE_IO_CLASS_INIT_ARG);
      StorageIO storage =
          custom != null
              ? solr.newInstance(custom, StorageIO.class)
              : new ManagedResourceStorage.ZooKeeperStorageIO(
                  cloud.getZkController().getZkClient(), cloud.getConfigSetZkPath());
      storage.configure(solr, settings);
      return storage;
    }
    return ManagedResourceStorage.newStorageIO(null, solr, settings);
  }
}

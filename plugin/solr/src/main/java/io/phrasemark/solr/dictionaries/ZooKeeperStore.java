package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.StoredDictionary;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.function.LongConsumer;
import org.apache.solr.client.solrj.cloud.AlreadyExistsException;
import org.apache.solr.client.solrj.cloud.BadVersionException;
import org.apache.solr.client.solrj.cloud.DistribStateManager;
import org.apache.solr.client.solrj.cloud.NotEmptyException;
import org.apache.solr.client.solrj.cloud.VersionedData;
import org.apache.solr.cloud.ZkSolrResourceLoader;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.Watcher;
import org.jspecify.annotations.Nullable;

/**
 * The store of a collection: its configset in ZooKeeper. It goes through Solr's state manager,
 * since that is the same in Solr 9 and 10 and the ZooKeeper client is not.
 */
final class ZooKeeperStore extends Store {
  /** A larger packet makes ZooKeeper drop the connection. The path and headers take a little. */
  private static final int MAX_BYTES = Integer.getInteger("jute.maxbuffer", 0xFFFFF) - 4096;

  private interface Call<T> {
    T on(DistribStateManager zooKeeper) throws IOException, KeeperException, InterruptedException;
  }

  private final ZkSolrResourceLoader loader;
  private final @Nullable Watcher watcher;

  /** Takes who is to hear, once, of a change to anything that was read or listed. */
  ZooKeeperStore(ZkSolrResourceLoader loader, @Nullable Watcher watcher) {
    this.loader = loader;
    this.watcher = watcher;
  }

  @Override
  String location() {
    return loader.getConfigSetZkPath();
  }

  @Override
  List<String> files() throws IOException {
    return call(zooKeeper -> zooKeeper.listData(location(), watcher));
  }

  @Override
  @Nullable Read read(String name, LongConsumer onSize) throws IOException {
    try {
      VersionedData file = call(zooKeeper -> zooKeeper.getData(path(name), watcher));
      byte[] bytes = file.getData() == null ? new byte[0] : file.getData();
      onSize.accept(bytes.length);
      return decode(name, bytes, file.getVersion());
    } catch (NoSuchElementException e) {
      return null;
    }
  }

  @Override
  boolean replace(@Nullable Read earlier, StoredDictionary next) throws IOException {
    byte[] bytes = next.encode();
    if (bytes.length > MAX_BYTES) {
      throw new RefusedChangeException(
          RefusedChangeException.Reason.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "compressed, the dictionary takes %,d bytes, but ZooKeeper allows %,d (jute.maxbuffer); keep it in a file in the nodes' lib folders, and name that with the option dictionary",
              bytes.length,
              MAX_BYTES));
    }
    return call(
        zooKeeper -> {
          try {
            if (earlier == null) {
              zooKeeper.createData(path(next.name()), bytes, CreateMode.PERSISTENT);
            } else {
              zooKeeper.setData(path(next.name()), bytes, earlier.stamp());
            }
            return true;
          } catch (AlreadyExistsException | BadVersionException | NoSuchElementException e) {
            return false;
          }
        });
  }

  @Override
  boolean delete(Read earlier) throws IOException {
    return call(
        zooKeeper -> {
          try {
            zooKeeper.removeData(path(earlier.dictionary().name()), earlier.stamp());
            return true;
          } catch (BadVersionException | NoSuchElementException | NotEmptyException e) {
            return false;
          }
        });
  }

  /** Returns the names of all collections, whatever their configset. */
  List<String> collections() throws IOException {
    return call(zooKeeper -> zooKeeper.listData("/collections"));
  }

  private String path(String name) {
    return location() + "/" + file(name);
  }

  private <T> T call(Call<T> call) throws IOException {
    try {
      return call.on(loader.getZkController().getSolrCloudManager().getDistribStateManager());
    } catch (KeeperException e) {
      throw new IOException("phrasemark: ZooKeeper failed on " + location() + ": " + e, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("phrasemark: interrupted while waiting for ZooKeeper", e);
    }
  }
}

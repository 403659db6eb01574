package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.stored.StoredDictionary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** The store of a standalone core: its config folder, which other cores of the node may share. */
final class FolderStore extends Store {
  private static final Object WRITING = new Object();

  private final Path folder;

  FolderStore(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  @Override
  String location() {
    return folder.toString();
  }

  @Override
  List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
  }

  @Override
  @Nullable Read read(String name, LongConsumer onSize) throws IOException {
    try {
      Path file = folder.resolve(file(name));
      onSize.accept(Files.size(file));
      return decode(name, Files.readAllBytes(file), 0);
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  /** Whenever the node dies, the file is one whole version. */
  @Override
  boolean replace(@Nullable Read earlier, StoredDictionary next) throws IOException {
    synchronized (WRITING) {
      if (!isStill(next.name(), earlier)) {
        return false;
      }
      Path draft = Files.write(folder.resolve(file(next.name()) + ".tmp"), next.encode());
      IOUtils.fsync(draft, false);
      Files.move(draft, folder.resolve(file(next.name())), StandardCopyOption.ATOMIC_MOVE);
      IOUtils.fsync(folder, true);
      return true;
    }
  }

  @Override
  boolean delete(Read earlier) throws IOException {
    String name = earlier.dictionary().name();
    synchronized (WRITING) {
      return isStill(name, earlier) && Files.deleteIfExists(folder.resolve(file(name)));
    }
  }

  private boolean isStill(String name, @Nullable Read earlier) throws IOException {
    Read now = read(name);
    if (now == null || earlier == null) {
      return now == null && earlier == null;
    }
    return now.dictionary().id().equals(earlier.dictionary().id());
  }
}

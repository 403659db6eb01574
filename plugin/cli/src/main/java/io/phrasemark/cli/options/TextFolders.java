package io.phrasemark.cli.options;

import io.phrasemark.cli.console.BadInputException;
import io.phrasemark.cli.console.Utf8Arguments;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the names of texts and of folders into the names of texts. */
public final class TextFolders {
  private TextFolders() {}

  /**
   * Returns the names with each folder replaced by the files under it, sorted. Those that start
   * with a dot are passed over, and so is the page that an earlier search may have left there.
   */
  public static List<String> list(List<String> names, @Nullable Path page) throws IOException {
    Set<String> files = new LinkedHashSet<>();
    for (String name : names) {
      if (!name.isEmpty() && Files.isDirectory(Utf8Arguments.path(name))) {
        files.addAll(under(name, page));
      } else {
        files.add(name);
      }
    }
    if (files.isEmpty() && !names.isEmpty()) {
      throw new BadInputException("no files to search in " + String.join(", ", names));
    }
    return List.copyOf(files);
  }

  /** Returns whether one of the names is that of a file, by whatever path. */
  public static boolean includes(List<String> names, Path file) throws IOException {
    for (String name : names) {
      if (isSameFile(Utf8Arguments.path(name), file)) {
        return true;
      }
    }
    return false;
  }

  private static List<String> under(String folderName, @Nullable Path page) throws IOException {
    Path folder = Utf8Arguments.path(folderName);
    // A URI keeps the bytes of a name that the locale cannot spell.
    URI base = folder.toUri();
    String prefix = folderName.endsWith("/") ? folderName : folderName + "/";
    List<String> names = new ArrayList<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return isHidden(inner) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            return attributes.isOther() || isSameFile(file, page)
                ? FileVisitResult.CONTINUE
                : add(file);
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            // Reading it will fail too, and that is reported without ending the search.
            return e instanceof FileSystemLoopException ? FileVisitResult.CONTINUE : add(file);
          }

          private FileVisitResult add(Path file) {
            if (!isHidden(file)) {
              names.add(prefix + base.relativize(file.toUri()).getPath());
            }
            return FileVisitResult.CONTINUE;
          }

          private boolean isHidden(Path path) {
            return !path.equals(folder) && String.valueOf(path.getFileName()).startsWith(".");
          }
        });
    names.sort(null);
    return names;
  }

  private static boolean isSameFile(Path file, @Nullable Path other) throws IOException {
    return other != null
        && Files.exists(file)
        && Files.exists(other)
        && Files.isSameFile(file, other);
  }
}

package io.phrasemark.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.apache.lucene.analysis.util.FilesystemResourceLoader;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.Constants;

/** A source is read twice, but a pipe gives its bytes once. */
@LuceneTestCase.SuppressFileSystems("*")
public class TestPipes extends ReaderTestCase {
  private static final int LINES = 30_000;

  private static List<byte[]> contents() throws IOException {
    StringBuilder text = new StringBuilder();
    random().longs(LINES).forEach(number -> text.append('p').append(number).append('\n'));
    byte[] plain = text.toString().getBytes(UTF_8);
    return List.of(plain, gzip(plain));
  }

  private DictionaryLoader throughNamedPipe(byte[] content, Function<Path, DictionaryLoader> reader)
      throws Exception {
    assumeFalse("needs mkfifo", Constants.WINDOWS);
    Path folder = createTempDir();
    Path pipe = folder.resolve("pipe");
    Path file = Files.write(folder.resolve("content"), content);
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process writer = new ProcessBuilder("cp", file.toString(), pipe.toString()).start();
    try {
      DictionaryLoader loader = reader.apply(pipe);
      assertEquals(LINES, loader.load().size());
      return loader;
    } finally {
      writer.destroy();
      writer.waitFor();
    }
  }

  public void testNamedPipeAsAFile() throws Exception {
    for (byte[] content : contents()) {
      DictionaryLoader loader = throughNamedPipe(content, pipe -> loader().addFile(pipe));
      assertEquals(LINES, loader.load().size());
    }
  }

  public void testNamedPipeAsAResource() throws Exception {
    ClassLoader classes = getClass().getClassLoader();
    for (byte[] content : contents()) {
      throughNamedPipe(
          content,
          pipe ->
              loader()
                  .addResource("pipe", new FilesystemResourceLoader(pipe.getParent(), classes)));
    }
  }

  public void testAResourceIsReadAnewByEachLoad() throws IOException {
    AtomicReference<InputStream> once = new AtomicReference<>();
    DictionaryLoader loader = loader().addResource("d.gz", serving(once::get));
    for (String phrase : List.of("old", "new")) {
      once.set(new ByteArrayInputStream(gzip(phrase.getBytes(UTF_8))));
      assertReads(loader, phrase);
    }
  }
}

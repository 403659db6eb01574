package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import io.phrasemark.cli.remote.FakeServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TestUpload {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), text);
  }

  @Test
  public void aTableGoesUpAndItsBackupGoesToAnotherKindOfServer() throws IOException {
    Path table = write("t.csv", "id,name,region,people\nnyc,\"Zoë \"\"Y\"\"\",us-ny,0.1\n");
    Path backup = write("backup.json", "older");
    try (FakeServer elastic = new FakeServer(false);
        FakeServer solr = new FakeServer(true)) {
      assertEquals(
          "towns: version 1, 1 entries, 1 added, 0 removed\n",
          Run.of(
                  "upload",
                  "-d",
                  table,
                  "--to",
                  elastic.url(),
                  "--name",
                  "towns",
                  "--phrase-column",
                  "name",
                  "--label-column",
                  "id",
                  "--parent-column",
                  "region",
                  "--weight-column",
                  "people")
              .ok());
      elastic.post("towns", Map.of("add", "nyc,Gotham,us-ny,", "exclude", "Gotham City"));
      assertEquals(List.of("Zoë \"Y\"\tnyc", "Gotham\tnyc"), elastic.stored.get("towns").lines());
      assertEquals(
          List.of(Map.of("label", "nyc", "parents", List.of("us-ny"), "weight", 0.1)),
          elastic.show("towns").get("entities"));

      Run.of("download", "--from", elastic.url(), "--name", "gone", "-o", backup)
          .assertFailed(1, "404", "[gone]");
      assertEquals("older", Files.readString(backup));
      Run.of("download", "--from", elastic.url(), "--name", "towns", "-o", backup).ok();
      Run.of("upload", "-d", backup, "--to", solr.url(), "--name", "copy").ok();
      assertEquals(elastic.show("towns"), solr.show("copy"));
      assertEquals(
          Files.readString(backup),
          Run.of("download", "--from", solr.url(), "--name", "copy").ok());
      Run.of("upload", "-d", backup, "--to", solr.url(), "--name", "copy", "--prefix", "#")
          .assertFailed(2, "reading options");
      Run.of("find", "-d", backup).assertFailed(1, "layout");
    }
  }

  @Test
  public void skosGoesUpAndTakesLinesWithTabs() throws IOException {
    Path skos =
        write("v.ttl", TestSkos.PREFIXES + ":a skos:prefLabel \"tea\"@en ; skos:broader :b .");
    try (FakeServer server = new FakeServer(true)) {
      Run.of(
              "upload",
              "-d",
              skos,
              "--format",
              "skos",
              "--languages",
              "en",
              "--to",
              server.url(),
              "--name",
              "v")
          .ok();
      server.post("v", Map.of("add", "chai\turn:x:a"));
      assertEquals(List.of("tea\turn:x:a", "chai\turn:x:a"), server.stored.get("v").lines());
      assertEquals(
          List.of(Map.of("label", "urn:x:a", "name", "tea", "parents", List.of("urn:x:b"))),
          server.show("v").get("entities"));
    }
  }

  @Test
  public void whatIsBadOrTooLargeIsNotStored() throws IOException {
    try (FakeServer server = new FakeServer(false)) {
      Map<String, String> causes =
          Map.of(
              "a\tb\n\tc\n",
              "line 2",
              "{\"format\":\"tsv\",\"header\":false,\"entries\":[\"a",
              "damaged",
              IntStream.range(0, 5000).mapToObj(i -> "w" + i + "\n").collect(Collectors.joining()),
              "in a file");
      for (Map.Entry<String, String> bad : causes.entrySet()) {
        Run.of("upload", "-d", write("bad", bad.getKey()), "--to", server.url(), "--name", "d")
            .assertFailed(1, bad.getValue());
      }
      Run.of("upload", "-e", "a", "--to", server.url() + "other", "--name", "d")
          .assertFailed(1, "no Phrasemark");
      Run.of("upload", "-e", "a", "--to", server.url(), "--name", "../d")
          .assertFailed(2, "bad name");
      Run secret =
          Run.of(
              "upload",
              "-e",
              "a",
              "--to",
              server.url().replace("//", "//me:sesame@"),
              "--name",
              "d");
      secret.assertFailed(2, "PHRASEMARK_PASSWORD");
      assertFalse(secret.err().contains("sesame"));
      assertEquals(Map.of(), server.stored);
    }
  }
}

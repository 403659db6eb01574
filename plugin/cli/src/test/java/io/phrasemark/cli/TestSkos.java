package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** SKOS, in Turtle and RDF/XML. */
public class TestSkos {
  static final String PREFIXES =
      "@prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n@prefix : <urn:x:> .\n";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.getRoot().toPath().resolve(name), content);
  }

  static String xml(String doctype, String label) {
    return "<?xml version=\"1.0\"?>\n"
        + doctype
        + "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\""
        + " xmlns:skos=\"http://www.w3.org/2004/02/skos/core#\">\n"
        + "<skos:Concept rdf:about=\"urn:x:c1\"><skos:prefLabel>rock art</skos:prefLabel>"
        + "<skos:altLabel>"
        + label
        + "</skos:altLabel></skos:Concept></rdf:RDF>";
  }

  private Run replace(String content, String text) throws IOException {
    return Run.withInput(text, "replace", "-d", file("v.txt", content));
  }

  @Test
  public void readsRdfXmlWithItsOwnEntities() throws IOException {
    assertEquals("a urn:x:c1", replace(xml("", "petroglyph"), "a petroglyph").ok());
    assertEquals(
        "urn:x:c1",
        replace(xml("<!DOCTYPE r [<!ENTITY p \"petro\">]>", "&p;glyph"), "petroglyph").ok());
  }

  @Test
  public void readsLanguagesAndBothDirectionsOfTheHierarchy() throws IOException {
    Path turtle =
        file(
            "v.ttl",
            PREFIXES
                + """
        :s a skos:ConceptScheme ; skos:prefLabel "tea" .
        :top skos:narrower :drink .
        :tea skos:prefLabel "tea"@en-GB, "Tee"@de, "cha"@pt ; skos:hiddenLabel "tae" ;
          skos:broader :drink .
        """);
    String tail =
        "\"label\":\"urn:x:tea\",\"type\":\"PHRASE\",\"name\":\"Tee\",\"broader\":[\"urn:x:drink\",\"urn:x:top\"],\"attributes\":{}}";
    List<String> hits =
        Run.withInput("tea Tee cha tae", "find", "-d", turtle, "--entities", "--languages", "de,en")
            .ok()
            .lines()
            .toList();
    assertEquals(3, hits.size());
    assertTrue(
        hits.toString(), hits.stream().allMatch(hit -> hit.endsWith(tail) && !hit.contains("cha")));
    assertTrue(
        Run.withInput("cha", "find", "-d", turtle, "--entities").ok().contains("\"name\":\"tea\""));
  }

  @Test
  public void readsNothingButTheFile() throws IOException {
    String other = file("other.txt", "hidden").toUri().toString();
    String dtd = file("other.dtd", "<!ENTITY e \"hidden\">").toUri().toString();
    replace(xml("<!DOCTYPE r [<!ENTITY e SYSTEM \"" + other + "\">]>", "&e;"), "hidden")
        .assertFailed(1, "external");
    replace(xml("<!DOCTYPE r SYSTEM \"" + dtd + "\">", "&e;"), "hidden")
        .assertFailed(1, "external");
    replace(xml("<!DOCTYPE r [<!ENTITY % p SYSTEM \"" + dtd + "\"> %p;]>", "&e;"), "hidden")
        .assertFailed(1, "RDF/XML");
  }

  @Test
  public void refusesWhatIsTooDeepOrTooLarge() throws IOException {
    for (String opening : List.of("[ :p ", "( ", "<< ")) {
      replace(PREFIXES + ":a :p " + opening.repeat(50_000), "").assertFailed(1, "100 levels");
    }
    String nested =
        xml("", "x").replace("<skos:altLabel>", "<skos:broader><skos:Concept>".repeat(60));
    replace(nested, "").assertFailed(1, "maxElementDepth");
    StringBuilder entities = new StringBuilder("<!ENTITY e0 \"\">");
    for (int i = 1; i < 10; i++) {
      entities.append("<!ENTITY e" + i + " \"" + ("&e" + (i - 1) + ";").repeat(10) + "\">");
    }
    replace(xml("<!DOCTYPE r [" + entities + "]>", "&e9;"), "")
        .assertFailed(1, "entity expansions");
  }

  @Test
  public void faultsAreNamed() throws IOException {
    replace(PREFIXES + ":a skos:prefLabel ;", "").assertFailed(1, "line 3", "Turtle");
    replace(PREFIXES + ":a :p :b .", "").assertFailed(1, "no concept has a skos:prefLabel");
    replace(PREFIXES + "[] skos:prefLabel \"a\" .", "").assertFailed(1, "no URI");
    replace(PREFIXES + ":a skos:prefLabel \"a\" ; skos:broader :b ; skos:narrower :b .", "")
        .assertFailed(1, "cycle");
  }
}

package io.phrasemark.dictionary;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The data of entities, from tables and OBO. */
public class TestEntityColumns extends ReaderTestCase {
  private DictionaryLoader towns(String content) {
    return file("d", content)
        .phraseColumn("name")
        .labelColumn("id")
        .parentColumn("in")
        .weightColumn("people");
  }

  public void testColumns() throws IOException {
    for (String table :
        List.of(
            "id,name,in,people,Shown,Zip\np2,Paris,tx | south,2.5e4,\"Paris, TX\",75460\ntx,Texas,us,,,\n",
            "{\"id\":\"p2\",\"name\":\"Paris\",\"in\":[\"tx\",\"south\"],\"people\":25000,\"Shown\":\"Paris, TX\",\"Zip\":\"75460\"}\n{\"id\":\"tx\",\"name\":\"Texas\",\"in\":\"us\"}")) {
      PhraseDictionary towns =
          towns(table).nameColumn("shown").attributeColumns("zip").prefix("g:").load();
      assertEquals(
          new Entity(
              "g:p2",
              "Paris, TX",
              List.of("PHRASE"),
              List.of("g:tx", "g:south"),
              List.of("g:tx", "g:south", "g:us"),
              25_000,
              Map.of("Zip", "75460")),
          towns.entity("g:p2"));
      assertEquals(
          new Entity(
              "g:tx", "Texas", List.of("PHRASE"), List.of("g:us"), List.of("g:us"), 0, Map.of()),
          towns.entity("g:tx"));
      assertEquals(List.of(), doubts);
    }
  }

  public void testColumnsByNumberAreNobodysLabel() throws IOException {
    PhraseDictionary towns =
        inline("Ely\tUK\ta;b").attributeColumns("2").parentColumn("3").aliasSeparator(";").load();
    assertEquals(
        new Entity(
            "Ely",
            "Ely",
            List.of("PHRASE"),
            List.of("a", "b"),
            List.of("a", "b"),
            0,
            Map.of("2", "UK")),
        towns.entity("Ely"));
  }

  public void testFaults() throws IOException {
    String header = "id,name,in,people\n";
    assertRefused(
        towns(header + "a,Ely,b,\nb,Fens,a,\n").lenient(true), "line 2", "cycle, a > b > a");
    for (String weight : List.of("many", "\"1,500\"", "NaN", "1e999", "5f")) {
      assertRefused(towns(header + "a,Ely,," + weight), "line 2", "weight");
    }
    assertDoubts(
        "line 3: the entity already has another weight",
        towns(header + "a,Ely,,1\na,Eel,,2"),
        "Ely|a",
        "Eel|a");
  }

  public void testOboStanzasWithOneIdAreOneTerm() throws IOException {
    PhraseDictionary terms =
        file(
                "d.obo",
                """
        [Term]
        id: X:1
        synonym: "DC" EXACT []
        is_a: X:2 {source="y"} ! cell

        [Term]
        id: X:3
        name: gone

        [Term]
        id: X:1
        name: dendritic cell
        is_a: X:4

        [Term]
        id: X:3
        is_obsolete: true
        """)
            .load();
    assertEquals(List.of("DC|X:1", "dendritic cell|X:1"), entries(terms));
    List<String> parents = List.of("X:2", "X:4");
    assertEquals(
        new Entity("X:1", "dendritic cell", List.of("PHRASE"), parents, parents, 0, Map.of()),
        terms.entity("X:1"));
  }

  public void testSynonymScopes() throws IOException {
    String obo =
        """
        format-version: 1.2
        synonymtypedef: WIDE "wide" BROAD

        [Term]
        id: X
        synonym: "e" EXACT WIDE []
        synonym: "r" RELATED abbreviation []
        synonym: "r2" []
        synonym: "b" WIDE []
        narrow_synonym: "n" []
        """;
    assertReads(file("d.obo", obo), "e|X");
    assertReads(file("d.obo", obo).synonymScopes("exact", "Related"), "e|X", "r|X", "r2|X");
    assertReads(file("d.obo", obo).synonymScopes("broad", "narrow"), "b|X", "n|X");
    String message =
        expectThrows(IllegalArgumentException.class, file("d.obo", obo).synonymScopes("wide")::load)
            .getMessage();
    assertTrue(message, message.contains("exact, related, broad, narrow"));
  }

  /** Releases that pass over is_a load such a file. */
  public void testAnOboCycleCostsOnlyTheHierarchy() throws IOException {
    DictionaryLoader cyclic = file("d.obo", "[Term]\nid: A\nname: a\nis_a: A\n");
    assertDoubts("cycle, A > A", cyclic, "a|A");
    assertFalse(cyclic.load().entries().entities().hasParents());
  }

  public void testSkosIsForTheCommandLine() {
    assertRefused(
        file("d.ttl", "@prefix skos: <http://www.w3.org/2004/02/skos/core#> ."), "upload");
    assertRefused(file("d.txt", "a").format(DictionaryFormat.SKOS), "upload");
  }
}

package io.phrasemark.examples;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

public class TestPrograms {
  @Test
  public void quickStart() throws Exception {
    assertEquals(
        List.of(
            "#NYC 7-20",
            "#NY 7-15",
            "I love <mark data-hit=\"0\" data-label=\"#NYC\" data-type=\"PHRASE\">"
                + "<mark data-hit=\"1\" data-label=\"#NY\" data-type=\"PHRASE\">New York</mark>"
                + " City</mark>"),
        Programs.run(QuickStart::main));
  }

  @Test
  public void otherNames() throws Exception {
    assertEquals(
        List.of("<mark data-hit=\"0\">New York City buses</mark>"), Programs.run(OtherNames::main));
  }

  @Test
  public void plainText() throws Exception {
    assertEquals(
        List.of(
            "NYC 18-31", "CITY_HALL 27-36", "He was reading at [NYC] Hall.", "NYC", "CITY_HALL"),
        Programs.run(PlainText::main));
  }

  @Test
  public void ownAnalyzers() throws Exception {
    assertEquals(
        List.of("[#CPP, c, and, vitamin, c]", "[#SOLAR, solar, panel]"),
        Programs.run(OwnAnalyzers::main));
  }

  @Test
  public void highlighting() throws Exception {
    assertEquals(
        List.of(
            "0-11",
            "6-20",
            "6-11",
            "<b>Solar panel cleaning</b> pays.",
            "<b>c++</b> &amp; <i>c#</i>"),
        Programs.run(Highlighting::main));
  }

  @Test
  public void towns() throws Exception {
    assertEquals(List.of("Paris [tx]"), Programs.run(Towns::main));
  }
}

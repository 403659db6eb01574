package io.phrasemark.examples;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

public class TestPrograms {
  @Test
  public void quickStart() throws Exception {
    assertEquals(
        List.of(
            "NYC 7-20",
            "NY 7-15",
            "I love <mark data-hit=\"0\" data-label=\"NYC\" data-type=\"PHRASE\">"
                + "<mark data-hit=\"1\" data-label=\"NY\" data-type=\"PHRASE\">New York</mark>"
                + " City</mark>"),
        Programs.run(QuickStart::main));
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
}

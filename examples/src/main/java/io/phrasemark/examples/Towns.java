package io.phrasemark.examples;

import io.phrasemark.dictionary.Entity;
import io.phrasemark.dictionary.PhraseDictionary;
import java.util.Objects;

/** Describes an entity, and asks what is known of it. */
public final class Towns {
  private Towns() {}

  /** Prints the entity's name and ancestors. */
  public static void main(String[] args) {
    PhraseDictionary towns =
        PhraseDictionary.builder()
            .add("Paris", "p2")
            .parent("p2", "tx")
            .weight("p2", 25_000)
            .attribute("p2", "country", "US")
            .name("tx", "Texas")
            .build();
    Entity paris = Objects.requireNonNull(towns.entity("p2"));
    System.out.println(paris.name() + " " + paris.broader());
  }
}

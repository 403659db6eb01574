package io.phrasemark.match;

import io.phrasemark.InternalApi;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What is written in place of a hit when a text is rewritten. */
public final class Template {
  /** The hit's first label, alone. */
  public static final Template LABEL = new Template(List.of());

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z]+)}");

  /** What a piece writes. */
  @InternalApi
  public enum Kind {
    LITERAL,
    TEXT,
    LABELS,
    TYPES
  }

  @InternalApi
  public record Piece(Kind kind, String literal) {}

  /** Empty for {@link #LABEL}, which is written in a way of its own. */
  private final List<Piece> pieces;

  private Template(List<Piece> pieces) {
    this.pieces = List.copyOf(pieces);
  }

  /**
   * Parses a template such as <code>{text} {label}</code>. <code>{text}</code> is the hit as it
   * stands in the text. <code>{label}</code> and <code>{type}</code> are its label and type; where
   * it has several, all of them, with a space between.
   *
   * @throws IllegalArgumentException if any other word stands in braces
   */
  public static Template parse(String template) {
    List<Piece> pieces = new ArrayList<>();
    Matcher placeholder = PLACEHOLDER.matcher(template);
    int done = 0;
    while (placeholder.find()) {
      pieces.add(new Piece(Kind.LITERAL, template.substring(done, placeholder.start())));
      Kind kind =
          switch (placeholder.group(1)) {
            case "text" -> Kind.TEXT;
            case "label" -> Kind.LABELS;
            case "type" -> Kind.TYPES;
            default ->
                throw new IllegalArgumentException(
                    "unknown placeholder "
                        + placeholder.group()
                        + " in the template; valid ones are {text}, {label}, {type}");
          };
      pieces.add(new Piece(kind, ""));
      done = placeholder.end();
    }
    pieces.add(new Piece(Kind.LITERAL, template.substring(done)));
    return new Template(pieces);
  }

  @InternalApi
  public List<Piece> pieces() {
    return pieces;
  }
}

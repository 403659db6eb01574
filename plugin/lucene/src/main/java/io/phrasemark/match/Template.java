package io.phrasemark.match;

import io.phrasemark.internal.rewrite.TemplatePiece;
import io.phrasemark.internal.rewrite.TemplatePiece.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is written in place of a hit when a text is rewritten.
 *
 * <pre>{@code
 * Reader masked = matcher.rewrite(input, Overlaps.LEFTMOST_LONGEST, Template.parse("{mask}"));
 * }</pre>
 */
public final class Template {
  /** The hit's first label, alone. */
  public static final Template LABEL = new Template(List.of());

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z]+)}");

  /** Empty for {@link #LABEL}, which is written in a way of its own. */
  private final List<TemplatePiece> pieces;

  private Template(List<TemplatePiece> pieces) {
    this.pieces = List.copyOf(pieces);
  }

  /**
   * Parses a template such as <code>{text} {label}</code>. <code>{text}</code> is the hit as it
   * stands in the text. <code>{label}</code> and <code>{type}</code> are its label and type; where
   * it has several, all of them, with a space between. <code>{mask}</code> is a star for each
   * character of the hit, as a reader counts them.
   *
   * @throws IllegalArgumentException if any other word stands in braces
   */
  public static Template parse(String template) {
    List<TemplatePiece> pieces = new ArrayList<>();
    Matcher placeholder = PLACEHOLDER.matcher(template);
    int done = 0;
    while (placeholder.find()) {
      pieces.add(new TemplatePiece(Kind.LITERAL, template.substring(done, placeholder.start())));
      Kind kind =
          switch (placeholder.group(1)) {
            case "text" -> Kind.TEXT;
            case "mask" -> Kind.MASK;
            case "label" -> Kind.LABELS;
            case "type" -> Kind.TYPES;
            default ->
                throw new IllegalArgumentException(
                    "unknown placeholder "
                        + placeholder.group()
                        + " in the template; valid ones are {text}, {label}, {type}, {mask}");
          };
      pieces.add(new TemplatePiece(kind, ""));
      done = placeholder.end();
    }
    pieces.add(new TemplatePiece(Kind.LITERAL, template.substring(done)));
    return new Template(pieces);
  }

  List<TemplatePiece> pieces() {
    return pieces;
  }
}

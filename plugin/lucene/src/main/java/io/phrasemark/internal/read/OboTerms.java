package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Limits;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@code [Term]} stanzas of an OBO file, in versions 1.0 to 1.4. A line is {@code tag:
 * value {modifiers} ! comment}, and a backslash protects the next character, a line end included.
 * Tags come in any order, so a term's phrases and parents are held until its stanza ends. Stanzas
 * with one id are one term, since their entries share a label.
 */
final class OboTerms {
  private static final Pattern TAG = Pattern.compile("(?:id|name|is_obsolete|namespace)\\s*+:");

  /** What follows a synonym: its scope, or else its type. */
  private static final Pattern SCOPE =
      Pattern.compile("\\s*+((?:EXACT|RELATED|BROAD|NARROW)\\b|[^\\s\\[{!]*+)");

  private static final Pattern SCOPED_TYPE =
      Pattern.compile(
          "synonymtypedef:\\s*+(\\S{1,200}+)\\s++\".*\"\\s*+(EXACT|RELATED|BROAD|NARROW)\\b");
  private static final int MAX_TYPES = 10_000;

  /** Chemical names have braces too, but not with name=value in them. */
  private static final Pattern MODIFIERS = Pattern.compile("\\{\\s*+[^\\s={}]++\\s*+=");

  enum Scope {
    EXACT,
    RELATED,
    BROAD,
    NARROW
  }

  private final EntrySink sink;
  private final Set<Scope> wanted;
  private final Set<String> obsoleteIds;
  private final Set<String> parents = new LinkedHashSet<>();

  /** The current term's phrases, each with its line. */
  private final Map<String, Integer> phrases = new LinkedHashMap<>();

  /** The scopes by their own names, and by the types whose synonyms have them by default. */
  private final Map<String, Scope> scopes = new HashMap<>();

  private long otherSynonyms;
  private boolean inTerm;
  private int termLine;
  private String id = "";
  private String termName = "";
  private boolean obsolete;
  private long heldChars;

  OboTerms(EntrySink sink, ReadingSettings settings, Set<String> obsoleteIds) {
    this.sink = sink;
    this.wanted = scopes(settings);
    this.obsoleteIds = obsoleteIds;
    Arrays.stream(Scope.values()).forEach(scope -> scopes.put(scope.name(), scope));
    sink.decision(0, "", "read as obo");
  }

  /** Returns the scopes of the synonyms to take, or throws if the option names another. */
  static Set<Scope> scopes(ReadingSettings settings) {
    Set<Scope> scopes = EnumSet.noneOf(Scope.class);
    for (String name : settings.list(ReadingOption.SYNONYM_SCOPES)) {
      scopes.add(
          Arrays.stream(Scope.values())
              .filter(scope -> scope.name().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      settings.badValue(
                          ReadingOption.SYNONYM_SCOPES,
                          name,
                          "valid ones are exact, related, broad, narrow")));
    }
    return scopes.isEmpty() ? EnumSet.of(Scope.EXACT) : scopes;
  }

  /** Returns the ids of the obsolete terms, which any of a term's stanzas may declare. */
  static Set<String> obsoleteIds(LineReader lines) throws IOException {
    Set<String> ids = new HashSet<>();
    boolean inTerm = false;
    boolean obsolete = false;
    String id = "";
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text =
          Cells.trim(
              line.endsWith("\\") && !Cells.isComment(line, '\t') ? joined(line, lines) : line);
      int colon = text.indexOf(':');
      if (text.startsWith("[")) {
        inTerm = startsTerm(text);
        obsolete = false;
        id = "";
      } else if (inTerm && colon > 0) {
        String value = Cells.trim(text.substring(colon + 1));
        switch (Cells.trim(text.substring(0, colon))) {
          case "id" -> id = unquoted(value);
          case "is_obsolete" -> obsolete = unquoted(value).equalsIgnoreCase("true");
          default -> {}
        }
        if (obsolete && !id.isEmpty()) {
          ids.add(id);
        }
      }
    }
    return ids;
  }

  /** Returns whether a trimmed line is the one that an OBO file begins with. */
  static boolean isVersion(String text) {
    return text.startsWith("format-version:");
  }

  /** Returns whether a trimmed line begins a term. */
  static boolean startsTerm(String text) {
    return text.startsWith("[Term]");
  }

  /** Returns whether a trimmed line has a tag that terms begin with. */
  static boolean isTag(String text) {
    return TAG.matcher(text).lookingAt();
  }

  void read(LineReader lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      int number = lines.number();
      String text = Cells.trim(line);
      if (text.isEmpty() || text.startsWith("!") || Cells.isComment(text, '\t')) {
        continue;
      }
      if (text.startsWith("[")) {
        endTerm();
        inTerm = startsTerm(text);
        termLine = number;
      } else {
        String whole = line.endsWith("\\") ? Cells.trim(joined(line, lines)) : text;
        if (inTerm) {
          readTag(number, whole);
        } else {
          Matcher type = SCOPED_TYPE.matcher(whole);
          if (type.lookingAt() && scopes.size() <= MAX_TYPES) {
            scopes.putIfAbsent(type.group(1), Scope.valueOf(type.group(2)));
          }
        }
      }
    }
    endTerm();
    String taken = wanted.stream().map(Scope::name).collect(Collectors.joining(" or "));
    sink.decision(
        0, "", "synonyms passed over, since they are not " + taken + ": " + otherSynonyms);
  }

  /** Joins a line with those that it continues on. A backslash in a comment protects nothing. */
  private static String joined(String first, LineReader lines) throws IOException {
    StringBuilder whole = new StringBuilder(first);
    boolean quoted = false;
    int at = 0;
    while (at < whole.length() && (quoted || whole.charAt(at) != '!')) {
      char c = whole.charAt(at);
      if (c == '\\' && at == whole.length() - 1) {
        whole.deleteCharAt(at).append(Objects.requireNonNullElse(lines.next(), ""));
        if (whole.length() > Limits.MAX_LINE_CHARS) {
          throw new UnreadableTextException(
              lines.number(),
              "the line, with those it continues, is longer than the limit of 1 MB");
        }
      } else {
        quoted ^= c == '"';
        at += c == '\\' ? 2 : 1;
      }
    }
    return whole.toString();
  }

  private void readTag(int line, String text) throws UnreadableTextException {
    int colon = text.indexOf(':');
    if (colon < 0) {
      sink.reject(line, text, "a line of an OBO term must read tag: value");
      return;
    }
    String value = Cells.trim(text.substring(colon + 1));
    switch (Cells.trim(text.substring(0, colon))) {
      case "id" -> id = unquoted(value);
      case "name" -> readName(line, text, value);
      case "is_obsolete" -> obsolete = unquoted(value).equalsIgnoreCase("true");
      case "synonym" -> readSynonym(line, text, value, null);
      case "exact_synonym" -> readSynonym(line, text, value, Scope.EXACT);
      case "related_synonym" -> readSynonym(line, text, value, Scope.RELATED);
      case "broad_synonym" -> readSynonym(line, text, value, Scope.BROAD);
      case "narrow_synonym" -> readSynonym(line, text, value, Scope.NARROW);
      case "is_a" -> {
        parents.add(unquoted(value));
        count(text);
      }
      default -> {}
    }
  }

  /** A ! begins a comment even within a word, which the author of "X!Tandem" may not know. */
  private void readName(int line, String text, String value) throws UnreadableTextException {
    String name = unquoted(value);
    int mark = indexOfUnescaped(value, '!', 0);
    String advice = "! begins a comment; if it belongs to the name, write \\!";
    if (mark == 0) {
      sink.reject(line, text, "the name is empty, since " + advice);
      return;
    }
    if (mark > 0 && !Cells.isBlank(value.charAt(mark - 1)) && value.lastIndexOf('"', mark) < 0) {
      sink.doubt(line, text, "the name was cut short, since " + advice);
    }
    termName = termName.isEmpty() ? name : termName;
    hold(line, text, name);
  }

  /** A synonym that states no scope has that of its type, or is only RELATED. */
  private void readSynonym(int line, String text, String value, @Nullable Scope ofTag)
      throws UnreadableTextException {
    if (ofTag != null && !wanted.contains(ofTag)) {
      otherSynonyms++;
      return;
    }
    int closing = value.startsWith("\"") ? indexOfUnescaped(value, '"', 1) : -1;
    if (closing < 0) {
      sink.reject(line, text, "a synonym must stand in quotes, as in synonym: \"text\" EXACT []");
      return;
    }
    Matcher scope = SCOPE.matcher(value).region(closing + 1, value.length());
    if (ofTag != null
        || (scope.lookingAt()
            && wanted.contains(scopes.getOrDefault(scope.group(1), Scope.RELATED)))) {
      hold(line, text, unescape(value.substring(1, closing)));
    } else {
      otherSynonyms++;
    }
  }

  private void hold(int line, String text, String phrase) throws UnreadableTextException {
    if (phrase.isEmpty()) {
      sink.reject(line, text, "the phrase is empty");
      return;
    }
    phrases.putIfAbsent(phrase, line);
    count(text);
  }

  private void count(String text) throws UnreadableTextException {
    heldChars += text.length();
    if (heldChars > Limits.MAX_EXPANDED_CHARS) {
      throw new UnreadableTextException(termLine, "the term's synonyms exceed the limit of 16 MB");
    }
  }

  private void endTerm() throws UnreadableTextException {
    if (inTerm && !obsolete && !obsoleteIds.contains(id)) {
      if (id.isEmpty()) {
        sink.reject(
            termLine, phrases.keySet().stream().findFirst().orElse(""), "the term has no id");
      } else if ((long) id.length() * phrases.size() > Limits.MAX_EXPANDED_CHARS) {
        sink.reject(termLine, id, "the synonyms times the id exceed the limit of 16 MB");
      } else {
        for (Map.Entry<String, Integer> phrase : phrases.entrySet()) {
          sink.add(phrase.getValue(), phrase.getKey(), id);
        }
        sink.describe(
            termLine,
            new EntityData(id, termName, List.copyOf(parents), EntityData.NO_WEIGHT, Map.of()));
      }
    }
    phrases.clear();
    parents.clear();
    termName = "";
    id = "";
    obsolete = false;
    heldChars = 0;
  }

  /** Returns a value that is not in quotes, without the modifiers and the comment after it. */
  private static String unquoted(String value) {
    int comment = indexOfUnescaped(value, '!', 0);
    int end = comment < 0 ? value.length() : comment;
    boolean endsInBrace = value.endsWith("}") || value.substring(0, end).strip().endsWith("}");
    int brace = indexOfUnescaped(value, '{', 0);
    for (; brace >= 0 && brace < end; brace = indexOfUnescaped(value, '{', brace + 1)) {
      if (brace > 0
          && (endsInBrace || Cells.isBlank(value.charAt(brace - 1)))
          && MODIFIERS.matcher(value).region(brace, value.length()).lookingAt()) {
        end = brace;
      }
    }
    return unescape(value.substring(0, end));
  }

  private static int indexOfUnescaped(String text, char wanted, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != wanted) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return at < text.length() ? at : -1;
  }

  private static String unescape(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && i + 1 < text.length()) {
        char escaped = text.charAt(++i);
        c = escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped == 'W' ? ' ' : escaped;
      }
      plain.append(c);
    }
    return Cells.clean(plain.toString());
  }
}

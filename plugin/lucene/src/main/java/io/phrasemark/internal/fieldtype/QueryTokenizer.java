package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.fieldtype.NamesAttribute.Name;
import io.phrasemark.internal.spread.SpreadFilter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.search.BoostAttribute;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Analyses a query. A tag that it spells out becomes a word of its own, and the texts between such
 * tags are analysed one by one, so neither the base analyzer nor the dictionary sees it.
 */
final class QueryTokenizer extends Tokenizer {
  /** No longer word is looked up, which bounds the work of taking punctuation off its end. */
  private static final int MAX_TAG_CHARS = 1000;

  private static final Pattern TAG_WORD =
      Pattern.compile("(?<![^\\s\\p{Z}(,;\"'])[#@][^\\s\\p{Z}]{1," + MAX_TAG_CHARS + "}");

  /** A word, or the label of a name. */
  private record Item(State state, int position, boolean isLabel) {}

  private final TokenAttributes own = TokenAttributes.of(this);
  private final BoostAttribute boostAtt = addAttribute(BoostAttribute.class);
  private final NamesAttribute namesAtt = addAttribute(NamesAttribute.class);
  private final Items items = new Items();
  private final TokenStream spread = new SpreadFilter(items, () -> items.isLabel);

  private final FieldAnalysis analysis;
  private final String field;
  private final boolean inQuotes;

  private final Queue<Item> queue = new ArrayDeque<>();
  private final Map<Integer, List<Name>> names = new HashMap<>();
  private int position;
  private int firstWord;
  private int lastWord;
  private boolean isGraph;
  private boolean spreads;
  private int finalOffset;

  QueryTokenizer(FieldAnalysis analysis, String field, boolean inQuotes) {
    this.analysis = analysis;
    this.field = field;
    this.inQuotes = inQuotes;
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    forget();
    StringWriter whole = new StringWriter();
    input.transferTo(whole);
    read(whole.toString(), analysis.compiled());
    // Positions do not count a graph's words, and hosts take it apart into its paths.
    if (isGraph) {
      names.clear();
    }
    // One word in quotes is no phrase, and hosts do not ask the field what to make of it.
    spreads = !inQuotes || firstWord == lastWord;
    spread.reset();
  }

  private void read(String text, Compiled version) throws IOException {
    Entities entities = version.dictionary().entities();
    int done = 0;
    Matcher word = TAG_WORD.matcher(text);
    for (int from = 0; word.find(from); from = Math.max(done, word.start() + 1)) {
      boolean isLabel = text.charAt(word.start()) == '#';
      String name =
          known(word.group().substring(1), isLabel ? entities::hasLabel : entities::hasType);
      if (name != null) {
        if (!text.substring(done, word.start()).isBlank()) {
          analyse(text, done, word.start(), version);
        }
        done = word.start() + 1 + name.length();
        clearAttributes();
        own.term().append(isLabel ? TagTerms.ofLabel(name) : TagTerms.ofType(name));
        own.offsets().setOffset(word.start(), done);
        position++;
        add(false);
      }
    }
    if (done == 0 || !text.substring(done).isBlank()) {
      analyse(text, done, text.length(), version);
    }
    finalOffset = correctOffset(text.length());
  }

  /** Returns the word if it is known, or else as much of it as is known before some punctuation. */
  private static @Nullable String known(String word, Predicate<String> isKnown) {
    for (int end = word.length(); end > 0; end--) {
      if (isKnown.test(word.substring(0, end))) {
        return word.substring(0, end);
      }
      if (Character.isLetterOrDigit(word.codePointBefore(end))) {
        break;
      }
    }
    return null;
  }

  private void analyse(String text, int from, int to, Compiled version) throws IOException {
    try (TokenStream stream = analysis.queryTokens(field, text.substring(from, to), version)) {
      TokenAttributes token = TokenAttributes.of(stream);
      BoostAttribute boost = stream.addAttribute(BoostAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        clearAttributes();
        token.copyTo(own, from);
        boostAtt.setBoost(boost.getBoost());
        position += token.increment().getPositionIncrement();
        boolean isLabel = TagTerms.isTag(new BytesRef(token.term()));
        if (isLabel) {
          String twin = token.term().toString();
          Extent extent = TagTerms.extentOf(twin);
          own.term().setEmpty().append(TagTerms.tagOf(twin));
          names
              .computeIfAbsent(position, first -> new ArrayList<>())
              .add(new Name(new BytesRef(own.term()), extent.before(), extent.length()));
        }
        add(isLabel);
      }
      stream.end();
      position += token.increment().getPositionIncrement();
    }
  }

  private void add(boolean isLabel) {
    if (!isLabel) {
      firstWord = firstWord < 0 ? position : firstWord;
      lastWord = position;
      isGraph |= own.length().getPositionLength() > 1;
    }
    own.offsets()
        .setOffset(
            correctOffset(own.offsets().startOffset()), correctOffset(own.offsets().endOffset()));
    queue.add(new Item(captureState(), position, isLabel));
  }

  @Override
  public boolean incrementToken() throws IOException {
    return spreads ? spread.incrementToken() : items.incrementToken();
  }

  @Override
  public void end() throws IOException {
    super.end();
    own.increment().setPositionIncrement(position - lastWord);
    own.offsets().setOffset(finalOffset, finalOffset);
  }

  @Override
  public void close() throws IOException {
    forget();
    super.close();
  }

  private void forget() {
    queue.clear();
    names.clear();
    position = -1;
    firstWord = -1;
    lastWord = -1;
    isGraph = false;
  }

  /** Gives out the queue, in this tokenizer's attributes. */
  private final class Items extends TokenStream {
    boolean isLabel;
    private int outputPosition;

    Items() {
      super(QueryTokenizer.this);
    }

    @Override
    public boolean incrementToken() {
      while (!spreads && !queue.isEmpty() && queue.element().isLabel()) {
        queue.remove();
      }
      Item item = queue.poll();
      if (item == null) {
        return false;
      }
      clearAttributes();
      restoreState(item.state());
      own.increment().setPositionIncrement(item.position() - outputPosition);
      outputPosition = item.position();
      isLabel = item.isLabel();
      if (!isLabel) {
        namesAtt.setNames(Objects.requireNonNullElse(names.remove(outputPosition), List.of()));
      }
      return true;
    }

    @Override
    public void reset() {
      outputPosition = -1;
    }
  }
}

package io.phrasemark.internal.compiled;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Letters;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a part's entries have capitals, in two bits each, so that most hits pass or fail a case
 * rule without a look at the phrase. It does not depend on the rule, which each use may choose.
 */
public final class Capitals {
  /** How a phrase is written. */
  public enum Kind {
    /** Without a capital. */
    NONE,
    /** One word, whose only capital is its first character. */
    INITIAL,
    /** One word, with any other capitals. */
    ONE_WORD,
    /** Several words, with a capital. */
    SEVERAL_WORDS;

    /** Returns whether a rule demands anything of such a phrase's hits. */
    public boolean isCheckedBy(CaseMode rule) {
      return switch (rule) {
        case ANY -> false;
        case SMART -> this == INITIAL || this == ONE_WORD;
        case EXACT, NAMES -> true;
      };
    }
  }

  private static final Kind[] KINDS = Kind.values();

  private final int firstEntry;
  private final BitSet kinds = new BitSet();

  /** Those of the entries without a rule of their own. */
  private final Set<Kind> ruledByDefault = EnumSet.noneOf(Kind.class);

  private boolean hasOwnChecks;

  /** Starts with no entries. Only the part's builder adds any. */
  Capitals(int firstEntry) {
    this.firstEntry = firstEntry;
  }

  @SuppressWarnings("EnumOrdinal") // never stored beyond this JVM
  void add(int entry, String phrase, @Nullable CaseMode own) {
    Kind kind = kindOf(phrase);
    kinds.set(2 * (entry - firstEntry), (kind.ordinal() & 1) != 0);
    kinds.set(2 * (entry - firstEntry) + 1, (kind.ordinal() & 2) != 0);
    if (own == null) {
      ruledByDefault.add(kind);
    } else {
      hasOwnChecks |= kind.isCheckedBy(own);
    }
  }

  private static Kind kindOf(String phrase) {
    int capitalsEnd = 0;
    int words = 0;
    boolean inWord = false;
    for (int at = 0; at < phrase.length(); ) {
      int c = phrase.codePointAt(at);
      at += Character.charCount(c);
      boolean isSpace = Chars.isSpace(c);
      words += inWord || isSpace ? 0 : 1;
      inWord = !isSpace;
      capitalsEnd = Letters.isCapital(c) ? at : capitalsEnd;
    }
    if (capitalsEnd == 0) {
      return Kind.NONE;
    }
    return words > 1 ? Kind.SEVERAL_WORDS : capitalsEnd == 1 ? Kind.INITIAL : Kind.ONE_WORD;
  }

  /** Returns how an entry is written. */
  public Kind of(int entry) {
    int at = 2 * (entry - firstEntry);
    return KINDS[(kinds.get(at) ? 1 : 0) | (kinds.get(at + 1) ? 2 : 0)];
  }

  /** Returns whether any entry demands anything, given the rule of those that have none. */
  boolean areChecked(CaseMode byDefault) {
    return hasOwnChecks || ruledByDefault.stream().anyMatch(kind -> kind.isCheckedBy(byDefault));
  }

  long ramBytesUsed() {
    return kinds.size() / Byte.SIZE;
  }
}

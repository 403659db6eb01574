package io.phrasemark.internal.options;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.WordlistLoader;
import org.apache.lucene.analysis.ar.ArabicAnalyzer;
import org.apache.lucene.analysis.bg.BulgarianAnalyzer;
import org.apache.lucene.analysis.bn.BengaliAnalyzer;
import org.apache.lucene.analysis.ca.CatalanAnalyzer;
import org.apache.lucene.analysis.cz.CzechAnalyzer;
import org.apache.lucene.analysis.da.DanishAnalyzer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.el.GreekAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.es.SpanishAnalyzer;
import org.apache.lucene.analysis.et.EstonianAnalyzer;
import org.apache.lucene.analysis.eu.BasqueAnalyzer;
import org.apache.lucene.analysis.fa.PersianAnalyzer;
import org.apache.lucene.analysis.fi.FinnishAnalyzer;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;
import org.apache.lucene.analysis.ga.IrishAnalyzer;
import org.apache.lucene.analysis.gl.GalicianAnalyzer;
import org.apache.lucene.analysis.hi.HindiAnalyzer;
import org.apache.lucene.analysis.hu.HungarianAnalyzer;
import org.apache.lucene.analysis.hy.ArmenianAnalyzer;
import org.apache.lucene.analysis.id.IndonesianAnalyzer;
import org.apache.lucene.analysis.it.ItalianAnalyzer;
import org.apache.lucene.analysis.lt.LithuanianAnalyzer;
import org.apache.lucene.analysis.lv.LatvianAnalyzer;
import org.apache.lucene.analysis.nl.DutchAnalyzer;
import org.apache.lucene.analysis.no.NorwegianAnalyzer;
import org.apache.lucene.analysis.pt.PortugueseAnalyzer;
import org.apache.lucene.analysis.ro.RomanianAnalyzer;
import org.apache.lucene.analysis.ru.RussianAnalyzer;
import org.apache.lucene.analysis.sr.SerbianAnalyzer;
import org.apache.lucene.analysis.sv.SwedishAnalyzer;
import org.apache.lucene.analysis.th.ThaiAnalyzer;
import org.apache.lucene.analysis.tr.TurkishAnalyzer;
import org.apache.lucene.util.ModuleResourceLoader;
import org.apache.lucene.util.ResourceLoader;

/** Each language's common words: Lucene's stop words, and the JDK's months and weekdays. */
final class Languages {
  private static final SortedMap<String, Supplier<CharArraySet>> STOP_WORDS =
      new TreeMap<>(
          Map.ofEntries(
              stopWords("en", Languages::english),
              stopWords("ar", ArabicAnalyzer::getDefaultStopSet),
              stopWords("bg", BulgarianAnalyzer::getDefaultStopSet),
              stopWords("bn", BengaliAnalyzer::getDefaultStopSet),
              stopWords("ca", CatalanAnalyzer::getDefaultStopSet),
              stopWords("cs", CzechAnalyzer::getDefaultStopSet),
              stopWords("da", DanishAnalyzer::getDefaultStopSet),
              stopWords("de", GermanAnalyzer::getDefaultStopSet),
              stopWords("el", GreekAnalyzer::getDefaultStopSet),
              stopWords("es", SpanishAnalyzer::getDefaultStopSet),
              stopWords("et", EstonianAnalyzer::getDefaultStopSet),
              stopWords("eu", BasqueAnalyzer::getDefaultStopSet),
              stopWords("fa", PersianAnalyzer::getDefaultStopSet),
              stopWords("fi", FinnishAnalyzer::getDefaultStopSet),
              stopWords("fr", FrenchAnalyzer::getDefaultStopSet),
              stopWords("ga", IrishAnalyzer::getDefaultStopSet),
              stopWords("gl", GalicianAnalyzer::getDefaultStopSet),
              stopWords("hi", HindiAnalyzer::getDefaultStopSet),
              stopWords("hu", HungarianAnalyzer::getDefaultStopSet),
              stopWords("hy", ArmenianAnalyzer::getDefaultStopSet),
              stopWords("id", IndonesianAnalyzer::getDefaultStopSet),
              stopWords("it", ItalianAnalyzer::getDefaultStopSet),
              stopWords("lt", LithuanianAnalyzer::getDefaultStopSet),
              stopWords("lv", LatvianAnalyzer::getDefaultStopSet),
              stopWords("nl", DutchAnalyzer::getDefaultStopSet),
              stopWords("no", NorwegianAnalyzer::getDefaultStopSet),
              stopWords("pt", PortugueseAnalyzer::getDefaultStopSet),
              stopWords("ro", RomanianAnalyzer::getDefaultStopSet),
              stopWords("ru", RussianAnalyzer::getDefaultStopSet),
              stopWords("sr", SerbianAnalyzer::getDefaultStopSet),
              stopWords("sv", SwedishAnalyzer::getDefaultStopSet),
              stopWords("th", ThaiAnalyzer::getDefaultStopSet),
              stopWords("tr", TurkishAnalyzer::getDefaultStopSet)));

  private static final Map<String, CharArraySet> COMMON_WORDS = new ConcurrentHashMap<>();

  private Languages() {}

  private static Map.Entry<String, Supplier<CharArraySet>> stopWords(
      String code, Supplier<CharArraySet> words) {
    return Map.entry(code, words);
  }

  static Set<String> codes() {
    return STOP_WORDS.keySet();
  }

  static CharArraySet commonWords(String code) {
    return COMMON_WORDS.computeIfAbsent(code, Languages::gather);
  }

  private static CharArraySet gather(String code) {
    CharArraySet words = new CharArraySet(Objects.requireNonNull(STOP_WORDS.get(code)).get(), true);
    Locale locale = Locale.forLanguageTag(code);
    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
      Stream.of(Month.values()).forEach(month -> words.add(month.getDisplayName(style, locale)));
      Stream.of(DayOfWeek.values()).forEach(day -> words.add(day.getDisplayName(style, locale)));
    }
    return words;
  }

  /**
   * The English analyzer stops only 33 words, so Snowball's list is added. Where Lucene is a named
   * module, only its own loader may open that.
   */
  private static CharArraySet english() {
    ResourceLoader lucene = new ModuleResourceLoader(EnglishAnalyzer.class.getModule());
    try (InputStream list =
        lucene.openResource("org/apache/lucene/analysis/snowball/english_stop.txt")) {
      CharArraySet words = new CharArraySet(EnglishAnalyzer.getDefaultStopSet(), true);
      words.addAll(
          WordlistLoader.getSnowballWordSet(new InputStreamReader(list, StandardCharsets.UTF_8)));
      return words;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read Lucene's English stop words", e);
    }
  }
}

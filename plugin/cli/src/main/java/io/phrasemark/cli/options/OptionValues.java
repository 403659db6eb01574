package io.phrasemark.cli.options;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads option values as the filters do, with errors that say what is valid. */
public final class OptionValues {
  private static final Pattern WORD_START = Pattern.compile("_(.)");

  private OptionValues() {}

  /** Lets the constants be given in any case, with or without underscores or hyphens. */
  public static <T> void registerEnum(CommandLine command, Class<T> type) {
    command.registerConverter(type, value -> constant(type, value));
  }

  private static <T> T constant(Class<T> type, String value) {
    T[] constants = type.getEnumConstants();
    for (T constant : constants) {
      if (spelling(constant).equalsIgnoreCase(value.replaceAll("[_-]", ""))) {
        return constant;
      }
    }
    String valid =
        Arrays.stream(constants).map(OptionValues::spelling).collect(Collectors.joining(", "));
    throw new TypeConversionException("'" + value + "' is not one of " + valid);
  }

  private static String spelling(Object constant) {
    return WORD_START
        .matcher(constant.toString().toLowerCase(Locale.ROOT))
        .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
  }

  /** Returns the encoding of a name. */
  public static Charset charset(String name) {
    for (String spelling : new String[] {name, name.replace('_', '-')}) {
      if (spelling.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(spelling)) {
        return Charset.forName(spelling);
      }
    }
    throw new TypeConversionException(
        "'"
            + name
            + "' is not an encoding that Java knows, such as UTF-8, UTF-16LE, windows-1252,"
            + " ISO-8859-1, Shift_JIS or GB18030");
  }
}

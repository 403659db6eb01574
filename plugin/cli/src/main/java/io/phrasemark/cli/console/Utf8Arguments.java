package io.phrasemark.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Arguments and file names beyond ASCII in the POSIX locale, which containers and cron jobs have.
 * There Java replaces their bytes with U+FFFD, and a phrase given that way would never match.
 */
public final class Utf8Arguments {
  private static final char LOST = '\uFFFD';

  private Utf8Arguments() {}

  /** Returns the arguments, read again from Linux's record of them if Java lost characters. */
  public static String[] recover(String[] args) {
    if (Arrays.stream(args).allMatch(arg -> arg.indexOf(LOST) < 0)) {
      return args;
    }
    String[] typed;
    try {
      typed = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
    } catch (IOException e) {
      return args;
    }
    int end = typed.length - 1;
    String[] ours = Arrays.copyOfRange(typed, Math.max(0, end - args.length), end);
    return asciiOf(ours).equals(asciiOf(args)) ? ours : args;
  }

  private static String asciiOf(String[] args) {
    return String.join("\0", args).replaceAll("\\P{ASCII}", "");
  }

  /** Returns the path of this name, taking its bytes as UTF-8 if the locale cannot spell it. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
      Path rooted =
          Path.of(
              URI.create(
                  ("/" + escaped).replaceAll("(/|%2f)+", "/").replaceFirst("/", "file:///")));
      return name.startsWith("/") ? rooted : rooted.subpath(0, rooted.getNameCount());
    }
  }
}

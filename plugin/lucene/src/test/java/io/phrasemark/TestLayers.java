package io.phrasemark;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.match.HitListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/**
 * The machinery is layered as its package comments say. Each comment ends with what the package
 * "uses" or "may use", naming packages in code tags. "And the packages that it uses", or "that they
 * use", allows those too.
 */
public class TestLayers {
  private static final Path SOURCES = Path.of("src/main/java/io/phrasemark");
  private static final String AUTOMATON = "io.phrasemark.automaton";
  private static final String INTERNAL = "io.phrasemark.internal";
  private static final String[] API = {
    "io.phrasemark.analysis",
    "io.phrasemark.dictionary",
    "io.phrasemark.highlight",
    "io.phrasemark.match",
    "io.phrasemark.search"
  };
  private static final int MAX_FILES = 30;

  private static final Pattern USES = Pattern.compile("(?:Uses|[Mm]ay use) .*");
  private static final Pattern PACKAGE_NAME =
      Pattern.compile("\\{@(?:code|link) [a-z.]*?([a-z]+)}");
  private static final Pattern AND_THEIRS = Pattern.compile("it uses|they use");

  private static JavaClasses library;

  @BeforeClass
  public static void read() {
    library = LibraryClasses.read();
  }

  @AfterClass
  public static void forget() {
    library = null;
  }

  @Test
  public void internalPackagesHaveNoCycles() {
    slices().matching(INTERNAL + ".(*)..").should().beFreeOfCycles().check(library);
  }

  @Test
  public void theAutomatonUsesNoOtherPackageOfOurs() {
    noClasses()
        .that()
        .resideInAPackage(AUTOMATON)
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.phrasemark.*..")
                .and(DescribedPredicate.not(resideInAPackage(AUTOMATON))))
        .check(library);
  }

  /** Enums, problems, their exception and the listener are plain values, which all layers share. */
  @Test
  public void noInternalPackageUsesAPublicClass() {
    DescribedPredicate<JavaClass> facades =
        resideInAnyPackage(API)
            .and(DescribedPredicate.not(JavaClass.Predicates.ENUMS))
            .and(
                DescribedPredicate.not(
                    JavaClass.Predicates.belongToAnyOf(
                        Problem.class, DictionaryException.class, HitListener.class)))
            .and(DescribedPredicate.describe("no arrays", type -> !type.isArray()));
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "..")
        .should()
        .dependOnClassesThat(facades)
        .check(library);
  }

  @Test
  public void publicClassesHaveFewerThanTenInternalMembers() {
    List<String> members =
        library.that(resideInAnyPackage(API)).stream()
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.isAnnotatedWith(InternalApi.class))
            .map(member -> member.getFullName())
            .toList();
    assertTrue(members.toString(), !members.isEmpty() && members.size() < 10);
  }

  @Test
  public void nothingAsksForAGarbageCollection() {
    noClasses().should().callMethod(System.class, "gc").check(library);
  }

  @Test
  public void eachInternalPackageUsesOnlyWhatItsCommentAllows() throws IOException {
    List<ArchRule> rules = new ArrayList<>();
    try (Stream<Path> folders = Files.list(SOURCES.resolve("internal"))) {
      for (Path folder : folders.filter(Files::isDirectory).toList()) {
        String name = folder.getFileName().toString();
        Set<String> allowed = new TreeSet<>(Set.of(name));
        addAllowedBy(name, allowed);
        String[] packages = allowed.stream().map(TestLayers::fullName).toArray(String[]::new);
        rules.add(
            noClasses()
                .that()
                .resideInAPackage(fullName(name))
                .should()
                .dependOnClassesThat(
                    resideInAnyPackage(AUTOMATON, INTERNAL + "..")
                        .and(DescribedPredicate.not(resideInAnyPackage(packages)))));
      }
    }
    CompositeArchRule.of(rules).as("a package uses only what its package-info says").check(library);
  }

  @Test
  public void noPackageHasMoreThanThirtyFiles() throws IOException {
    Map<Path, Long> sizes;
    try (Stream<Path> files = Files.walk(SOURCES)) {
      sizes =
          new HashMap<>(
              files.filter(Files::isRegularFile).collect(groupingBy(Path::getParent, counting())));
    }
    assertFalse(sizes.isEmpty());
    sizes.values().removeIf(size -> size <= MAX_FILES);
    assertEquals(Map.of(), sizes);
  }

  @Test
  public void nothingLooksAtItsCallers() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(StackWalker.class, StackTraceElement.class)
        .check(library);
  }

  private static void addAllowedBy(String name, Set<String> allowed) throws IOException {
    Path info = SOURCES.resolve("internal").resolve(name).resolve("package-info.java");
    Matcher uses = USES.matcher(Files.readString(info).replaceAll("\\s*\n \\*\\s*", " "));
    assertTrue(info + " does not say what the package uses", uses.find());
    boolean andTheirs = AND_THEIRS.matcher(uses.group()).find();
    for (MatchResult named : PACKAGE_NAME.matcher(uses.group()).results().toList()) {
      String used = named.group(1);
      if (allowed.add(used)
          && andTheirs
          && Files.isDirectory(SOURCES.resolve("internal").resolve(used))) {
        addAllowedBy(used, allowed);
      }
    }
  }

  private static String fullName(String name) {
    return name.equals("automaton") ? AUTOMATON : INTERNAL + "." + name;
  }
}

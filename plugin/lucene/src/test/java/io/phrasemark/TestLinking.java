package io.phrasemark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.FieldAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.util.Version;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/**
 * The library links with the Lucene on the class path. The JVM links a call only when it first
 * runs, so the other tests vouch only for the calls that they reach. CI runs this on the built jar
 * with the oldest and the newest Lucene.
 */
public class TestLinking {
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
  public void everyMemberOfLuceneThatWeUseIsThere() {
    List<JavaAccess<?>> uses =
        library.stream()
            .flatMap(type -> type.getAccessesFromSelf().stream())
            .filter(access -> isOrExtendsLucene(access.getTargetOwner()))
            .toList();
    assertFalse(uses.isEmpty());
    Set<String> broken = new TreeSet<>();
    for (JavaAccess<?> use : uses) {
      AccessTarget target = use.getTarget();
      if (target.resolveMember().filter(member -> serves(member, use)).isEmpty()) {
        broken.add(use.getDescription());
      }
    }
    assertEquals("not in Lucene " + Version.LATEST, Set.of(), broken);
  }

  @Test
  public void everyAbstractMethodOfLuceneIsImplemented() {
    Set<String> missing = new TreeSet<>();
    for (JavaClass type : library) {
      if (isAbstract(type.getModifiers()) || !isOrExtendsLucene(type)) {
        continue;
      }
      Set<JavaMethod> methods = type.getAllMethods();
      for (JavaMethod wanted : methods) {
        if (isAbstract(wanted.getModifiers())
            && methods.stream().noneMatch(method -> isBodyOf(method, wanted))) {
          missing.add(type.getName() + " lacks " + wanted.getFullName());
        }
      }
    }
    assertEquals("on Lucene " + Version.LATEST, Set.of(), missing);
  }

  /** ArchUnit finds a member by name and parameters; the JVM also wants its type, and access. */
  private static boolean serves(JavaMember member, JavaAccess<?> use) {
    if (isLucene(member.getOwner())
        && !member.getModifiers().contains(JavaModifier.PUBLIC)
        && !member.getModifiers().contains(JavaModifier.PROTECTED)) {
      return false;
    }
    if (use.getTarget() instanceof FieldAccessTarget field) {
      return field.getRawType().equals(((JavaField) member).getRawType());
    }
    CodeUnitAccessTarget call = (CodeUnitAccessTarget) use.getTarget();
    return call.getRawReturnType().equals(((JavaCodeUnit) member).getRawReturnType());
  }

  private static boolean isBodyOf(JavaMethod method, JavaMethod wanted) {
    return !isAbstract(method.getModifiers())
        && method.getName().equals(wanted.getName())
        && method.getDescriptor().equals(wanted.getDescriptor());
  }

  private static boolean isAbstract(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.ABSTRACT);
  }

  private static boolean isOrExtendsLucene(JavaClass type) {
    return !type.isArray()
        && Stream.concat(type.getClassHierarchy().stream(), type.getAllRawInterfaces().stream())
            .anyMatch(TestLinking::isLucene);
  }

  private static boolean isLucene(JavaClass type) {
    return type.getPackageName().startsWith("org.apache.lucene");
  }
}

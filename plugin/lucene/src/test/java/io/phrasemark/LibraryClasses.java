package io.phrasemark;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;

/** The library's own classes, from its folder or its jar, without those of the tests. */
final class LibraryClasses {
  private LibraryClasses() {}

  static JavaClasses read() {
    return new ClassFileImporter()
        .withImportOption(location -> !location.contains("/io/phrasemark/shaded/"))
        .importUrl(InternalApi.class.getProtectionDomain().getCodeSource().getLocation());
  }
}

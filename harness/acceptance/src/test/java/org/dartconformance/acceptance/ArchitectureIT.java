package org.dartconformance.acceptance;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way, and an implementation sees nothing of a case but its program. */
class ArchitectureIT {
  private static final String API = "org.dartconformance.api..";
  private static final String INTERNAL = "org.dartconformance.internal.";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPackages("org.dartconformance.api", "org.dartconformance.internal");

  private static void mayUseOnly(String own, String... others) {
    noClasses()
        .that()
        .resideInAPackage(own)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.dartconformance..")
                .and(
                    resideOutsideOfPackages(
                        Stream.concat(Stream.of(own, API), Stream.of(others))
                            .toArray(String[]::new))))
        .check(PRODUCT);
  }

  @Test
  void theApiAndTheReferenceNeedNothingButTheJdk() {
    String reference = INTERNAL + "reference..";
    classes()
        .that()
        .resideInAPackage(API)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(API, "java..", "org.jspecify..")
        .check(PRODUCT);
    classes()
        .that()
        .resideInAPackage(reference)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(reference, API, "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void theReferenceReachesNoFileNetworkOrProcess() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "reference..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(nio\\.(file|channels)\\..*|io\\.(File|RandomAccessFile).*|net\\.(http\\..*|.*Socket.*|URL|.*Connection)|lang\\.Process.*)")
        .check(PRODUCT);
  }

  @Test
  void coreKnowsNoAdapterAndNoReport() {
    mayUseOnly(INTERNAL + "core..", INTERNAL + "input..", INTERNAL + "spi..");
  }

  @Test
  void theCommandLineHasNoPackageCycle() {

    slices()
        .matching("org.dartconformance.internal.(**)")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT.that(resideInAPackage(INTERNAL + "cli..")));
  }

  @Test
  void adaptersKnowNoCase() {
    mayUseOnly(INTERNAL + "adapters..", INTERNAL + "input..", INTERNAL + "spi..");
  }

  @Test
  void theStaticComparisonJoinsTheReferenceToTheFindings() {
    mayUseOnly(
        INTERNAL + "impact..",
        INTERNAL + "input..",
        INTERNAL + "reference..",
        INTERNAL + "core.results..");
  }

  @Test
  void theSearchJoinsTheReferenceToTheRunner() {
    mayUseOnly(
        INTERNAL + "fuzz..", INTERNAL + "input..", INTERNAL + "reference..", INTERNAL + "core..");
    slices().matching(INTERNAL + "fuzz.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theMeasureOfFormsJoinsTheReferenceToTheSuite() {
    mayUseOnly(
        INTERNAL + "forms..", INTERNAL + "input..", INTERNAL + "reference..", INTERNAL + "core..");
  }

  @Test
  void reportsReadResultsOnly() {
    mayUseOnly(
        INTERNAL + "reports..",
        INTERNAL + "input..",
        INTERNAL + "core.results..",
        INTERNAL + "core.model..");
  }
}

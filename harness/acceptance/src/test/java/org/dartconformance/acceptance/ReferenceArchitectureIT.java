package org.dartconformance.acceptance;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.dartconformance.internal.reference.design.Designs;
import org.dartconformance.internal.reference.source.Flag;
import org.dartconformance.internal.reference.source.ShippedFeature;
import org.junit.jupiter.api.Test;

/** The reference's packages are layered, and its phases know nothing of the designs. */
class ReferenceArchitectureIT {
  private static final String ROOT = "org.dartconformance.internal.reference";
  private static final JavaClasses REFERENCE = new ClassFileImporter().importPackages(ROOT);

  @Test
  void theOnlyPackageCycleIsTypeWithElement() {
    slices()
        .matching(ROOT.replace("reference", "(**)"))
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage(ROOT + ".element"), resideInAPackage(ROOT + ".type"))
        .check(REFERENCE);
  }

  @Test
  void eachPackageOfInferenceUsesOnlyThoseBeforeIt() {
    List<String> layers =
        List.of(
                "context",
                "typing",
                "invocation",
                "access",
                "selector",
                "operator",
                "pattern",
                "statement",
                "expression",
                "member")
            .stream()
            .map(name -> ROOT + ".inference." + name)
            .toList();
    for (int i = 0; i < layers.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(layers.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers.subList(i + 1, layers.size()).toArray(String[]::new))
          .check(REFERENCE);
    }
  }

  @Test
  void onlyTheRegistryNamesTheFolderOfADesign() {
    classes()
        .that()
        .resideInAPackage(ROOT + ".design.*")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(ROOT + ".design..")
        .check(REFERENCE);
  }

  @Test
  void noPhaseKnowsTheRegistry() {
    noClasses()
        .that()
        .resideInAnyPackage(
            List.of(
                    "source",
                    "scanner",
                    "parser",
                    "ast",
                    "library",
                    "element",
                    "type",
                    "declaration",
                    "resolution",
                    "flow",
                    "inference",
                    "constant",
                    "exhaustiveness",
                    "table",
                    "ir",
                    "value",
                    "natives",
                    "interpreter")
                .stream()
                .map(name -> ROOT + "." + name + "..")
                .toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".design..")
        .check(REFERENCE);
  }

  @Test
  void eachProposalHasTheFolderOfItsName() {
    List<String> shipped =
        List.of(ShippedFeature.values()).stream().map(ShippedFeature::id).toList();
    List<String> folders =
        REFERENCE.that(resideInAPackage(ROOT + ".design.*")).stream()
            .map(type -> type.getPackage().getRelativeName())
            .distinct()
            .toList();
    assertThat(
            Designs.FLAGS.stream()
                .map(Flag::id)
                .filter(id -> !shipped.contains(id))
                .map(id -> id.replace("-", "")))
        .containsExactlyInAnyOrderElementsOf(folders);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            REFERENCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }
}

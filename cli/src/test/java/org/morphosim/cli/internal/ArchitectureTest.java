package org.morphosim.cli.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.morphosim");

  @Test
  void modulesUseOnlyThoseBeforeThem() {
    List<String> order =
        Stream.of("sim", "analysis", "visualizer", "cli")
            .map(module -> "org.morphosim." + module + "..")
            .toList();
    for (int i = 0; i < order.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(order.subList(i + 1, order.size()).toArray(String[]::new))
          .check(SOURCE);
    }
  }

  @Test
  void inferenceNeitherReadsFilesNorLaysOut() {
    noClasses()
        .that()
        .resideInAPackage("org.morphosim..inference..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.morphosim..files..",
            "org.morphosim..report..",
            "org.morphosim..job..",
            "java.awt..",
            "org.jfree..")
        .check(SOURCE);
  }

  @Test
  void onlyTheApiIsPublicAndItShowsNothingInternal() {
    classes()
        .that()
        .resideOutsideOfPackage("..internal..")
        .should()
        .resideInAPackage("org.morphosim.analysis.api")
        .check(SOURCE);
    assertThat(
            SOURCE.that(resideInAPackage("..api")).stream()
                .flatMap(each -> each.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)))
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat(member.getAllInvolvedRawTypes())
                    .noneMatch(type -> type.getName().contains(".internal.")));
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.morphosim.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theTheoryKnowsNothingOfTheSimulation() {
    noClasses()
        .that()
        .resideInAnyPackage("..theory..", "..observable..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("org\\.morphosim\\..*\\.((engine|network|replicate)\\..*|Adjacency)")
        .check(SOURCE);
  }

  @Test
  void enginesKnowNothingOfGeometry() {
    noClasses()
        .that()
        .resideInAPackage("org.morphosim..engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..geometry..", "..scheme..")
        .check(SOURCE);
  }
}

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
    checkOrder(order);
  }

  private static void checkOrder(List<String> order) {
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
  void eachRoomOfAnalysisUsesOnlyThoseBeforeIt() {
    List<String> rooms =
        Stream.of("theory", "ensemble", "inference", "files", "report", "job")
            .map(room -> "org.morphosim.analysis.internal." + room + "..")
            .toList();
    classes()
        .that()
        .resideInAPackage("org.morphosim.analysis.internal..")
        .should()
        .resideInAnyPackage(rooms.toArray(String[]::new))
        .check(SOURCE);
    checkOrder(rooms);
    noClasses()
        .that()
        .resideInAnyPackage(rooms.subList(0, 4).toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "org.jfree..")
        .check(SOURCE);
  }

  @Test
  void theSimulationAndTheVerdictSeeOnlyTheGraph() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..engine..", "..network..", "..replicate..", "..ensemble..", "..sbml..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.geometry\\.(Row|Hexagonal|Voronoi|Polygons)")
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

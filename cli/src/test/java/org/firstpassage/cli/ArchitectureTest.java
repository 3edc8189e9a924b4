package org.firstpassage.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.series.Exit;
import org.junit.jupiter.api.Test;

/** The layout of the packages, and the promises to callers that a comparison of signatures does not cover. */
class ArchitectureTest {
    private static final int MOST_CLASSES = 25;

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.firstpassage");

    /** A module's top package holds its API, which the packages below it both serve and use. */
    @Test
    void internalPackagesHaveNoCycles() {
        slices().matching("org.firstpassage.(*).(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void noPackageOutgrowsItsMap() {
        Map<String, Long> sizes = CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        sizes.values().removeIf(size -> size <= MOST_CLASSES);
        assertEquals(Map.of(), sizes);
    }

    @Test
    void kmcHoldsNoSpecialFunction() {
        noClasses()
                .that()
                .resideInAPackage("org.firstpassage.kmc..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.firstpassage.bessel..", "org.apache.commons.numbers.gamma..")
                .check(CLASSES);
    }

    /** A new constant would break the switches of callers. */
    @Test
    void releasedEnumsKeepTheirConstants() {
        assertEquals("[ANNIHILATED, ABSORBED, ALIVE]", Arrays.toString(Outcome.values()));
        assertEquals("[LOWER, UPPER, SINK]", Arrays.toString(Exit.values()));
    }
}

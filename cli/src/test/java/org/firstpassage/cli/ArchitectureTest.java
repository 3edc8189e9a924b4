package org.firstpassage.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firstpassage.bessel.BesselFunction;
import org.firstpassage.kmc.Outcome;
import org.firstpassage.series.Exit;
import org.junit.jupiter.api.Test;

/** The layout of the packages, and the promises to callers that a comparison of signatures does not cover. */
class ArchitectureTest {
    private static final int MOST_CLASSES = 25;

    private static final Set<String> API =
            Set.of("org.firstpassage.bessel", "org.firstpassage.series", "org.firstpassage.kmc");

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

    @Test
    void theApiMentionsNoInternalType() {
        List<String> leaks = CLASSES.stream()
                .filter(type -> API.contains(type.getPackageName()) && isVisible(type))
                .flatMap(type -> mentionedBy(type)
                        .flatMap(mentioned -> mentioned.getAllInvolvedRawTypes().stream())
                        .filter(mentioned -> mentioned.getPackageName().startsWith("org.firstpassage"))
                        .filter(mentioned -> !(API.contains(mentioned.getPackageName()) && isVisible(mentioned)))
                        .map(mentioned -> type.getName() + " mentions " + mentioned.getName()))
                .toList();
        assertEquals(List.of(), leaks);
    }

    /** A new constant would break the switches of callers. */
    @Test
    void releasedEnumsKeepTheirConstants() {
        assertEquals("[ANNIHILATED, ABSORBED, ALIVE]", Arrays.toString(Outcome.values()));
        assertEquals("[LOWER, UPPER, SINK]", Arrays.toString(Exit.values()));
        assertEquals(14, BesselFunction.values().length);
    }

    private static boolean isVisible(HasModifiers part) {
        return part.getModifiers().contains(JavaModifier.PUBLIC)
                || part.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static Stream<JavaType> mentionedBy(JavaClass type) {
        List<JavaType> types = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(types::add);
        type.getFields().stream().filter(ArchitectureTest::isVisible).forEach(field -> types.add(field.getType()));
        type.getCodeUnits().stream().filter(ArchitectureTest::isVisible).forEach(method -> {
            types.add(method.getReturnType());
            types.addAll(method.getParameterTypes());
        });
        return types.stream();
    }
}

package dev.wearpath.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules between the modules. It lives here because only this module sees them all. */
class ArchitectureTest {
    private static final String SIMULATION = "dev.wearpath.simulation..";
    private static final String BAYES = "dev.wearpath.bayes..";
    private static final String VALIDATION = "dev.wearpath.validation..";
    private static final String PLANNING = "dev.wearpath.planning..";
    private static final String SIGNALS = "dev.wearpath.signals..";
    private static final String TABLES = "dev.wearpath.tables..";
    private static final String STUDY = "dev.wearpath.study..";
    private static final String CLI = "dev.wearpath.cli..";

    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.wearpath");

    @Test
    void arrowsPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy(resideInAnyPackage("dev.wearpath..")
                        .and(resideOutsideOfPackages(
                                SIMULATION, BAYES, VALIDATION, PLANNING, SIGNALS, TABLES, STUDY, CLI)))
                .layer("simulation")
                .definedBy(SIMULATION, BAYES)
                .layer("validation")
                .definedBy(VALIDATION)
                .layer("planning")
                .definedBy(PLANNING)
                .layer("signals")
                .definedBy(SIGNALS)
                .layer("cli")
                .definedBy(TABLES, STUDY, CLI)
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("signals")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("planning")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("validation")
                .mayOnlyBeAccessedByLayers("planning", "cli")
                .whereLayer("simulation")
                .mayOnlyBeAccessedByLayers("validation", "planning", "cli")
                .check(ALL);
    }

    @Test
    void theLibraryDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideOutsideOfPackages(VALIDATION, TABLES, STUDY, CLI)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.(file|channels)|net)\\..*|java\\.io\\.\\w*(File|Reader|Writer)\\w*")
                .check(ALL);
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(ALL);
    }

    @Test
    void commandsComputeOnlyWithWhatAProgramMayUse() {
        noClasses()
                .that()
                .resideInAnyPackage("..cli.internal.command", "..cli.internal.step")
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.wearpath..internal..")
                        .and(resideOutsideOfPackages(CLI, "dev.wearpath.internal")))
                .check(ALL);
    }

    @Test
    void dataMakesOneTrip() {
        noClasses()
                .that()
                .resideInAnyPackage(STUDY, TABLES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..cli.internal.report", "..cli.internal.step", "..cli.internal.command")
                .check(ALL);
        noClasses()
                .that()
                .resideInAnyPackage("..cli.internal.output", "..cli.internal.report")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(STUDY, TABLES)
                .check(ALL);
        slices().matching("dev.wearpath.cli.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(ALL);
    }

    @Test
    void theCommandLinePromisesOnlyItsEntryPoint() {
        classes()
                .that()
                .resideInAPackage(CLI)
                .and()
                .arePublic()
                .and()
                .doNotBelongToAnyOf(Main.class)
                .should()
                .resideInAPackage("..internal..")
                .check(ALL);
    }

    @Test
    void noStateIsGlobal() {
        fields().that().areStatic().should().beFinal().check(ALL);
    }

    @Test
    void everyPackageIsCheckedForNulls() {
        assertThat(ALL.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(each -> assertThat(each.isAnnotatedWith(NullMarked.class))
                        .as(each.getName())
                        .isTrue());
    }
}

package dev.wearpath.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules between the modules. It lives here because only this module sees them all. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.wearpath");

    /** What each module may use. */
    private static final Map<String, String> BELOW = Map.of(
            "core", "",
            "signals", "core",
            "tables", "core",
            "simulation", "core",
            "validation", "core simulation",
            "planning", "core simulation validation",
            "study", "core simulation validation planning signals tables",
            "report", "core simulation validation planning signals tables study",
            "cli", "core validation study report");

    private static final String COMPUTING = "core simulation validation planning signals";
    private static final String FRONT = "tables study report cli";

    /** A class comes from its module's folder or from its jar. */
    private static final Pattern MODULE = Pattern.compile("/(\\w+)/target/classes/|/wearpath-([a-z]+)-[^/]*\\.jar!");

    private static final DescribedPredicate<JavaClass> INTERNAL = resideInAPackage("..internal..");

    @Test
    void arrowsPointDown() {
        assertThat(ALL.stream().map(ArchitectureTest::module).distinct())
                .containsExactlyInAnyOrderElementsOf(BELOW.keySet());
        BELOW.forEach((module, below) -> noClasses()
                .that(in(module))
                .should()
                .dependOnClassesThat(in(COMPUTING + " " + FRONT).and(DescribedPredicate.not(in(module + " " + below))))
                .check(ALL));
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void frontModulesComputeOnlyWithWhatAProgramMayUse() {
        noClasses()
                .that(in(FRONT))
                .should()
                .dependOnClassesThat(in(COMPUTING).and(INTERNAL))
                .check(ALL);
    }

    @Test
    void theCommandLineUsesOnlyWhatAProgramMayUse() {
        noClasses()
                .that(in("cli"))
                .should()
                .dependOnClassesThat(in("study report").and(INTERNAL))
                .check(ALL);
    }

    @Test
    void theCommandLinePromisesOnlyItsEntryPoint() {
        classes()
                .that(in("cli")
                        .and(describe(
                                "have no main method",
                                type -> type.tryGetMethod("main", String[].class)
                                        .isEmpty())))
                .and()
                .arePublic()
                .should()
                .resideInAPackage("..internal..")
                .check(ALL);
    }

    @Test
    void aReportComputesNothing() {
        for (Function<String, ArchRule> rule : List.<Function<String, ArchRule>>of(
                ArchitectureTest::holdsNoEngine, ArchitectureTest::onlyReadsResults)) {
            rule.apply("report").check(ALL);
            assertThat(rule.apply("study").evaluate(ALL).hasViolation())
                    .as("the rule knows computing when it sees it")
                    .isTrue();
        }
    }

    private static ArchRule holdsNoEngine(String module) {
        return noClasses()
                .that(in(module))
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "dev\\.wearpath\\.(.*\\.)?(Analysis|Life|Posterior|Workers)|org\\.apache\\.commons\\..*");
    }

    /** A computation starts from a factory or a constructor, or is asked for at a time, a level or a seed. */
    private static ArchRule onlyReadsResults(String module) {
        DescribedPredicate<JavaClass> computes = in(COMPUTING)
                .and(DescribedPredicate.not(resideInAPackage("dev.wearpath")))
                .or(resideInAPackage("..analysis.internal.chart"));
        return noClasses()
                .that(in(module))
                .should()
                .accessTargetWhere(describe(
                        "a computation starts", access -> computes.test(access.getTargetOwner()) && starts(access)));
    }

    private static boolean starts(JavaAccess<?> access) {
        JavaClass owner = access.getTargetOwner();
        if (!(access.getTarget() instanceof CodeUnitAccessTarget target) || owner.isEnum()) {
            return false;
        }
        List<String> arguments =
                target.getRawParameterTypes().stream().map(JavaClass::getName).toList();
        boolean factory =
                target.resolveMember().stream().anyMatch(it -> it.getModifiers().contains(JavaModifier.STATIC));
        return factory
                || arguments.contains("long")
                || (!owner.isRecord() && (target.getName().equals("<init>") || arguments.contains("double")));
    }

    @Test
    void onlyCheckpointsAndFrontModulesTouchFiles() {
        noClasses()
                .that(in("core simulation planning signals"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.(file|channels)|net)\\..*|java\\.io\\.\\w*(File|Reader|Writer)\\w*")
                .check(ALL);
        NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(ALL);
    }

    /** The model checks and reads its own; a search proposes them; and format 1 of a checkpoint hashed them. */
    @Test
    void settingsAreReadInOnePlace() {
        Pattern settings = Pattern.compile(
                "dev\\.wearpath\\.model\\.(DegradationModel|Indicator|Stress)\\.(unitEffect|unitDistribution|dependence|process|incrementLaw"
                        + "|timeScale|timeFunction|transform|noiseClock|variancePower|measurementError|resolution|law)\\(\\)");
        Function<String[], ArchRule> onlyIn = packages -> noClasses()
                .that(in(COMPUTING))
                .and()
                .resideOutsideOfPackages(packages)
                .should()
                .accessTargetWhere(describe(
                        "a setting is read",
                        access -> settings.matcher(access.getTarget().getFullName())
                                .matches()));

        onlyIn.apply(new String[] {"dev.wearpath.model", "dev.wearpath.selection", "..internal.compile"})
                .check(ALL);
        assertThat(onlyIn.apply(new String[] {"dev.wearpath.selection", "..internal.compile"})
                        .evaluate(ALL)
                        .hasViolation())
                .as("the rule knows a setting when it sees one")
                .isTrue();
    }

    @Test
    void onlyCoreHasAThreadPool() {
        noClasses()
                .that(DescribedPredicate.not(in("core")))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.util\\.concurrent\\.(Executors|ThreadPoolExecutor|ForkJoinPool)")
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

    private static DescribedPredicate<JavaClass> in(String modules) {
        List<String> names = List.of(modules.strip().split(" "));
        return describe("are in " + names, type -> names.contains(module(type)));
    }

    /** Empty for another project's class. */
    private static String module(JavaClass type) {
        Matcher place = MODULE.matcher(type.getBaseComponentType()
                .getSource()
                .map(it -> it.getUri().toString())
                .orElse(""));
        return place.find() ? Objects.requireNonNullElse(place.group(1), place.group(2)) : "";
    }
}

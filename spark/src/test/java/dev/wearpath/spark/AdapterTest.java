package dev.wearpath.spark;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class AdapterTest {
    @Test
    void onlyTheEntryPointKnowsTheCommandLine() {
        noClasses()
                .that(describe(
                        "have no main method",
                        type -> type.tryGetMethod("main", String[].class).isEmpty()))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.wearpath.cli..")
                .check(new ClassFileImporter().importPath("target/classes"));
    }
}

package dev.wearpath.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wearpath.InvalidInputException;
import dev.wearpath.analysis.result.FitResult;
import dev.wearpath.analysis.result.LifeResult;
import dev.wearpath.analysis.result.PlanResult;
import dev.wearpath.analysis.result.RunResult;
import dev.wearpath.analysis.result.ValidationResult;
import dev.wearpath.inference.Estimate;
import dev.wearpath.model.StressLevels;
import dev.wearpath.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisTest {
    /** Life is inverse Gaussian, with a mean of 50 / (0.5 (load / 10)²). */
    private static final Study TRUTH = Study.parse("""
            version: 1
            stresses: {load: {law: power, use: 10}}
            indicators: {gap: {threshold: 50}}
            parameters: {gap.rate: 0.5, gap.load: 2, gap.sigma: 1}
            test:
              inspections: {every: 1, until: 10}
              groups: [{units: 3, stress: {load: 20}}, {units: 3, stress: {load: 30}}]
            """);

    @TempDir
    Path folder;

    @Test
    void lifeIsTypedAtAnyLevel() {
        Analysis analysis = Analysis.of(TRUTH);
        assertThat(analysis.life().estimates().get("MTTF").value()).isCloseTo(100, withinPercentage(1e-4));
        assertThat(analysis.life(StressLevels.of("load", 20))
                        .estimates()
                        .get("MTTF")
                        .value())
                .isCloseTo(25, withinPercentage(1e-4));
        assertThatThrownBy(() -> analysis.life(StressLevels.of("lode", 20)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("lode");
    }

    @Test
    void aTableAloneIsFitted() throws IOException {
        Path table = Files.writeString(folder.resolve("wear.csv"), """
                unit,time,wear
                A,0,0
                A,2,1.9
                A,4,4.1
                B,0,0
                B,2,2.2
                B,4,3.7
                """);
        FitResult fit = Analysis.of(Study.ofTable(table, List.of("indicators.wear.threshold=20")))
                .interval("wald")
                .fit();
        assertThat(fit.estimates().get("wear.rate").value()).isCloseTo((4.1 + 3.7) / 8, withinPercentage(1e-4));
        assertThat(fit.life().estimates().rows()).extracting(Estimate::name).containsExactly("B10", "MTTF");
    }

    @Test
    void aRunHasThePartsThatTheStudyAsksForAndFillsInItsPlan() {
        Study study = TRUTH.with(
                "plan={minimize: B10, units: 6, check: 0, range: {load: {min: 10, max: 30, step: 10}}}",
                "validate.replicates=10");
        RunResult run = Analysis.of(study).run();
        assertThat(run.parts()).hasExactlyElementsOfTypes(LifeResult.class, PlanResult.class, ValidationResult.class);
        assertThat(run.validation().orElseThrow().planned()).hasSize(1);
        assertThat(run.nextStudy(folder).test())
                .contains(run.plan().orElseThrow().plan().test());
    }

    @Test
    void progressNamesItsTaskAndReachesTheEnd() {
        List<String> heard = new CopyOnWriteArrayList<>();
        Analysis.of(TRUTH.with("validate.replicates=200"))
                .progress((task, done, total) -> heard.add(task + ": " + done + " of " + total))
                .validate();
        assertThat(heard).hasSizeGreaterThan(1).endsWith("Validating the given test: 200 of 200");
    }

    @Test
    void anInterruptCancelsAndTheCheckpointResumes() {
        Study study = TRUTH.with("validate.replicates=3000");
        Thread caller = Thread.currentThread();
        try (OutputFolder files = new OutputFolder(folder)) {
            Analysis stopping = Analysis.of(study).folder(files).progress((task, done, total) -> {
                if (done > 0) {
                    caller.interrupt();
                }
            });
            assertThatThrownBy(stopping::validate).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }

        List<Long> done = new CopyOnWriteArrayList<>();
        try (OutputFolder files = new OutputFolder(folder)) {
            ValidationResult resumed = Analysis.of(study)
                    .folder(files)
                    .progress((task, count, total) -> done.add(count))
                    .validate();
            files.commit();
            assertThat(resumed.given().get(0).rows())
                    .isEqualTo(Analysis.of(study).validate().given().get(0).rows());
        }
        assertThat(done.get(0)).isBetween(1L, 2999L);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRefusalNamesTheLineOfTheStudy() {
        Analysis analysis = Analysis.of(TRUTH);
        assertThatThrownBy(analysis::plan)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("study.yaml")
                .hasMessageContaining("no plan section");
        assertThatThrownBy(() -> analysis.estimator("bayes").interval("wald"))
                .hasMessageContaining("from the posterior");
        assertThatThrownBy(() -> analysis.level(95)).hasMessageContaining("between 0 and 1");
    }
}

package dev.wearpath.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wearpath.analysis.Analysis;
import dev.wearpath.part.Domain;
import dev.wearpath.part.ParameterSpec;
import dev.wearpath.part.TimeFunction;
import dev.wearpath.study.Study;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report speaks of a model as its parts declare themselves, be they ours or a user's. */
public class ModelWordsTest {
    private static final String TEST = "test: {inspections: {every: 1, until: 20}, groups: [{units: 12}]}\n";

    @TempDir
    Path folder;

    /** Wear that gathers speed, and then is steady. */
    public record Delayed() implements TimeFunction {
        @Override
        public String key() {
            return "delayed";
        }

        @Override
        public List<ParameterSpec> parameters() {
            return List.of(ParameterSpec.of("lag", Domain.POSITIVE, "Time to run in")
                    .withTimePower(1)
                    .withUnit("{time}"));
        }

        @Override
        public double at(double time, double[] parameters) {
            return Math.hypot(time, parameters[0]) - parameters[0];
        }
    }

    @Test
    void aUsersTimeScaleShowsItsNameMeaningAndUnit() throws IOException {
        Analysis analysis =
                pilot("{threshold: 40, time_scale: delayed}", "parameters: {gap.rate: 1, gap.lag: 5, gap.sigma: 0.2}");
        Report report = Report.of(analysis.withCharts(analysis.fit()));
        assertThat(report.text()).containsPattern("gap.lag .* day\\R");
        assertThat(report.html()).contains("gap (Wiener process, delayed time)", "<td>Time to run in (day)</td>");
    }

    @Test
    void growthIsPerUnitOfTime() throws IOException {
        Analysis analysis = pilot(
                "{threshold: 40, time_scale: exponential}",
                "parameters: {gap.rate: 1, gap.growth: 0.05, gap.sigma: 0.2}");
        assertThat(Report.of(analysis.fit()).text()).containsPattern("gap.growth .*\\d +per day\\R");
    }

    @Test
    void aComparisonNamesTheDistributionOfEachUnitEffect() throws IOException {
        Report report = Report.of(pilot(
                        "{threshold: 40, process: gamma}",
                        "unit_effect: shared\nparameters: {gap.rate: 1, gap.sigma: 0.2, unit_sd: 0.3}")
                .compare());
        assertThat(report.csv("models")).contains(",unit_effect,unit_distribution,", ",shared,lognormal,", ",none,,");
        assertThat(report.text()).contains("gap: gamma, linear time; lognormal unit effect");
    }

    /** Of data drawn from the model itself. */
    private Analysis pilot(String indicator, String truth) throws IOException {
        Study study = Study.parse("version: 1\ntime_unit: day\nindicators: {gap: " + indicator + "}\n" + TEST + truth);
        StringWriter readings = new StringWriter();
        Analysis.of(study).simulate(readings);
        return Analysis.of(study.withData(Files.writeString(folder.resolve("pilot.csv"), readings.toString())))
                .interval("wald");
    }
}

package dev.wearpath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.InvalidInputException;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.UnitDistribution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelKeysTest {
    private static final String STUDY = """
            version: 1
            stresses: {heat: {law: arrhenius, use: 40}, load: {law: power, use: 1}}
            interactions: [[heat, load]]
            indicators:
              a: {threshold: 1, time_scale: exponential, noise_clock: real}
              b: {threshold: 1, process: inverse-gaussian, variance_power: 2}
            dependence: gaussian
            parameters: {a.rate: 1, a.heat: 0, a.load: 0, a.heat*load: 0, a.sigma: 1, a.growth: 0.1,
              b.rate: 1, b.heat: 0, b.load: 0, b.heat*load: 0, b.sigma: 1, rho.a.b: 0}
            """;

    private static Study read(Path folder, String text, String... overrides) throws IOException {
        return Study.read(Files.writeString(folder.resolve("study.yaml"), text), List.of(overrides));
    }

    @Test
    void aFittedModelComesBackWithItsCopulaStep(@TempDir Path folder) throws IOException {
        Study study = read(folder, STUDY, "parameters.rho.a.b=0.5", "parameters.a.heat*load=0.25");
        DegradationModel stepped = study.model().toBuilder().copulaStep(7).build();
        Parameters fitted =
                Parameters.of(stepped, study.parameters().orElseThrow().values());
        Study again = read(folder, study.withParameters(fitted).toYaml(folder));
        assertThat(again.model().copulaStep()).hasValue(7);
        assertThat(again.model().indicators().get(1).variancePower()).isEqualTo(2);
        assertThat(again.parameters().orElseThrow().asMap())
                .isEqualTo(fitted.asMap())
                .containsEntry("rho.a.b", 0.5)
                .containsEntry("a.heat*load", 0.25);
    }

    @Test
    void aUnitDistributionNeedsAUnitEffect() {
        Study study = Study.parse("version: 1\nindicators: {a: {threshold: 1}}\nunit_distribution: inverse-gamma");
        Study shared = study.with("unit_effect=shared", "validate.fit_as.unit_effect=none");

        assertThat(study.notes()).singleElement().asString().contains("unit_distribution has no effect");
        assertThat(shared.model().unitDistribution()).isEqualTo(UnitDistribution.INVERSE_GAMMA);
        assertThat(shared.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interactions=[heat, load] | list of pairs",
                "interactions=[[heat, lod]] | Did you mean 'load'",
                "indicators.a.measurement_error=maybe | true, false",
                "indicators.a.resolution=0.5 | processes that only grow",
                "indicators.b.variance_power=4 | from 0 to 3",
                "copula_step=0 | not positive"
            })
    void faultsAreNamed(String override, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> read(folder, STUDY, override))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}

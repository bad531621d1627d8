package dev.wearpath.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.wearpath.InvalidInputException;
import dev.wearpath.model.TestPlan;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Studies for the tests to read. */
final class Studies {
    static final String BRAKE = """
            version: 1
            time_unit: day
            stresses:
              temperature: {law: arrhenius, use: 80}
            indicators:
              torque: {threshold: -90}
              release: {limit: 186, start: 156}
            unit_effect: shared
            parameters:
              torque.rate: 0.1049
              torque.temperature: 0.3927
              torque.sigma: 0.5148
              release.rate: 3e-2
              release.temperature: 0.5262
              release.sigma: 0.272
              unit_sd: 0.0548
            targets: [R(365), torque.B10]
            test:
              inspections: {every: 1, until: 30}
              groups:
                - {units: 3, stress: {temperature: 105}}
                - {units: 4, stress: {temperature: 140}}
            plan:
              minimize: B10
              range: {temperature: {min: 80, max: 140, step: 1}}
            validate:
              replicates: 200
            """;

    private Studies() {}

    static Study read(Path folder, String text, String... overrides) throws IOException {
        return Study.read(Files.writeString(folder.resolve("s.yaml"), text), List.of(overrides));
    }

    static TestPlan planned(Study study) {
        return study.plan()
                .orElseThrow()
                .planner()
                .search(study.parameters().orElseThrow(), 1)
                .test();
    }

    /** Each problem as it is printed, without the folder. */
    static List<String> faults(Path folder, String text, String... overrides) {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> read(folder, text, overrides));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.problems().stream()
                .map(problem -> problem.toString().replace(folder + File.separator, ""))
                .toList();
    }
}

package dev.wearpath.analysis.internal.display;

import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.StressLevels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A test of the residuals of an indicator, or of all at some levels, with its subject in words. */
public record NormalityTest(String name, String subject, Optional<StressLevels> levels, Diagnostics.Normality outcome) {
    /** Of each indicator, then of each level. */
    public static List<NormalityTest> all(DegradationModel model, Diagnostics checks, Units units) {
        List<NormalityTest> tests = new ArrayList<>();
        for (Indicator indicator : model.indicators()) {
            checks.lilliefors(indicator.name())
                    .ifPresent(test ->
                            tests.add(new NormalityTest("Lilliefors", indicator.name(), Optional.empty(), test)));
        }
        for (Diagnostics.Level level : checks.levels()) {
            String subject =
                    model.stresses().isEmpty() ? "the data as a whole" : "the data at " + units.levels(level.stress());
            level.doornikHansen()
                    .ifPresent(test ->
                            tests.add(new NormalityTest("Doornik-Hansen", subject, Optional.of(level.stress()), test)));
        }
        return tests;
    }
}

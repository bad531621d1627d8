package dev.wearpath.study;

import dev.wearpath.model.TestPlan;
import dev.wearpath.validation.MonteCarloStudy;
import java.util.List;
import java.util.Map;

/** One key of {@code validate.vary}, with its values in the order given. */
public sealed interface Varied {
    /** The study, varying this too. */
    MonteCarloStudy applyTo(MonteCarloStudy study);

    /** True values of a parameter. */
    record Values(String parameter, List<Double> values) implements Varied {
        @Override
        public MonteCarloStudy applyTo(MonteCarloStudy study) {
            return study.vary(
                    parameter, values.stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    /** Numbers of units in all. */
    record Units(List<Integer> counts) implements Varied {
        @Override
        public MonteCarloStudy applyTo(MonteCarloStudy study) {
            return study.varyUnits(counts.stream().mapToInt(Integer::intValue).toArray());
        }
    }

    /** Numbers of inspections after time 0. */
    record Inspections(List<Integer> counts) implements Varied {
        @Override
        public MonteCarloStudy applyTo(MonteCarloStudy study) {
            return study.varyInspections(
                    counts.stream().mapToInt(Integer::intValue).toArray());
        }
    }

    /** Whole tests, by name. */
    record Tests(Map<String, TestPlan> tests) implements Varied {
        @Override
        public MonteCarloStudy applyTo(MonteCarloStudy study) {
            return study.varyTests(tests);
        }
    }
}

package dev.wearpath.analysis.result;

import dev.wearpath.life.Target;
import dev.wearpath.validation.Performance;
import java.util.List;

/**
 * Monte Carlo studies of a study's test and of its plan, from the same seed. At least one list has a scenario.
 *
 * @param targets the measured quantities that are no parameters
 * @param given the scenarios of the study's own test
 * @param planned those of the planned test
 */
public record ValidationResult(
        Context context, List<Target> targets, List<Performance> given, List<Performance> planned) implements Result {}

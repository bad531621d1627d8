package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Units;
import dev.wearpath.life.Target;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.study.Study;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The units and phrases with which a study's quantities are shown. */
record Labels(Study study, List<Target> targets) {
    Labels(Study study) {
        this(study, List.of());
    }

    /** Whether a quantity is R(t) or F(t). */
    boolean isProbability(String name) {
        return target(name)
                .filter(target ->
                        target.kind() == Target.Kind.RELIABILITY || target.kind() == Target.Kind.UNRELIABILITY)
                .isPresent();
    }

    /** A value of a parameter or a target, without its unit. */
    String number(String name, double value) {
        return isProbability(name) ? Numbers.probability(value) : Numbers.of(value);
    }

    /** The unit of a parameter or a target, as far as the study tells; else empty. */
    String unit(String name) {
        return target(name)
                .map(target -> switch (target.kind()) {
                    case QUANTILE, MEAN -> units(study).times();
                    case DENSITY -> units(study).perTime();
                    case RELIABILITY, UNRELIABILITY -> "";
                })
                .orElseGet(() -> units(study).parameter(study.model(), name));
    }

    /** Such as "temperature 80 °C, humidity 40". */
    String levels(StressLevels levels) {
        return study.model().stresses().stream()
                .map(Stress::name)
                .map(name -> name + " " + withUnit(Numbers.exact(levels.level(name)), study.stressUnit(name)))
                .collect(Collectors.joining(", "));
    }

    /** The study's labels, for the report. */
    static Units units(Study study) {
        return new Units(study.timeUnit(), study.units());
    }

    /** A time that was set, such as "30 days". */
    static String time(Study study, double time) {
        return withUnit(
                Numbers.exact(time), time == 1 ? study.timeUnit() : units(study).times());
    }

    static String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }

    private Optional<Target> target(String name) {
        return targets.stream().filter(target -> target.name().equals(name)).findAny();
    }
}

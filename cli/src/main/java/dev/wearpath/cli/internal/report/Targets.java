package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameter;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;

/** Picks out the life targets that a report speaks of, and how it shows them. */
final class Targets {
    private Targets() {}

    /** The targets among the names of a result's rows, each once. */
    static List<Target> among(DegradationModel model, List<String> names) {
        return names.stream()
                .distinct()
                .filter(name -> !model.parameters().contains(new Parameter(name)))
                .map(Target::parse)
                .toList();
    }

    /** The one for a headline: of the whole unit before one indicator, a quantile before the rest, then the first. */
    static Target lead(List<Target> targets) {
        return targets.stream()
                .sorted(Comparator.comparing(
                                (Target target) -> target.indicator().isPresent())
                        .thenComparing(target -> target.kind() != Target.Kind.QUANTILE))
                .findFirst()
                .orElseThrow();
    }

    static boolean isProbability(Target target) {
        return target.kind() == Target.Kind.RELIABILITY || target.kind() == Target.Kind.UNRELIABILITY;
    }

    /** Its value in a table. */
    static DoubleFunction<String> format(Target target) {
        return isProbability(target) ? Numbers::probability : Numbers::of;
    }

    /** The words that confine a finding to the target's indicator, if it has one. */
    static String alone(Target target) {
        return target.indicator().map(name -> ", counting " + name + " alone").orElse("");
    }
}

package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Loading;
import dev.wearpath.model.StressLevels;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A study's labels for time, stress and readings, and how a report spells what carries them.
 *
 * @param time such as {@code day}; may be empty
 * @param labels one for each stress and indicator, such as {@code °C}; may be empty or missing
 */
public record Units(String time, Map<String, String> labels) {
    /** A label is free text, so only these are known to take an s. */
    private static final Set<String> COUNTABLE = Set.of(
            "second",
            "minute",
            "hour",
            "day",
            "week",
            "month",
            "year",
            "cycle",
            "mile",
            "revolution",
            "block",
            "operation",
            "stroke");

    /** Copies the map. */
    public Units {
        labels = Map.copyOf(labels);
    }

    /** The unit of time in the plural: days. */
    public String times() {
        return COUNTABLE.contains(time) ? time + "s" : time;
    }

    /** A time that is already formatted, with its unit: 365 days. */
    String duration(String number) {
        return time.isEmpty() ? number + " time units" : number + " " + (number.equals("1") ? time : times());
    }

    /** A time that was set, with its unit. */
    String duration(double time) {
        return duration(Phrases.amount(time));
    }

    /** A label for times: Time (days). */
    String timed(String label) {
        return bracket(label, times());
    }

    /** A target's name, with its unit if it has one. */
    String of(Target target) {
        return switch (target.kind()) {
            case QUANTILE, MEAN -> timed(target.name());
            case DENSITY -> bracket(target.name(), time.isEmpty() ? "" : "per " + time);
            case RELIABILITY, UNRELIABILITY -> target.name();
        };
    }

    /** A target's value in a sentence, with its unit if it is a time. */
    String value(Target target, double value) {
        String number = Targets.format(target).apply(value);
        boolean isTime = target.kind() == Target.Kind.QUANTILE || target.kind() == Target.Kind.MEAN;
        return isTime && Double.isFinite(value) && !time.isEmpty() ? duration(number) : number;
    }

    /** Such as "per day"; empty if time has no label. */
    public String perTime() {
        return per(time);
    }

    /** The unit of a parameter, as far as the labels tell; else empty. */
    public String parameter(DegradationModel model, String name) {
        return model.spec(name).unit(time, this::label);
    }

    /** The unit of an indicator's rate on linear time: mm per day. */
    String rate(String indicator) {
        return time.isEmpty() ? "" : per(label(indicator), time);
    }

    /** The unit of a stress's levels or of an indicator's readings; else empty. */
    String label(String name) {
        return labels.getOrDefault(name, "");
    }

    private static String per(String reading, String unit) {
        return (reading + " " + per(unit)).strip();
    }

    private static String per(String unit) {
        return unit.isEmpty() ? "" : "per " + unit;
    }

    /** A stress's name, with its unit if it has one. */
    String stress(String name) {
        return bracket(name, label(name));
    }

    /** 105 °C; the stresses are named unless their units tell them apart. */
    String levels(StressLevels levels) {
        if (levels.asMap().isEmpty()) {
            return "normal use";
        }
        boolean told = levels.asMap().keySet().stream()
                        .map(name -> label(name))
                        .filter(unit -> !unit.isEmpty())
                        .distinct()
                        .count()
                == levels.asMap().size();
        return levels.asMap().entrySet().stream()
                .map(level -> {
                    String unit = label(level.getKey());
                    String name = told ? "" : level.getKey();
                    return (name + " " + Phrases.setting(level.getValue()) + " " + unit).strip();
                })
                .collect(Collectors.joining(", "));
    }

    String loading(Loading loading) {
        String first = levels(loading.steps().get(0).levels());
        int steps = loading.steps().size();
        return loading.isConstant()
                ? first
                : first + " to " + levels(loading.steps().get(steps - 1).levels()) + " in " + Words.count(steps)
                        + " steps";
    }

    static String bracket(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}

package dev.wearpath.study;

import dev.wearpath.Words;
import dev.wearpath.tables.Survey;
import dev.wearpath.tables.Survey.Guess;
import dev.wearpath.tables.Survey.Role;
import dev.wearpath.tables.Trial;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of a first study. What only the engineer can know is left blank, so the reader refuses those lines. */
public final class Starter {
    /** Marks each line that has a blank. */
    public static final String MARK = "# FILL IN:";

    private static final Pattern THERMAL = Pattern.compile(
            "(?i)temp|oven|furnace|[(\\[]K[)\\]]|°[CFK]|deg(rees)?[ _]?[CFK]$|kelvin|celsius|fahrenheit|^T\\b");
    private static final Pattern TIME_UNIT =
            Pattern.compile("(?i)(?<!\\p{L})(second|minute|hour|day|week|month|year|cycle)s?(?!\\p{L})");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]\\s*([^\\s()\\[\\]][^()\\[\\]]*)[)\\]]");
    private static final Pattern KELVIN = Pattern.compile("(?i)kelvin|([(\\[_ °]|deg(rees)?)K[)\\]]?$");
    private static final Pattern FAHRENHEIT = Pattern.compile("(?i)fahrenheit|([(\\[_ °]|deg(rees)?)F[)\\]]?$");
    private static final Guess WEAR = new Guess("wear", Role.INDICATOR, 0, 0);

    private final StringBuilder text = new StringBuilder();

    /** Begins with the words that end parameters' names, which a stress can't also have. */
    private final Set<String> names = new HashSet<>(
            List.of("rate", "sigma", "exponent", "growth", "error_sd", "unit_sd", "rho", "copula", "unit", "time"));

    private Starter() {}

    /** A study for data that are yet to come. */
    public static String blank(String schema) {
        Guess temperature = new Guess("temperature", Role.STRESS, 0, 0);
        Survey usual = new Survey(Optional.empty(), Optional.of("unit"), "time", "", List.of(temperature, WEAR));
        return of(schema, usual, Trial.NONE, "");
    }

    /** A study of a table, whose {@code path} counts from the study's folder. */
    public static String of(String schema, Survey survey, Trial trial, String path) {
        return new Starter().write(schema, survey, trial, path);
    }

    private String write(String schema, Survey survey, Trial trial, String path) {
        text.append("# yaml-language-server: $schema=" + schema + "\n");
        text.append("""
                # Fill in the blanks, check the guesses, and then give this file to 'wearpath run'.
                version: 1
                # title: My test
                """);
        if (!survey.timeUnit().isEmpty()) {
            entry(
                    "time_unit: " + survey.timeUnit(),
                    "# the times are counted in it: second, minute, hour, day, week, ...");
        } else {
            Matcher named = TIME_UNIT.matcher(survey.time());
            entry(
                    named.find() ? "time_unit: " + named.group(1).toLowerCase(Locale.ROOT) : "# time_unit: hour",
                    "# a label for the times");
        }
        if (!survey.with(Role.STRESS).isEmpty()) {
            text.append("\n# What was raised to speed up wear. Remove a column that is no stress.\nstresses:\n");
            survey.with(Role.STRESS).forEach(this::stress);
        }
        text.append("\n# What was measured. A unit fails when any one has changed by its threshold.\nindicators:\n");
        List<Guess> readings = survey.with(Role.INDICATOR);
        if (survey.unit().isPresent()) {
            readings.forEach(it -> indicator(it.header(), it.change()));
        } else {
            indicator(
                    WEAR.header(),
                    readings.stream().mapToDouble(Guess::change).average().orElse(0));
        }
        text.append("\ndata:\n");
        if (path.isEmpty()) {
            entry("  file:", MARK + " the table, with a row for each unit and time");
        } else {
            entry("  file: " + YamlText.scalar(path), "# from this file's folder");
        }
        survey.sheet().ifPresent(name -> text.append("  sheet: " + YamlText.scalar(name) + "\n"));
        entry("  time: " + YamlText.scalar(survey.time()), "# the header of the times");
        survey.unit()
                .ifPresentOrElse(
                        unit -> entry("  unit: " + YamlText.scalar(unit), "# the header of the units' names"),
                        () -> entry("  layout: wide", "# each other column is a unit"));
        if (!survey.ignored().isEmpty()) {
            entry(
                    survey.ignored().stream()
                            .map(YamlText::scalar)
                            .collect(Collectors.joining(", ", "  ignore: [", "]")),
                    "# but for these");
        }
        if (trial.decimalOpen()) {
            entry("  decimal:", MARK + " point or comma; the table doesn't settle what 1,250 or 1.250 means");
        }
        if (trial.datesOpen()) {
            entry("  dates:", MARK + " day-first, month-first or year-first; the table doesn't settle it");
        }
        survey.with(Role.OTHER).forEach(it -> leftOut(it, "seems to hold neither readings nor a stress"));
        survey.with(Role.CONSTANT).forEach(it -> leftOut(it, "has one value, so life is estimated at that value"));
        survey.with(Role.TEXT).forEach(it -> leftOut(it, "holds text, dates or nothing"));
        text.append('\n');
        entry("targets: [B10, MTTF]", "# also R(1000), the reliability at time 1000");
        entry("# requirement: B10 >= 5000", "# gives a verdict");
        entry("# unit_effect: shared", "# if units differ in rate; 'wearpath compare' tells");
        return text.toString();
    }

    private void stress(Guess column) {
        String header = column.header();
        boolean thermal = THERMAL.matcher(header).find();
        name(header);
        String law = column.least() > 0 ? "power" : "exponential";
        entry("    law: " + (thermal ? "arrhenius" : law), "# a guess: arrhenius, eyring, power or exponential");
        if (thermal) {
            String other = FAHRENHEIT.matcher(header).find() ? "F" : "C";
            entry("    unit: " + (KELVIN.matcher(header).find() ? "K" : other), "# a guess: C, K or F");
        } else {
            label(header);
        }
        entry("    use:", MARK + " the level in normal use");
    }

    private void indicator(String header, double change) {
        name(header);
        label(header);
        String sign = change == 0
                ? "negative for a fall"
                : (change < 0 ? "negative" : "positive") + ", as units changed by " + Words.number(change, 3)
                        + " on average";
        entry("    threshold:", MARK + " the change at which a unit fails; " + sign);
        entry("    process: wiener", "# or gamma or inverse-gaussian, if wear only grows");
        entry("    time_scale: linear", "# or power or exponential, if the paths bend");
    }

    /** A name that is easy to type in a target or after --set, and the header where that differs. */
    private void name(String header) {
        String stem = header.toLowerCase(Locale.ROOT)
                .replaceAll("[(\\[].*", "")
                .replaceAll("[^\\p{L}\\d]+", "_")
                .replaceAll("^_|_$", "");
        stem = stem.isEmpty() ? "column" : stem;
        String name = stem;
        for (int n = 2; !names.add(name); n++) {
            name = stem + "_" + n;
        }
        text.append("  " + YamlText.scalar(name) + ":\n");
        if (!name.equals(header)) {
            text.append("    column: " + YamlText.scalar(header) + "\n");
        }
    }

    private void label(String header) {
        Matcher unit = BRACKETED.matcher(header);
        if (unit.find()) {
            entry("    unit: " + YamlText.scalar(unit.group(1).strip()), "# a label");
        }
    }

    private void leftOut(Guess column, String why) {
        text.append("# Left out: " + column.header().replaceAll("[\\p{C}\\v]", " ") + " " + why + ".\n");
    }

    private void entry(String line, String comment) {
        text.append(line + " ".repeat(Math.max(2, 30 - line.length())) + comment + "\n");
    }
}

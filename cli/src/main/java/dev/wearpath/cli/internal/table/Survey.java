package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A guess at what each column of a table holds, for a person to check. No result is ever computed from it.
 *
 * @param unit the header of the units' names; empty in the wide layout, which has a column for each unit
 * @param time the header of the times
 * @param dated whether those are dates
 */
public record Survey(Optional<String> unit, String time, boolean dated, List<Guess> columns) {
    /** Enough to tell a stress from an indicator, and little enough to hold as text. */
    private static final int MOST_CELLS = 1_000_000;

    private static final Pattern UNIT = word("unit|serial|specimen|sample|device|item|part|id|sn|s/n");
    private static final Pattern TIME = word("time|date|timestamp|age|(hour|hr|day|week|month|year|cycle)s?|t|h");

    /** What a column seems to be. */
    public enum Role {
        STRESS,
        INDICATOR,
        /** One number throughout, whose effect can't be estimated. */
        CONSTANT,
        TEXT
    }

    /** A column, with the least and the greatest of its numbers. */
    public record Guess(String header, Role role, double least, double greatest) {}

    /** Looks through a data file. */
    public static Survey of(Path file, Optional<String> sheet) {
        TableFormat format = new TableFormat(false, sheet, Optional.empty(), Optional.empty(), "");
        Table table = Table.open(file.toString(), file, format, List.of("unit", "time"));
        List<String> headers = table.header().unused();
        List<Header.Column> columns = headers.stream()
                .map(header -> table.header().find(header, "a column", ""))
                .toList();
        table.faults().throwIfAny();
        List<List<String>> rows = new ArrayList<>();
        table.preview(row -> {
            if (rows.size() * columns.size() < MOST_CELLS) {
                rows.add(columns.stream().map(it -> row.cell(it.index())).toList());
            }
        });
        if (headers.size() < 2 || rows.size() < 2) {
            throw new InvalidInputException(
                    file.toString(),
                    "There is no table of readings here.",
                    "Give headers, and then rows with a unit, a time and at least one reading.");
        }
        Survey survey = of(headers, rows);
        if (survey.unit.isPresent() && survey.with(Role.INDICATOR).isEmpty()) {
            throw new InvalidInputException(
                    file.toString(),
                    "No column has numbers that change from one reading of a unit to the next.",
                    "Check the file, or run 'init' without it and name the columns yourself.");
        }
        return survey;
    }

    private static Survey of(List<String> headers, List<List<String>> rows) {
        List<Integer> rest =
                new ArrayList<>(IntStream.range(0, headers.size()).boxed().toList());
        // Units that are read once each would tell nothing, so a first column with no repeats holds times.
        boolean named = headers.stream().anyMatch(header -> TIME.matcher(header).find());
        int time = take(rest, headers, "time", TIME, named || isDistinct(rows, rest.get(0)) ? 0 : 1);
        boolean wide = isDistinct(rows, time) && rest.stream().noneMatch(i -> repeatsAUnit(headers.get(i), rows, i));
        int unit = wide ? -1 : take(rest, headers, "unit", UNIT, 0);
        Map<String, List<List<String>>> units = new LinkedHashMap<>();
        rows.forEach(row -> units.computeIfAbsent(wide ? "" : row.get(unit), id -> new ArrayList<>())
                .add(row));
        boolean dated = Dates.isDate(rows.get(0).get(time));
        boolean dayFirst = dated && rows.stream().noneMatch(row -> Double.isNaN(Dates.millis(row.get(time), true)));
        Comparator<List<String>> byTime = Comparator.comparingDouble(
                row -> dated ? Dates.millis(row.get(time), dayFirst) : number(row.get(time)));
        units.values().forEach(own -> own.sort(byTime));
        List<Guess> columns = new ArrayList<>();
        for (int column : rest) {
            List<String> cells = rows.stream()
                    .map(row -> row.get(column))
                    .filter(text -> !text.isEmpty())
                    .toList();
            DoubleSummaryStatistics numbers = cells.stream()
                    .filter(Survey::isNumber)
                    .mapToDouble(Survey::number)
                    .summaryStatistics();
            Role role;
            if (2 * numbers.getCount() <= cells.size()) {
                role = Role.TEXT;
            } else if (numbers.getMin() == numbers.getMax()) {
                // A wide table would take it for a unit, unless the study names it.
                role = wide ? Role.STRESS : Role.CONSTANT;
            } else {
                role = isHeld(List.copyOf(units.values()), column, time) ? Role.STRESS : Role.INDICATOR;
            }
            columns.add(new Guess(headers.get(column), role, numbers.getMin(), numbers.getMax()));
        }
        return new Survey(wide ? Optional.empty() : Optional.of(headers.get(unit)), headers.get(time), dated, columns);
    }

    /** The columns that have a role. */
    public List<Guess> with(Role role) {
        return columns.stream().filter(column -> column.role() == role).toList();
    }

    /**
     * Whether a column is constant or stepwise within units. A coarse gauge also repeats itself, but each unit then
     * steps at times of its own, and some values are seen only once.
     */
    private static boolean isHeld(List<List<List<String>>> units, int column, int time) {
        int pairs = 0;
        int changes = 0;
        boolean lone = false;
        Set<List<String>> histories = new HashSet<>();
        for (List<List<String>> unit : units) {
            List<List<String>> rows = unit.stream()
                    .filter(row -> number(row.get(time)) != 0 && isNumber(row.get(column)))
                    .toList();
            List<String> history = new ArrayList<>();
            int run = 1;
            for (int k = 1; k < rows.size(); k++) {
                pairs++;
                if (number(rows.get(k).get(column)) != number(rows.get(k - 1).get(column))) {
                    changes++;
                    history.add(rows.get(k).get(time));
                    lone |= run == 1;
                    run = 0;
                }
                run++;
            }
            histories.add(history);
        }
        boolean inStep = 2 * histories.size() <= units.size() || (!lone && histories.size() <= 3);
        return pairs > 0 && (changes == 0 || (2 * changes <= pairs && inStep));
    }

    /** Removes the column with the usual header, or else one with a likely word, or else that at a place. */
    private static int take(List<Integer> rest, List<String> headers, String usual, Pattern likely, int place) {
        Integer found = rest.stream()
                .filter(i -> headers.get(i).equalsIgnoreCase(usual))
                .findFirst()
                .or(() -> rest.stream()
                        .filter(i -> likely.matcher(headers.get(i)).find())
                        .findFirst())
                .orElse(rest.get(place));
        rest.remove(found);
        return found;
    }

    private static boolean isDistinct(List<List<String>> rows, int column) {
        return rows.stream().map(row -> row.get(column)).distinct().count() == rows.size();
    }

    /** Tells a column of units' names from the readings under a header such as "Unit 1". */
    private static boolean repeatsAUnit(String header, List<List<String>> rows, int column) {
        return header.equalsIgnoreCase("unit")
                || (UNIT.matcher(header).find() && !header.matches(".*(\\d|\\b[A-Z])") && !isDistinct(rows, column));
    }

    private static Pattern word(String choices) {
        return Pattern.compile("(?i)(?<!\\p{L})(" + choices + ")(?!\\p{L})");
    }

    private static boolean isNumber(String text) {
        return !Double.isNaN(number(text));
    }

    /** In either notation, which is enough to see which cells differ. */
    private static double number(String text) {
        double number = Decimal.POINT.parse(text);
        return Double.isNaN(number) ? Decimal.COMMA.parse(text) : number;
    }
}

package dev.wearpath.cli.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates and times of day, as milliseconds from a fixed moment. */
final class Dates {
    private static final String TIME = "(?<h>\\d{1,6}):(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d(?:[.,]\\d{1,9})?))?"
            + "\\h?(?<half>[ap]m)?\\h?(?<zone>z|[+-]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern CLOCK = Pattern.compile("(?i)" + TIME);
    private static final Pattern DATE =
            Pattern.compile("(?i)(\\d{1,4})([-/. ])(\\d{1,2}|[a-z]{3})\\2(\\d{1,4})(?:(?:T|,?\\h+)" + TIME + ")?");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private Dates() {}

    static boolean isDate(String text) {
        return !Double.isNaN(millis(text, true)) || !Double.isNaN(millis(text, false));
    }

    static boolean isClock(String text) {
        return CLOCK.matcher(text).matches();
    }

    /** NaN unless the text is a date or a time of day. */
    static double millis(String text, boolean dayFirst) {
        try {
            Matcher clock = CLOCK.matcher(text);
            if (clock.matches()) {
                return time(clock);
            }
            Matcher date = DATE.matcher(text);
            if (!date.matches()) {
                return Double.NaN;
            }
            int named = MONTHS.indexOf(date.group(3).toLowerCase(Locale.ROOT)) + 1;
            int a = Integer.parseInt(date.group(1));
            int b = named > 0 ? named : Integer.parseInt(date.group(3));
            int c = Integer.parseInt(date.group(4));
            LocalDate day;
            if (date.group(1).length() == 4) {
                day = LocalDate.of(a, b, c);
            } else if (date.group(4).length() == 4) {
                day = dayFirst || named > 0 || date.group(2).equals(".")
                        ? LocalDate.of(c, b, a)
                        : LocalDate.of(c, a, b);
            } else {
                return Double.NaN;
            }
            return 86_400_000.0 * (double) day.toEpochDay() + (date.group("h") == null ? 0 : time(date));
        } catch (DateTimeException | NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static double time(Matcher time) {
        int hour = Integer.parseInt(time.group("h"));
        if (time.group("half") != null) {
            hour = hour % 12 + (time.group("half").equalsIgnoreCase("pm") ? 12 : 0);
        }
        double seconds =
                time.group("s") == null ? 0 : Double.parseDouble(time.group("s").replace(',', '.'));
        String zone = time.group("zone");
        int offset =
                zone == null ? 0 : ZoneOffset.of(zone.toUpperCase(Locale.ROOT)).getTotalSeconds();
        return 1000 * (3600.0 * hour + 60 * Integer.parseInt(time.group("m")) - offset) + 1000 * seconds;
    }

    /** NaN for a unit that is not a length of time. */
    static double millisIn(String unit) {
        return switch (unit.strip().toLowerCase(Locale.ROOT)) {
            case "s", "sec", "second", "seconds" -> 1e3;
            case "min", "minute", "minutes" -> 6e4;
            case "h", "hr", "hrs", "hour", "hours" -> 36e5;
            case "d", "day", "days" -> 864e5;
            case "wk", "week", "weeks" -> 7 * 864e5;
            case "month", "months" -> 365.25 / 12 * 864e5;
            case "y", "yr", "year", "years" -> 365.25 * 864e5;
            default -> Double.NaN;
        };
    }
}

package dev.wearpath.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads dates and times of day, as milliseconds from a fixed moment. */
final class Dates {
    static final double DAY = 86_400_000;

    private static final String TIME = "(?<h>\\d{1,6}):(?<m>[0-5]\\d)(?::(?<s>[0-5]\\d(?:[.,]\\d{1,9})?))?"
            + "\\h?(?<half>[ap]m)?\\h?(?<zone>z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern CLOCK = Pattern.compile("(?i)" + TIME);
    private static final Pattern DATE = Pattern.compile("(?i)(?<a>\\d{1,4}|[a-z]{3,9})(?<gap>[-/. ])"
            + "(?<b>\\d{1,2}|[a-z]{3,9}),?\\k<gap>(?<c>\\d{1,4})(?:(?:T|,?\\h+)" + TIME + ")?");
    private static final Pattern DAY_FIRST_BY_CUSTOM = Pattern.compile("(?i)\\d\\d?(\\.|[-/ ][a-z]).*");
    private static final List<String> MONTHS = List.of(
            "january february march april may june july august september october november december".split(" ", -1));

    /** How a date is written. A column that mixes styles can't be trusted: Excel may have converted half of it. */
    record Style(boolean clock, boolean fullYearFirst, boolean zoned) {}

    private Dates() {}

    /** Empty unless the text is shaped like a date or a time of day. */
    static Optional<Style> style(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return Optional.of(new Style(true, false, clock.group("zone") != null));
        }
        Matcher date = DATE.matcher(text);
        return date.matches()
                ? Optional.of(new Style(false, isFullYear(date.group("a")), date.group("zone") != null))
                : Optional.empty();
    }

    /** The orders in which people would write this date: none if it is no date. */
    static Set<DateOrder> orders(String text) {
        Set<DateOrder> orders = DAY_FIRST_BY_CUSTOM.matcher(text).matches()
                ? EnumSet.of(DateOrder.DAY_FIRST)
                : EnumSet.allOf(DateOrder.class);
        orders.removeIf(order -> Double.isNaN(millis(text, order)));
        return orders;
    }

    static boolean isDate(String text) {
        return style(text).isPresent() && !orders(text).isEmpty();
    }

    /** NaN unless the text is a date or a time of day. The order counts only where the text leaves it open. */
    static double millis(String text, DateOrder order) {
        try {
            Matcher clock = CLOCK.matcher(text);
            if (clock.matches()) {
                return time(clock);
            }
            Matcher date = DATE.matcher(text);
            if (!date.matches()) {
                return Double.NaN;
            }
            LocalDate day = day(date.group("a"), date.group("b"), date.group("c"), order);
            return DAY * (double) day.toEpochDay() + (date.group("h") == null ? 0 : time(date));
        } catch (DateTimeException | NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static LocalDate day(String a, String b, String c, DateOrder order) {
        if (Character.isLetter(a.charAt(0))) {
            return day(c, a, b);
        }
        if (isFullYear(a) || order == DateOrder.YEAR_FIRST) {
            return day(a, b, c);
        }
        return order == DateOrder.DAY_FIRST || Character.isLetter(b.charAt(0)) ? day(c, b, a) : day(c, a, b);
    }

    private static LocalDate day(String year, String month, String day) {
        int number = Integer.parseInt(year);
        if (year.length() == 2) {
            number += number < 69 ? 2000 : 1900;
        } else if (year.length() != 4) {
            throw new DateTimeException(year);
        }
        String name = month.toLowerCase(Locale.ROOT);
        int named = IntStream.range(0, MONTHS.size())
                .filter(i -> MONTHS.get(i).startsWith(name))
                .findFirst()
                .orElse(-1);
        return LocalDate.of(number, named >= 0 ? named + 1 : Integer.parseInt(month), Integer.parseInt(day));
    }

    private static boolean isFullYear(String part) {
        return part.length() == 4 && Character.isDigit(part.charAt(0));
    }

    private static double time(Matcher time) {
        int hour = Integer.parseInt(time.group("h"));
        if (time.group("half") != null) {
            hour = hour % 12 + (time.group("half").equalsIgnoreCase("pm") ? 12 : 0);
        }
        double seconds =
                time.group("s") == null ? 0 : Double.parseDouble(time.group("s").replace(',', '.'));
        String zone = time.group("zone");
        int offset = zone == null || Character.isLetter(zone.charAt(0))
                ? 0
                : ZoneOffset.of(zone).getTotalSeconds();
        return 1000 * (3600.0 * hour + 60 * Integer.parseInt(time.group("m")) - offset) + 1000 * seconds;
    }

    /** NaN for a unit that is not a length of time. */
    static double millisIn(String unit) {
        return switch (unit.strip().toLowerCase(Locale.ROOT)) {
            case "s", "sec", "second", "seconds" -> 1e3;
            case "min", "minute", "minutes" -> 6e4;
            case "h", "hr", "hrs", "hour", "hours" -> 36e5;
            case "d", "day", "days" -> DAY;
            case "wk", "week", "weeks" -> 7 * DAY;
            case "month", "months" -> 365.25 / 12 * DAY;
            case "y", "yr", "year", "years" -> 365.25 * DAY;
            default -> Double.NaN;
        };
    }
}

package dev.wearpath.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The mark before a number's decimals. The other mark, a space or an apostrophe may divide thousands. */
public enum Decimal {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final char other;
    private final Pattern grouped;

    Decimal(char mark, char other) {
        this.mark = mark;
        this.other = other;
        grouped = Pattern.compile(
                "[+-]?[1-9]\\d{0,2}([" + other + "'\u2019\\h])\\d{3}(?:\\1\\d{3}){0,5}(?:[" + mark + "]\\d*)?");
    }

    /** NaN unless the text is a number in this notation. */
    double parse(String cell) {
        String text = cell.replace('\u2212', '-');
        double plain = text.indexOf(other) < 0 ? Numbers.parse(text.replace(mark, '.')) : Double.NaN;
        if (!Double.isNaN(plain)) {
            return plain;
        }
        Matcher match = grouped.matcher(text);
        return match.matches() ? Numbers.parse(text.replace(match.group(1), "").replace(mark, '.')) : Double.NaN;
    }
}

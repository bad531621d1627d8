package dev.wearpath.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The mark before a number's decimals. The other mark, a space or an apostrophe may divide thousands. */
public enum DecimalMark {
    /** As in 1,250.5. */
    POINT('.', ','),
    /** As in 1.250,5. */
    COMMA(',', '.');

    private final char mark;
    private final char other;
    private final Pattern grouped;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        this.other = other;
        grouped = Pattern.compile(
                "[+-]?[1-9]\\d{0,2}([" + other + "'\u2019\\h])\\d{3}(?:\\1\\d{3}){0,5}(?:[" + mark + "]\\d*)?");
    }

    /** NaN unless the text is a number in this notation. */
    double parse(String cell) {
        String text = cell.replace('\u2212', '-');
        double number = text.indexOf(other) < 0 ? plain(text.replace(mark, '.')) : Double.NaN;
        if (!Double.isNaN(number)) {
            return number;
        }
        Matcher match = grouped.matcher(text);
        return match.matches() ? plain(text.replace(match.group(1), "").replace(mark, '.')) : Double.NaN;
    }

    /** Whether the text has a digit after at most a sign and a decimal mark. */
    static boolean beginsNumber(String text) {
        int at = !text.isEmpty() && "+-\u2212".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
        at += at < text.length() && ".,".indexOf(text.charAt(at)) >= 0 ? 1 : 0;
        return at < text.length() && Character.isDigit(text.charAt(at));
    }

    /** NaN unless the text is a finite decimal number. Java alone would also take 2d, 1f and 0x1p3. */
    static double plain(String text) {
        if (!beginsNumber(text)) {
            return Double.NaN;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
                return Double.NaN;
            }
        }
        try {
            double number = Double.parseDouble(text) + 0.0; // so that -0 equals 0
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}

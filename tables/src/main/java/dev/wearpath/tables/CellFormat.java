package dev.wearpath.tables;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a workbook's number stands for, which only its format tells. */
enum CellFormat {
    NUMBER,
    PERCENT,
    DATE,
    CLOCK;

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|standard");

    /** A time of day that is so many days long has a date behind it. */
    private static final int LONGEST_DURATION = 10_000;

    /** Built-in formats have only an id; 27 to 36 and 50 to 58 are East Asian dates. */
    static CellFormat of(@Nullable Integer builtIn, @Nullable String format) {
        int id = builtIn == null ? 0 : builtIn;
        String code = format == null
                ? ""
                : LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (id == 9 || id == 10 || code.contains("%")) {
            return PERCENT;
        }
        // As in 0.0 h, which some programs write without quotes; ss.00 has digits too.
        if (code.replaceAll("s\\]?\\.0+", "").matches(".*[0#].*")) {
            return NUMBER;
        }
        if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) {
            return CLOCK;
        }
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || code.matches(".*[dy].*")) {
            return DATE;
        }
        return code.matches(".*([hs]|\\[m).*") ? CLOCK : NUMBER;
    }

    /** The number as it is stored, a date in ISO form, or hours:minutes:seconds. */
    String text(BigDecimal number, boolean from1904) {
        double days = this == DATE || this == CLOCK ? number.doubleValue() : -1;
        if (days < 0 || days > 1e6) {
            return number.toString();
        }
        Duration span = Duration.ofMillis(Math.round(days * 86_400_000));
        if (this == DATE || days > LONGEST_DURATION) {
            LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            return origin.atStartOfDay().plus(span).toString();
        }
        return String.format(
                Locale.ROOT,
                "%d:%02d:%02d.%03d",
                span.toHours(),
                span.toMinutesPart(),
                span.toSecondsPart(),
                span.toMillisPart());
    }
}

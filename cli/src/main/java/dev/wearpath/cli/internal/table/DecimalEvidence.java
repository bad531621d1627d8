package dev.wearpath.cli.internal.table;

import dev.wearpath.InvalidInputException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Decides the decimal mark of a whole file from the cells that can be read only one way. */
final class DecimalEvidence {
    private record Seen(long line, String text) {}

    private @Nullable Seen point;
    private @Nullable Seen comma;
    private @Nullable Seen either;

    void add(long line, String text) {
        boolean hasComma = text.indexOf(',') >= 0;
        if (!hasComma && (point != null || text.indexOf('.') < 0)) {
            return;
        }
        boolean asPoint = !Double.isNaN(Decimal.POINT.parse(text));
        boolean asComma = !Double.isNaN(Decimal.COMMA.parse(text));
        if (asPoint && asComma) {
            either = either == null || (hasComma && !either.text().contains(",")) ? new Seen(line, text) : either;
        } else if (asPoint && point == null) {
            point = new Seen(line, text);
        } else if (asComma && comma == null) {
            comma = new Seen(line, text);
        }
    }

    void requireOneMark(Path file) {
        if (point != null && comma != null) {
            throw new InvalidInputException(
                    file + ":" + Math.max(point.line(), comma.line()),
                    "'" + point.text() + "' on line " + point.line() + " has a decimal point, but '" + comma.text()
                            + "' on line " + comma.line() + " has a decimal comma.",
                    "Write all numbers one way.");
        }
    }

    /** The mark. Some kinds of file settle that 1.250 has three decimals: there the point is usual. */
    Decimal decide(Path file, boolean pointIsUsual, String section) {
        requireOneMark(file);
        if (point == null && comma == null && either != null) {
            if (!pointIsUsual || either.text().contains(",")) {
                throw new InvalidInputException(
                        file + ":" + either.line(),
                        "'" + either.text() + "' is ambiguous: its mark may set off decimals or thousands.",
                        "Add 'decimal: point' or 'decimal: comma' to '" + section + "'.");
            }
        }
        return comma == null ? Decimal.POINT : Decimal.COMMA;
    }
}

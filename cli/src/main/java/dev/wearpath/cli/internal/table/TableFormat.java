package dev.wearpath.cli.internal.table;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What a study says about how a table is written; the rest is worked out from the file.
 *
 * @param timeUnit the study's, in which dates are counted; may be empty
 */
public record TableFormat(
        boolean wide, Optional<String> sheet, Optional<Charset> encoding, Optional<Decimal> decimal, String timeUnit) {
    /** Nothing said. */
    public static final TableFormat DEFAULT =
            new TableFormat(false, Optional.empty(), Optional.empty(), Optional.empty(), "");
}

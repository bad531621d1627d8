package dev.wearpath.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.wearpath.InvalidInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextRecordTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private double[] read(Path file, @Nullable String column, Optional<DecimalMark> decimal) {
        TableFormat unstated = TableFormat.DETECTED.keyPrefix("signals.records.");
        TableFormat table = decimal.map(unstated::decimal).orElse(unstated);
        return new RecordFormat(Optional.ofNullable(column), OptionalDouble.of(1), table)
                .read(file, "", notes::add)
                .values();
    }

    /** The rows of the body come three times, to outnumber those above. */
    private Path record(@Nullable String above, String body) throws IOException {
        String rows = (above == null ? "" : above + "\\") + (body + "\\").repeat(3);
        return Tables.write(folder, rows.replace('~', '\t'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                                        | 0,123\\-0,5               | 1 | 0.123 | -0.5
                                        | 1,02\\2                   |   | 1.02  | 2
            x                           | 1,25\\2,5                 | x | 1.25  | 2.5
                                        | 7,12\\8,-5                | 1 | 7     | 8
                                        | 7,12\\8,5                 | 2 | 12    | 5
            n,x                         | 7,12\\8,5                 | 1 | 7     | 8
                                        | 0,1 0,2\\0,3 0,4          | 1 | 0.1   | 0.3
                                        | 0.1, 0.2\\0.3, 0.4        | 2 | 0.2   | 0.4
                                        | 0.5;\\0.25;               |   | 0.5   | 0.25
                                        | "1,250"\\999.5            |   | 1250  | 999.5
                                        | 1;1.250\\2;999,5          | 2 | 1250  | 999.5
            Acceleration, raw (g)       | 0.5\\0.25                 |   | 0.5   | 0.25
            raw x                       | 0.5\\0.25                 | raw x | 0.5 | 0.25
            `# t (s)  x (g)`            | ` 0   0.5\\ 1   0.25`     | x (g) | 0.5 | 0.25
            Rate,25600\\t,x             | 0,0.5\\1,0.25             | 2 | 0.5   | 0.25
            Channel~X\\Rate~100\\t~X\\s~g | 0~0,5\\1~0,25           | x | 0.5   | 0.25
            sep=;\\t;x                  | 0;0,5\\1;0,25             | x | 0.5   | 0.25
            at,x                        | 2024-01-01 10:00:00,0.5\\2024-01-01 10:00:01,2 | 2 | 0.5 | 2
            """)
    void reads(@Nullable String above, String body, @Nullable String column, double a, double b) throws IOException {
        assertThat(read(record(above, body), column, Optional.empty())).containsExactly(a, b, a, b, a, b);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                | 1,123\\2,5        | 1 | one number or two. Set signals.records.decimal
                | 0,123\\-0,5       | 2 | one number or two
                | 1;1,250\\2;999    | 2 | '1,250' is ambiguous
                | 1;0.5\\2;0,5      | 2 | Write all numbers one way
                | 0.5\\oops\\0.7    |   | d.csv:2: 'oops' is not a number
                | 0.5\\\\0.7        |   | d.csv:2: A sample is missing
                | 1;\\2;0.5\\3;0.6  | 2 | d.csv:1: A sample is missing
                | 1;0.5\\2;0.6\\0.7 | 1 | d.csv:3: The row has 1 cell
                | 1;0.5             |   | has 2 columns
            t;x | 1;0.5             | y | no column 'y' among t, x
            x;x | 1;0.5             | x | Two columns are headed
            x   | 1;0.5             | x | 1 header over 2 columns
            """)
    void refuses(@Nullable String above, String body, @Nullable String column, String message) throws IOException {
        Path file = record(above, body);
        assertThatThrownBy(() -> read(file, column, Optional.empty())).hasMessageContaining(message);
    }

    @Test
    void theStudySettlesWhetherACommaDividesCells() throws IOException {
        Path file = record(null, "1,125");
        assertThat(read(file, "1", Optional.of(DecimalMark.COMMA))).containsExactly(1.125, 1.125, 1.125);
        assertThat(read(file, "1", Optional.of(DecimalMark.POINT))).containsExactly(1, 1, 1);
    }

    @Test
    void readsUtf16AndSheetsAndSaysWhatItLeavesOut() throws IOException {
        Path text = Files.writeString(
                folder.resolve("a.txt"), "Rig 2\r\nµ\r\n0.5\r\n1\r\n2\r\n3\r\nEnd\r\n", StandardCharsets.UTF_16);
        Path book = new Book()
                .sheet("Cover", "Rig 2")
                .sheet("Run", "t,x", "0,1.125", "1,2")
                .write(folder);

        assertThat(read(text, "µ", Optional.empty())).containsExactly(0.5, 1, 2, 3);
        assertThat(read(book, "x", Optional.empty())).containsExactly(1.125, 2);
        assertThat(String.join(" ", notes)).contains("above the samples", "below the samples", "left out: Cover");
    }

    @Property(seed = "1", tries = 200)
    void aDamagedRecordIsReadOrRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        char[] text = "t,x\n0,0.5\n1,-2\n2,3\n".toCharArray();
        String marks = ",;\t\n\"#-. e0";
        for (int n = random.nextInt(5); n >= 0; n--) {
            text[random.nextInt(text.length)] = marks.charAt(random.nextInt(marks.length()));
        }
        Path file = Files.writeString(Files.createTempFile("record", ".csv"), new String(text));
        Throwable thrown = catchThrowable(() -> read(file, random.nextBoolean() ? "x" : "1", Optional.empty()));
        Files.delete(file);
        assertThat(thrown == null || thrown instanceof InvalidInputException)
                .as("%s gave %s", new String(text), thrown)
                .isTrue();
    }
}

package dev.wearpath.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Words;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers, dates and stray rows are read rightly, with a note where a choice was made, or else refused. */
class NotationTest {
    @TempDir
    Path folder;

    /** The headers get the first delimiter that the rows have. */
    private Path table(String rows) throws IOException {
        String delimiter = rows.replaceFirst("[^,;~]*(.).*", "$1");
        return Tables.write(folder, (String.join(delimiter, "unit", "time", "wear") + "\\" + rows).replace('~', '\t'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,250,1.250\\a,500,2.125           | a 250=1.25 500=2.125 |
            a~1~1.250\\a~2~0.125               | a 1=1.25 2=0.125  |
            "a" , 1, "1.5"                     | a 1=1.5           |
            a~1~1.250\\a~2~2.125               | a 1=1.25 2=2.125  | set data.decimal to comma
            a;750;0,5\\a;1.000;1,250           | a 750=0.5 1000=1.25 | 1.250 is read as 1250
            a,750,0.5\\a,"1,000",1.250         | a 750=0.5 1000=1.25 | 1,250 is read as 1250
            a,1,1\\a,2,null\\a,3,--            | a 1=1 2=? 3=?     | 2 of the 3
            a,1,1\\a,2,-999                    | a 1=1 2=-999      | taken as real
            01,1,1\\1,2,2                      | 01 1=1, 1 2=2     | '01' and '1'
            a,1,1\\Average,1,1                 | a 1=1             | and the like are left out: line 3
            a,1,1\\* by hand, see log          | a 1=1             | left out: line 3
            "#1",1,1\\# oiled                  | #1 1=1            | left out: line 3
            a,31.12.23,0\\a,01.01.24,1         | a 0=0 24=1        | '31.12.23' is 2023-12-31
            a,28-Feb-24,0\\a,1-Mar-24,1        | a 0=0 48=1        | '28-Feb-24' is 2024-02-28
            a,2/28/24,0\\a,3/1/24 1:00 PM,1    | a 0=0 61=1        | '2/28/24' is 2024-02-28
            a;March 3, 2024;0\\a;Mar 4, 2024;1 | a 0=0 24=1        | is 2024-03-03
            a,2024-03-31T00:00+01:00,0\\a,2024-03-31T12:00+02:00,1 | a 0=0 11=1 | counted from
            a,8:00,0\\a,9:30,1                 | a 0=0 1.5=1       | counted from
            a,250:30,1                         | a 250.5=1         | ages
            """)
    void reads(String rows, String paths, @Nullable String note) throws IOException {
        LoadedData loaded = Tables.read(table(rows));
        assertThat(Tables.paths(loaded)).isEqualTo(paths);
        if (note == null) {
            assertThat(loaded.notes()).singleElement().asString().startsWith("Read from");
        } else {
            assertThat(Tables.notes(loaded)).contains(note);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a~750~1\\a~1.000~2                 | '1.000' is ambiguous
            a,750,0.5\\a,1.000,2               | '1.000' is ambiguous
            a;1;1.250                          | '1.250' is ambiguous
            a~1~1,250                          | Set data.decimal to point or comma
            a~1~1.1\\a~2~1,250\\a~3~1.4        | '1,250' is ambiguous
            a;1;1.5\\a;2;2,5                   | Write all numbers one way
            a,1,5%                             | Give the number alone
            a,1 h,5                            | Give the number alone
            a,1,1\\a;2;2                       | 1 cell under 3 headers
            a,1,1\\time,unit,wear\\2,3,1       | 'unit' is not a number
            a,1/2/2024,0\\a,1/3/2024,1         | Set data.dates
            a,24/02/28,0\\a,24/03/01,1         | Set data.dates
            a,13/2/2024,0\\a,2/14/2024,1       | in another order
            a,2024-02-28,0\\a,2024-02-30,1     | '2024-02-30' is not a date
            a,2024-01-01T10:00,0\\a,2024-01-01T12:00Z,1 | is written another way
            a,23:00,0\\a,1:00,1                | past midnight
            """)
    void refuses(String rows, String message) throws IOException {
        Path file = table(rows);
        assertThatThrownBy(() -> Tables.read(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"DAY_FIRST, POINT, a 0=0 744=1.25", "MONTH_FIRST, COMMA, a 0=0 24=1250"})
    void theStudySettlesWhatTheFileLeavesOpen(DateOrder order, DecimalMark decimal, String paths) throws IOException {
        TableFormat format = Tables.UNSTATED.decimal(decimal).dates(order);
        Path file = table("a;02/03/24;0\\a;02/04/24;1.250");
        assertThat(Tables.paths(Tables.read(file, format))).isEqualTo(paths);
    }

    @Test
    void headersMatchInAnyCaseOfAnyLanguage() throws IOException {
        Path file = Tables.write(folder, "sep=;\\UNİT;TIME;Wear\\a;1;2");
        assertThat(Tables.read(file).notes()).containsExactly("Read from d.csv: 1 unit and 1 reading.");
    }

    @Test
    void refusesATablePastALimit() {
        assertThatThrownBy(() -> Tables.read(table("a,1,1" + "\n".repeat(SizeLimit.ROWS.most))))
                .hasMessageContaining(Words.count(SizeLimit.ROWS.most) + " rows");
        assertThatThrownBy(() -> Tables.read(table("a,1,1" + ",".repeat(SizeLimit.COLUMNS.most))))
                .hasMessageContaining("16,384 columns");
        assertThatThrownBy(() -> Tables.read(table("a,1," + "1".repeat(SizeLimit.CELL_LENGTH.most + 1))))
                .hasMessageContaining("d.csv:2: A cell is past the limit of 32,767");
        assertThatThrownBy(() -> Tables.read(table("a,1" + ("," + "1".repeat(30_000)).repeat(17))))
                .hasMessageContaining("500,000 characters in a row");
    }
}

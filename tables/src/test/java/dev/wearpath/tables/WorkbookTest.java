package dev.wearpath.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String HEADERS = "unit,time,wear";

    @TempDir
    Path folder;

    private LoadedData read(String... rows) throws IOException {
        return Tables.read(new Book().sheet("A", rows).write(folder));
    }

    private static LoadedData read(Path file, String sheet) {
        return Tables.read(file, Tables.UNSTATED.sheet(sheet));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a,0,0 a,36,1.125                          | a 0=0 36=1.125 | 1 unit and 2 readings
            a,45000@date,0 a,45001.5@date,1           | a 0=0 36=1     | counted from each unit's first
            a,45000.25@span,0 a,45001.5@span,1        | a 0=0 30=1     | counted from each unit's first
            a,10@span,2 a,0.5@span,1                  | a 12=1 240=2   | taken as the units' ages
            a,0@hours,0 a,2.5@hours,1                 | a 0=0 2.5=1    | 2 readings
            a,45000,0 a,45001,1                       | a 45000=0 45001=1 | If they are dates
            a,1,0.05@percent                          | a 1=0.05       | 5% is 0.05: wear
            a,1,=1+1=2 a,2,#N/A a,3,'2.5              | a 1=2 2=? 3=2.5 | 1 of the 3
            a,1,1 .a,2,2                              | a 1=1 2=2      | hides are read all the same: line 3
            a,1,1 ,2,2 b,1,3 A2:A3                    | a 1=1 2=2, b 1=3 | 2 units
            a,1,1 a,2 C2:C3                           | a 1=1 2=?      | 1 of the 2
            ,h,mm a,1,1 Checked                       | a 1=1          | left out: lines 2, 4
            a,1,1 Total,,=C2=1                        | a 1=1          | totals, means and the like are left out: line 3
            a,1,1,,7                                  | a 1=1          | under no header are left out: line 2
            """)
    void readsCellsAsTheyAreStored(String rows, String paths, String note) throws IOException {
        LoadedData loaded = read((HEADERS + " " + rows).split(" ", -1));
        assertThat(Tables.paths(loaded)).isEqualTo(paths);
        assertThat(Tables.notes(loaded)).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a,1,=B2*2                          | holds the formula's value
            a,1,#DIV/0!                        | d.xlsx:2: column 3 (wear): '#DIV/0!' is not a number
            a,1,45000@date                     | '2023-03-15T00:00' is not a number
            a,45000@date,0 a,13/04/2023,1      | is written another way
            a,1,1 ,2,2                         | d.xlsx:3: column 1 (unit): The cell is empty
            """)
    void refusesACellWithoutAValue(String rows, String message) {
        assertThatThrownBy(() -> read((HEADERS + " " + rows).split(" ", -1))).hasMessageContaining(message);
    }

    @Test
    void countsDatesFrom1904WhereTheWorkbookDoes() throws IOException {
        // Day 0 is then 1904-01-01, which shows beside a date that was typed as text.
        Book book = new Book().from1904().sheet("A", HEADERS, "a,0@date,0", "a,1904-01-02,1");
        assertThat(Tables.paths(Tables.read(book.write(folder)))).isEqualTo("a 0=0 24=1");
    }

    @Test
    void takesTheSheetOnViewThatHasTheHeaders() throws IOException {
        Book book = new Book()
                .sheet("Cover", "Pump test")
                .sheet(".old", HEADERS, "a,1,9")
                .sheet("Run 1", "Lot 7", "", HEADERS, "a,1,1");
        LoadedData loaded = Tables.read(book.write(folder));
        assertThat(Tables.paths(loaded)).isEqualTo("a 1=1");
        assertThat(Tables.notes(loaded)).contains("'Run 1' is read", "left out: Cover, .old", "on line 3");

        Path file = book.sheet("Run 2", HEADERS, "a,1,2").write(folder);
        assertThatThrownBy(() -> Tables.read(file)).hasMessageContaining("data.sheet to one of: Run 1, Run 2");
        assertThat(Tables.paths(read(file, "run 2"))).isEqualTo("a 1=2");
        assertThat(Tables.notes(read(file, ".old"))).contains("left out: Cover, Run 1, Run 2");
        assertThatThrownBy(() -> read(file, "Run 3")).hasMessageContaining("no sheet 'Run 3'");
        assertThatThrownBy(() -> ColumnRoles.guess(file, TableFormat.DETECTED.keyPrefix("--")))
                .hasMessageContaining("--sheet to one of");
    }

    @Test
    void aGuessPassesOverCoversTitlesAndTotals() throws IOException {
        Path file = new Book()
                .sheet("Cover", "Unit,mm", "Time,10")
                .sheet(
                        "Data",
                        "Date,45000@date,By,JS",
                        "No.,Specimen,Hours,Gap",
                        ",,h,mm",
                        "1,a,0,0",
                        "2,,5,0.4",
                        "3,,9,0.9",
                        "4,b,0,0",
                        "5,,5,0.6",
                        "6,,9,1.1",
                        "Mean,,,0.5",
                        "B4:B6",
                        "B7:B9")
                .write(folder);
        ColumnRoles roles = ColumnRoles.guess(file, TableFormat.DETECTED);

        assertThat(roles.sheet()).contains("Data");
        assertThat(roles.unit()).contains("Specimen");
        assertThat(roles.time()).isEqualTo("Hours");
        assertThat(roles.timeUnit()).isEmpty();
        assertThat(Arrays.stream(ColumnRoles.Role.values()).flatMap(role -> roles.with(role).stream()))
                .containsExactlyInAnyOrder(
                        new ColumnRoles.Guess("No.", ColumnRoles.Role.OTHER, 1, 2),
                        new ColumnRoles.Guess("Gap", ColumnRoles.Role.INDICATOR, 0, 1));
        assertThat(roles.dryRun().notes()).contains("Read from d.xlsx: 2 units and 6 readings.");
    }

    @Test
    void refusesAWorkbookThatUnpacksPastTheLimit() throws IOException {
        Book book = new Book();
        String megabyte = " ".repeat(1_000_000);
        IntStream.rangeClosed(0, 100).forEach(i -> book.xml("S" + i, megabyte));
        Path file = book.write(folder);
        assertThatThrownBy(() -> Tables.read(file)).hasMessageContaining("limit of 100 MB");
    }

    @Test
    void aDamagedWorkbookIsReadOrRefused() throws IOException {
        Path file = new Book().sheet("A", HEADERS, "a,0,0", "a,1,1.5").write(folder);
        byte[] sound = Files.readAllBytes(file);
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 100; i++) {
            byte[] bytes = sound.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            try {
                assertThat(Tables.paths(Tables.read(Files.write(file, bytes)))).startsWith("a ");
            } catch (InvalidInputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}

package dev.wearpath.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.InvalidInputException;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.Loading;
import dev.wearpath.model.StressLevels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongLayoutTest {
    private static final String HEADER = "unit,time,temp,wear\n";

    private static LoadedData read(Path file) {
        return Tables.source(file).stress(Tables.HEAT, "temp").build().read();
    }

    private static LoadedData read(Path folder, String text) throws IOException {
        return read(Files.writeString(folder.resolve("d.csv"), text));
    }

    private static StressLevels at(double temperature) {
        return StressLevels.of("temperature", temperature);
    }

    @Test
    void aRowsStressWasHeldSinceTheRowBefore(@TempDir Path folder) throws IOException {
        LoadedData loaded = read(folder, HEADER + "a,0,25,0\na,1,90,1\na,2,90,\na,4,60,3\nb,0,,0\nb,3,90,1\n");
        List<UnitPath> units = loaded.data().units();

        assertThat(units.get(0).loading().steps())
                .containsExactly(new Loading.Step(2, at(90)), new Loading.Step(4, at(60)));
        assertThat(units.get(1).loading()).isEqualTo(Loading.constant(at(90)));
        assertThat(units.get(0).hasReading(0, 2)).isFalse();
        assertThat(loaded.summary()).isEqualTo(new LoadedData.Summary(folder.resolve("d.csv"), 2, 5, 4));
        assertThat(Tables.notes(loaded)).contains("2 units and 5 readings, at temperature 60, 90.", "1 of the 6");
    }

    @Test
    void takesWhatSpreadsheetsAdd(@TempDir Path folder) throws IOException {
        LoadedData loaded = read(
                folder, "\uFEFFunit, time,temp,wear,by\r\n\"a, 1\", 1 ,90,1.5E-1,x\r\n,,,,\r\n\r\nspare,0,90,0,y\r\n");

        assertThat(loaded.data().units()).extracting(UnitPath::id).containsExactly("a, 1");
        assertThat(loaded.data().units().get(0).reading(0, 0)).isEqualTo(0.15);
        assertThat(Tables.notes(loaded)).contains("not used: by.", "left out: spare");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a,2,90,2.1x | d.csv:4: column 4 (wear): '2.1x' is not a number.
            a,2,90,2d   | d.csv:4: column 4 (wear): '2d' is not a number.
            a,2,NaN,2   | d.csv:4: column 3 (temp): 'NaN' is not a number.
            a,-2,90,2   | d.csv:4: column 2 (time): The time is negative.
            a,2,,2      | d.csv:4: column 3 (temp): The cell is empty.
            a,2,-300,2  | d.csv:4: column 3 (temp): The level -300 of temperature is not above absolute zero.
            ,2,90,2     | d.csv:4: column 1 (unit): The cell is empty.
            a,2,90,2,5  | d.csv:4: The row has 5 cells under 4 headers.
            a,2,90      | d.csv:4: The row has 3 cells under 4 headers.
            a,1.0,90,2  | d.csv:4: Unit a has a second row at time 1; the first is on line 2.
            """)
    void refusesABadRowAtItsLine(String row, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> read(folder, HEADER + "a,1,90,1\n\n" + row + "\n"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.problems()).hasSize(1))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            unit,time,temp,mm a,1,90,1          | Set indicators.wear.column to one of the headers: unit, time, temp, mm.
            unit,time,temp,wear,wear a,1,90,1,2 | Two columns are headed 'wear'.
            unit,time,temp,wear                 | no readings after time 0
            unit,time,temp,wear a,1,90,         | The column 'wear'
            ""                                  | is empty
            """)
    void refusesATableThatLacksWhatTheStudyNames(String rows, String message, @TempDir Path folder) {
        assertThatThrownBy(() -> read(folder, rows.replace(' ', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void notesAnotherEncodingDeepInTheFile(@TempDir Path folder) throws IOException {
        String text = HEADER + "\n".repeat(50_000) + "é,1,90,1\n";
        Path file = Files.writeString(folder.resolve("d.csv"), text, StandardCharsets.ISO_8859_1);

        LoadedData loaded = read(file);
        assertThat(loaded.data().units()).extracting(UnitPath::id).containsExactly("é");
        assertThat(Tables.notes(loaded)).contains("windows-1252");
    }

    @Test
    void anOpenQuotationMarkHidesNoRows(@TempDir Path folder) throws IOException {
        String text = "unit,time,temp,wear,remark\na,1,90,1,\"loose\nbolt\"\na,2,90,2,\n";

        assertThat(read(folder, text).summary().readings()).isEqualTo(2);
        assertThatThrownBy(() -> read(folder, text.replace("bolt\"", "bolt")))
                .hasMessageContaining("d.csv:2: A quoted cell runs on");
    }

    @Test
    void countsFaultsPastTheFirstTwenty(@TempDir Path folder) {
        assertThatThrownBy(() -> read(folder, HEADER + "a,x,90,1\n".repeat(100)))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.problems()).hasSize(21))
                .hasMessageContaining("100 faults");
    }

    @Property(seed = "1", tries = 30)
    void rowsMayComeInAnyOrderAndLikeUnitsShareTheirParts(@ForAll long seed) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (int unit = 1; unit <= 3; unit++) {
            for (int time = 0; time < 10; time++) {
                rows.add(new Row(0, List.of("" + unit, "" + time, time <= 5 ? "60" : "90", "" + (100 * unit + time))));
            }
        }
        Collections.shuffle(rows, new Random(seed));
        rows.add(0, new Row(0, List.of("unit", "time", "temp", "wear")));

        Path file = Files.createTempFile("rows", ".csv");
        Files.write(
                file, rows.stream().map(row -> String.join(",", row.cells())).toList());
        List<UnitPath> units = read(file).data().units();
        Files.delete(file);

        assertThat(units).hasSize(3);
        assertThat(units.get(0).loading().steps())
                .containsExactly(new Loading.Step(5, at(60)), new Loading.Step(9, at(90)));
        for (UnitPath unit : units) {
            assertThat(unit.schedule()).isSameAs(units.get(0).schedule());
            assertThat(unit.loading()).isSameAs(units.get(0).loading());
            for (int k = 0; k < 10; k++) {
                assertThat(unit.schedule().time(k)).isEqualTo(k);
                assertThat(unit.reading(0, k)).isEqualTo(100 * Integer.parseInt(unit.id()) + k);
            }
        }
    }
}

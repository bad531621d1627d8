package dev.wearpath.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideLayoutTest {
    @TempDir
    Path folder;

    private LoadedData read(String rows, String... ignored) throws IOException {
        return Tables.source(Tables.write(folder, rows))
                .wide(List.of(ignored))
                .build()
                .read();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            time,a,b\\0,0,0\\2,1,3                             | read as units: a, b.
            Lot 7\\a; Time ;b\\1,0;2;3\\0;0;0                  | decimal commas
            time,a,b,Mean (mm),Std dev\\0,0,0,0,0\\2,1,3,2,1   | not used: Mean (mm), Std dev.
            time,by,a,b,spare\\0,JS,0,0,\\2,AB,1,3,            | not used: by, spare.
            time,day,a,b\\0,2024-01-01,0,0\\2,2024-01-02,1,3   | not used: day.
            time,a,b\\0,0,0\\2,1,3\\Max,1,3                    | left out: line 4
            """)
    void readsEachUnitsColumn(String rows, String note) throws IOException {
        LoadedData loaded = read(rows);
        assertThat(Tables.paths(loaded)).isEqualTo("a 0=0 2=1, b 0=0 2=3");
        assertThat(Tables.notes(loaded)).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            time,a,a\\1,1,2                  | Two columns are headed 'a'
            time,a,\\1,1,2                   | Column 3 has no header
            time,a\\1,1\\1,2                 | a second row at time 1
            time,a,b\\1,1,2\\time,c,d\\2,1,2 | 'time' is not a number
            time,a,b\\1,1,2\\2,broke,3       | 'broke' is not a number
            time,a\\1,x                      | no column of readings
            """)
    void refuses(String rows, String message) {
        assertThatThrownBy(() -> read(rows)).hasMessageContaining(message);
    }

    @Test
    void eachUnitsDatesCountFromItsOwnFirstReading() throws IOException {
        assertThat(Tables.paths(read("time,a,b\\2024-01-01,0,\\2024-01-02,1,0\\2024-01-04,,2")))
                .isEqualTo("a 0=0 24=1 72=?, b 0=0 48=2");
    }

    @Test
    void aStressHoldsForAllUnitsAndOtherColumnsCanBeIgnored() throws IOException {
        Path file = Tables.write(folder, "time,temp,room,a,b\\0,,21,0,0\\1,60,22,1,2\\2,90,20,3,4");
        LoadedData loaded = Tables.source(file)
                .wide(List.of("Room"))
                .stress(Tables.HEAT, "temp")
                .build()
                .read();

        assertThat(loaded.notes()).contains("Read from d.csv: 2 units and 6 readings, at temperature 60, 90.");
        assertThat(loaded.data().units())
                .allSatisfy(unit -> assertThat(unit.loading().steps()).hasSize(2));
        assertThatThrownBy(() -> read("time,a\\1,1", "room")).hasMessageContaining("no column 'room'");
    }
}

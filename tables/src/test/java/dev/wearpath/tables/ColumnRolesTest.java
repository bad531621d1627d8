package dev.wearpath.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table is read in a line, with a model or with none. */
class ColumnRolesTest {
    private static final String PATHS = "a 0=0 1=1 2=2.5, b 0=0 1=3 2=5";

    @TempDir
    Path folder;

    @Test
    void byAModelsNames() throws IOException {
        DegradationModel model = DegradationModel.builder()
                .stress(Tables.HEAT)
                .indicator(Indicator.wiener("wear").threshold(9))
                .build();
        Path file = new Book()
                .sheet(
                        "A",
                        "unit,time,temperature,wear",
                        "a,0,60,0",
                        "a,1,60,1",
                        "a,2,60,2.5",
                        "b,0,90,0",
                        "b,1,90,3",
                        "b,2,90,5")
                .write(folder);

        assertThat(Tables.paths(DataSource.of(file, model).read())).isEqualTo(PATHS);
        assertThatThrownBy(() -> DataSource.builder(file).build()).hasMessageContaining("No indicator");
    }

    @Test
    void byGuessesAtALongTable() throws IOException {
        Path file = Tables.write(
                folder,
                "Serial,Hours,Temp,Wear,By\\a,0,60,0,x\\a,1,60,1,x\\a,2,60,2.5,x\\b,0,90,0,x\\b,1,90,3,x\\b,2,90,5,x");
        ColumnRoles roles = ColumnRoles.guess(file, TableFormat.DETECTED);

        assertThat(roles.unit()).contains("Serial");
        assertThat(roles.with(ColumnRoles.Role.STRESS))
                .extracting(ColumnRoles.Guess::header)
                .containsExactly("Temp");
        assertThat(Tables.paths(roles.source().read())).isEqualTo(PATHS);
    }

    @Test
    void byGuessesAtAWideTable() throws IOException {
        Path file = Tables.write(folder, "Days,a,b,Mean\\0,0,0,0\\1,1,3,2\\2,2.5,5,3.75");
        ColumnRoles roles = ColumnRoles.guess(file, TableFormat.DETECTED);

        assertThat(roles.ignored()).containsExactly("Mean");
        assertThat(Tables.paths(roles.source().read())).isEqualTo(PATHS);
    }
}

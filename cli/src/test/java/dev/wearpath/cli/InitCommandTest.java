package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a table to a study that runs. */
class InitCommandTest {
    @TempDir
    Path folder;

    @Test
    void theStudyIsRefusedAtItsBlanksAndThenFitsAsOneWrittenByHand() throws IOException {
        String said = Outcome.of("init", "../examples/brake-simulated.csv", "--out", folder)
                .text();
        Path study = folder.resolve("study.yaml");
        assertThat(Outcome.of("run", study).refusal().lines())
                .hasSize(3)
                .allSatisfy(line -> assertThat(said).contains("line " + line.replaceAll(".*yaml:(\\d+):.*", "$1,")));
        Files.writeString(
                study,
                Files.readString(study)
                        .replace(" use: ", " use: 80")
                        .replaceFirst("threshold: ", "threshold: -90")
                        .replace("threshold:  ", "threshold: 30"));
        var byHand = Outcome.of("fit", Outcome.BRAKE, "--json", "--set", "unit_effect=none")
                .json();
        assertThat(Outcome.cell(Outcome.of("fit", study, "--json").json().get("estimates"), "B10", "value"))
                .isEqualTo(Outcome.cell(byHand.get("estimates"), "B10", "value"));
    }

    @Test
    void stepsAreAStressAndACoarseGaugeIsNot() throws IOException {
        StringBuilder table = new StringBuilder("Serial,Hours,Temp. (K),Gap: mm,Volts,Remark\n");
        Random random = new Random(1);
        for (int unit = 0; unit < 6; unit++) {
            double gap = 0;
            for (int time = 0; time <= 20; time++) {
                table.append("U" + unit + "," + time + "," + (time <= 10 ? 350 : 380) + "," + (int) gap + ",5,ok\n");
                gap += random.nextDouble() * 0.7;
            }
        }
        Path study = starter("a #1.csv", table);
        assertThat(Files.readString(study)).contains("unit: K", "Left out: Volts", "Left out: Remark");
        assertThat(Outcome.of("fit", study, "--set", "stresses.temp.use=300", "--set", "indicators.gap_mm.threshold=9")
                        .text())
                .contains("gap_mm.temp");
    }

    @Test
    void theStraightStarterWarnsOfPathsThatBend() throws IOException {
        StringBuilder table = new StringBuilder("unit,time,wear\n");
        Random random = new Random(1);
        for (int unit = 0; unit < 12; unit++) {
            double noise = 0;
            for (int time = 0; time <= 10; time++) {
                table.append("U" + unit + "," + time + "," + (Math.sqrt(time) + noise) + "\n");
                noise += 0.1 * random.nextGaussian();
            }
        }
        Path study = starter("d.csv", table);
        Files.writeString(study, Files.readString(study).replace("threshold: ", "threshold: 9"));
        assertThat(Outcome.of("fit", study).text()).contains("Take care", "wear changes more slowly");
        assertThat(Outcome.of("fit", study, "--set", "indicators.wear.time_scale=power")
                        .text())
                .doesNotContain("Late in the test");
    }

    @Test
    void specimensThatAreReadOnceAreUnits() throws IOException {
        StringBuilder table = new StringBuilder("specimen,weeks,Oven [K],strength\n");
        Random random = new Random(1);
        for (int i = 0; i < 24; i++) {
            table.append(
                    i + "," + (1 + i % 3) + "," + (i < 12 ? 330 : 350) + "," + (80 - 9 * random.nextDouble()) + "\n");
        }
        Path study = starter("d.csv", table);
        assertThat(Files.readString(study))
                .contains("unit: specimen", "\ntime_unit: week", "law: arrhenius", "unit: K");
    }

    @Test
    void aWideTableWithDatesAndDecimalCommasRuns() throws IOException {
        Path data = Files.writeString(folder.resolve("wide.csv"), """
                Bench 4
                Datum;Unit 1;Unit 2
                2024-03-01;0,1;0,2
                2024-03-02;1,2;0,9
                2024-03-03;2,1;2,3
                2024-03-04;3,1;3,2
                """);
        Outcome.of("init", data, "--out", folder).text();
        Outcome fit = Outcome.of("fit", folder.resolve("study.yaml"), "--json", "--set", "indicators.wear.threshold=9");
        assertThat(Outcome.cell(fit.json().get("estimates"), "wear.rate", "value"))
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void whatTheTableLeavesOpenIsABlankToFillIn() throws IOException {
        Path data = Files.writeString(folder.resolve("wide.csv"), """
                Date;Ambient;101;102;Mean
                01/03/2024;21;1,000;1,000;1,000
                02/03/2024;23;2,100;1,900;2,000
                03/03/2024;20;2,900;3,100;3,000
                """);
        assertThat(Outcome.of("init", data, "--out", folder).text()).contains("point or comma", "day-first");
        Path study = folder.resolve("study.yaml");
        Files.writeString(
                study,
                Files.readString(study)
                        .replace("threshold: ", "threshold: 9")
                        .replace("decimal: ", "decimal: comma")
                        .replace("dates: ", "dates: day-first"));
        assertThat(Outcome.cell(Outcome.of("fit", study, "--json").json().get("estimates"), "wear.rate", "value"))
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void theTablesFaultsAreToldAtOnce() throws IOException {
        Path data =
                Files.writeString(folder.resolve("d.csv"), "unit,time,w\na,0,0\na,1,1.x\na,2,2\nb,0,0\nb,1,1\nb,2,3\n");
        assertThat(Outcome.of("init", data, "--out", folder).text()).contains("d.csv:3", "'1.x' is not a number");
    }

    @Test
    void nothingIsReplaced() throws IOException {
        Path study = folder.resolve("mine.yaml");
        Outcome.of("init", "--out", study).text();
        assertThat(Files.readAllLines(study).get(0)).startsWith("#").endsWith("docs/study.schema.json");
        assertThat(Outcome.of("run", study).refusal()).contains("temperature.use", "wear.threshold", "data.file");
        Files.writeString(study, "mine");
        assertThat(Outcome.of("init", "--out", study).refusal()).contains("exists");
        assertThat(study).hasContent("mine");
    }

    @Test
    void aFileWithoutReadingsGivesNoStudy() throws IOException {
        Path data = Files.writeString(folder.resolve("empty.csv"), "unit,time,wear\n");
        assertThat(Outcome.of("init", data, "--out", folder).refusal()).contains("empty.csv");
        assertThat(folder.resolve("study.yaml")).doesNotExist();
    }

    @Test
    void theShellCanCompleteCommandsAndFlags() {
        assertThat(Outcome.of("generate-completion").text()).contains("_picocli_wearpath_init", "--threads");
    }

    private Path starter(String name, CharSequence table) throws IOException {
        Outcome.of("init", Files.writeString(folder.resolve(name), table), "--out", folder)
                .text();
        return folder.resolve("study.yaml");
    }
}

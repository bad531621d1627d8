package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesCommandTest {
    private static final int SAMPLES = 512;

    /** Mean 1, variance 2, and 1000/16 Hz. */
    private static double tone(int i) {
        return 1 + 2 * Math.sin(2 * Math.PI * i / 16);
    }

    private static String lines(IntFunction<String> line) {
        return IntStream.range(0, SAMPLES).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static Path study(Path folder, String rows, String keys) throws IOException {
        Files.writeString(folder.resolve("records.csv"), "unit,time,file\n" + rows);
        return Files.writeString(
                folder.resolve("s.yaml"),
                "version: 1\nsignals: {manifest: records.csv, sample_rate: 1000, denoise: false, " + keys + "}\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "   "})
    void readsEachDelimiterWithOrWithoutAHeader(String gap, @TempDir Path folder) throws IOException {
        String body = lines(i -> i + gap + tone(i));
        Files.writeString(folder.resolve("a.txt"), gap.equals(";") ? body.replace('.', ',') : body);
        Files.writeString(folder.resolve("b.txt"), "t" + gap + "x\n" + body);
        JsonNode result = Outcome.of("features", study(folder, "1,0,a.txt\n1,1,b.txt\n", "column: 2"), "--json")
                .json();
        assertThat(result.get("readings")).hasSize(2).allSatisfy(row -> {
            assertThat(row.get("mean").asDouble()).isCloseTo(1, within(1e-12));
            assertThat(row.get("variance").asDouble()).isCloseTo(2, within(1e-12));
        });
        assertThat(result.get("ranking")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "start"})
    void aRecordWithAFaultyTimeIsNotTakenForARemark(String time, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.txt"), lines(i -> "" + tone(i)));
        Path study = study(folder, "M," + time + ",a.txt\nM,1,a.txt\n", "column: 1");
        assertThat(Outcome.of("features", study).refusal()).contains("records.csv:2: column 2 (time)");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void readsAChannelOfAWavFile(int width, @TempDir Path folder) throws IOException {
        byte[] bytes = new byte[SAMPLES * 2 * width];
        for (int i = 0; i < SAMPLES; i++) {
            // The second channel's top byte: a square wave between 1/4 and -1/2.
            bytes[(2 * i + 2) * width - 1] = (byte) (i % 16 < 8 ? 32 : -64);
        }
        AudioFormat format = new AudioFormat(1000, 8 * width, 2, true, false);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(bytes), format, SAMPLES),
                AudioFileFormat.Type.WAVE,
                folder.resolve("a.wav").toFile());
        Path study = study(folder, "1,0,a.wav\n", "column: 2");
        JsonNode row = Outcome.of("features", study, "--json").json().at("/readings/0");
        assertThat(row.get("mean").asDouble()).isCloseTo(-0.125, within(1e-12));
        assertThat(row.get("variance").asDouble()).isCloseTo(0.375 * 0.375, within(1e-12));
        assertThat(Outcome.of("features", study, "--set", "signals.sample_rate=2000")
                        .refusal())
                .contains("1000 Hz, not 2000 Hz");
    }

    @Test
    void listsEveryFaultAtOnce(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("short.csv"), "1\n2\n");
        Files.writeString(folder.resolve("flat.csv"), lines(i -> "3"));
        Files.writeString(folder.resolve("word.csv"), lines(i -> i == 6 ? "oops" : "" + tone(i)));
        Files.writeString(folder.resolve("nan.csv"), lines(i -> i == 0 ? "NaN" : "" + tone(i)));
        String rows = "1,0,gone.csv\n1,1,short.csv\n1,2,flat.csv\n1,3,word.csv\n1,4,nan.csv\n1,x,nan.csv\n";
        assertThat(Outcome.of("features", study(folder, rows, "column: 1")).refusal())
                .contains("records.csv:2", "gone.csv", "short.csv", "flat.csv", "word.csv:7", "nan.csv:1")
                .contains("records.csv:7");
    }

    private static Path wearing(Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder();
        for (int unit = 1; unit <= 3; unit++) {
            double size = 1;
            for (int time = 0; time < 16; time++) {
                double now = size;
                String name = unit + "-" + time + ".csv";
                Files.writeString(folder.resolve(name), lines(i -> "" + (now * tone(i) + 0.1 * random.nextGaussian())));
                rows.append(unit + "," + time + "," + name + "\n");
                size += 0.05 + 0.015 * random.nextGaussian();
            }
        }
        return study(folder, rows.toString(), "column: 1");
    }

    @Test
    void runGivesWhatFitGivesOnTheStudyItWrites(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out");
        JsonNode run = Outcome.of(
                        "run",
                        wearing(folder),
                        "--json",
                        "--interval",
                        "wald",
                        "--out",
                        out,
                        "--set",
                        "signals.failed=[3]",
                        "--set",
                        "selection.above=0.97")
                .json();
        JsonNode fit = Outcome.of("fit", out.resolve("study.yaml"), "--json", "--interval", "wald")
                .json();
        assertThat(fit.get("log_likelihood").isNumber()).isTrue();
        assertThat(run.at("/fit/log_likelihood")).isEqualTo(fit.get("log_likelihood"));
        double least = run.at("/copulas/families").findValues("aic").stream()
                .mapToDouble(JsonNode::asDouble)
                .min()
                .orElseThrow();
        assertThat(fit.get("aic").asDouble()).isCloseTo(least, within(1e-6));
        assertThat(Files.readString(out.resolve("report.html"))).contains("Trends", "Ranking");
    }

    @Test
    void saysWhichThresholdsAreMissing(@TempDir Path folder) throws IOException {
        Path study = wearing(folder);
        Path out = folder.resolve("out");
        assertThat(Outcome.of("features", study, "--out", out).text()).contains("signals.failed");
        assertThat(Outcome.of("fit", out.resolve("study.yaml")).refusal()).contains("indicators.variance", "threshold");
        assertThat(Outcome.of("run", study, "--json").refusal()).contains("variance", "signals.failed");
        assertThat(Outcome.of("fit", study).refusal()).contains("features --out");
        assertThat(Outcome.of("features", study, "--set", "signals.failed=[9]").refusal())
                .contains("signals.failed");
        assertThat(Outcome.of("features", study, "--set", "indicators.crst.threshold=1")
                        .refusal())
                .contains("crest");
    }

    @Test
    void ranksTheIndicatorsOfData() throws IOException {
        assertThat(Outcome.of("features", "../examples/motor-copula.yaml", "--json")
                        .json()
                        .get("ranking"))
                .hasSize(3);
    }
}

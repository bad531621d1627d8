package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeCommandTest {
    private static final String PRINTED = "../examples/brake-tree.yaml";
    private static final String WIENER = "../examples/brake-tree-wiener.yaml";

    private static double unreliability(Object... arguments) throws IOException {
        return Outcome.of(arguments).json().get("unreliability").doubleValue();
    }

    @Test
    void thePrintedBrakeIsThreeRatesInSeries() throws IOException {
        JsonNode tree = Outcome.of("run", PRINTED, "--json").json().get("tree");
        assertThat(tree.get("unreliability").doubleValue()).isCloseTo(-Math.expm1(-0.034), within(1e-12));
        assertThat(tree.get("importance").findValuesAsText("event")).containsExactly("X4", "X3", "X2", "X1");
        assertThat(Outcome.of("life", PRINTED).refusal()).contains("only a tree");
    }

    @Test
    void evidenceTakesACauseAway() throws IOException {
        assertThat(unreliability("tree", PRINTED, "--json", "--time", 500, "--set", "tree.evidence={X4: survived}"))
                .isCloseTo(-Math.expm1(-0.01), within(1e-12));
    }

    @Test
    void aFittedLeafHasTheLifeOfItsIndicatorAndIsWrittenBack(@TempDir Path folder) throws IOException {
        JsonNode life =
                Outcome.of("life", WIENER, "--json", "--set", "targets=[F(50)]").json();
        double magnet = life.findValue("value").doubleValue();
        double system = unreliability("tree", WIENER, "--json", "--out", folder);
        assertThat(system).isCloseTo(1 - (1 - magnet) * Math.exp(-50 * 0.016667), within(1e-9));
        assertThat(unreliability("tree", folder.resolve("study.yaml"), "--json"))
                .isCloseTo(system, within(1e-12));
    }

    @Test
    void aLeafAtAnotherStressHasTheLifeAtThatStress() throws IOException {
        String tree =
                "tree={top: A, horizon: 300, intervals: 3, events: {A: {indicator: torque, at: {temperature: 120}}}}";
        JsonNode life = Outcome.of(
                        "life",
                        Outcome.BRAKE_TRUTH,
                        "--json",
                        "--at",
                        "temperature=120",
                        "--set",
                        "targets=[torque.F(300)]")
                .json();
        double hot = unreliability("tree", Outcome.BRAKE_TRUTH, "--json", "--set", tree);
        assertThat(hot).isCloseTo(life.findValue("value").doubleValue(), withinPercentage(1e-3));
        assertThat(unreliability("tree", Outcome.BRAKE_TRUTH, "--json", "--set", tree.replace("120", "80")))
                .isLessThan(hot / 2);
    }

    @Test
    void rulesTellDegreesApart(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.yaml"), """
                version: 1
                tree:
                  top: Y
                  horizon: 1
                  intervals: 2
                  events:
                    A: {probability: 0.4, degrees: {0.5: 0.75, 1: 0.25}}
                  gates:
                    Y:
                      inputs: [A]
                      rules:
                        - {when: [{degree: 0.5}], then: {2: 0.2, survives: 0.8}}
                        - {when: [1], then: [{state: 1, degree: 0.5}]}
                        - {when: [any], then: survives}
                """);
        assertThat(unreliability("tree", file, "--json")).isCloseTo(0.4 * (0.75 * 0.2 + 0.25), within(1e-12));
    }

    @Test
    void readsGalileoFromWindowsAndWritesItAsAStudy(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.DFT"),
                Character.toString(0xFEFF)
                        + "toplevel \"<a> //b\"; // top\r\n/* two\r\nlines */ \"<a> //b\" csp P S;\r\n"
                        + "P lambda = 1;S lambda=1 dorm=0.5;\r\n");
        Path out = folder.resolve("out");
        double found = unreliability("tree", file, "--time", 2, "--json", "--out", out);
        assertThat(found).isCloseTo(1 - 3 * Math.exp(-2), withinPercentage(0.5));
        assertThat(unreliability("tree", out.resolve("study.yaml"), "--json")).isEqualTo(found);
        assertThat(Files.readString(out.resolve("report.html"))).contains("<title>&lt;a&gt; //b</title>");
        assertThat(Outcome.of("tree", file).refusal()).contains("--time");
    }

    @Test
    void aLargeTreeIsCutWithANote(@TempDir Path folder) throws IOException {
        String names = IntStream.range(0, 30).mapToObj(i -> " e" + i).collect(Collectors.joining());
        Path file = Files.writeString(
                folder.resolve("a.dft"),
                "toplevel T; T vot30" + names + ";" + names.replaceAll("e\\d+", "$0 prob=0.9;"));
        assertThat(unreliability("tree", file, "--time", 1, "--json", "--out", folder.resolve("out")))
                .isCloseTo(Math.pow(0.9, 30), within(1e-12));
        assertThat(Files.readString(folder.resolve("out/report.html"))).contains("18 more", "too large to draw");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            T por A B;                    | 'por'
            T or A C;                     | no event C
            T or A T;                     | feeds itself
            T 2of3 A B;                   | has 2 inputs
            T lambda=1 repair=2;          | 'repair'
            T lambda=fast;                | 'fast' is not a number
            T prob=2;                     | from 0 to 1
            A lambda=2;                   | defined on line 2
            T or "A B;                    | quote
            T or A B                      | ';'
            """)
    void refusesGalileoWithTheLine(String line, String words, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.dft"), "toplevel T;\r\nA lambda=1;\r\nB lambda=1;\r\n" + line);
        assertThat(Outcome.of("tree", file, "--time", 1).refusal()).contains("a.dft:4", words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            exponential: 4.0e-6 | exponentail: 1             | 13 | Did you mean 'exponential'
            exponential: 4.0e-6 | indicator: wear            | 13 | no indicators
            exponential: 4.0e-6 | probability: 1, at: {a: 1} | 13 | Only an indicator
            then: 2             | then: {1: 0.5, 2: 0.4}     | 22 | sum to 0.9
            then: 2             | then: 6                    | 22 | no state 6
            [any, 3]            | [3]                        | 23 | has 2 inputs
            [any, 3]            | [1, 3]                     | 18 | rule
            [X3, X4]            | [X3, X5]                   | 26 | no event X5
            """)
    void refusesAStudyWithTheLine(String from, String to, int line, String words, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.yaml"), Files.readString(Path.of(PRINTED)).replace(from, to));
        assertThat(Outcome.of("tree", file).refusal()).contains("a.yaml:" + line, words);
    }
}

package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An ordinary file gives a clean one's result, and a damaged one a result or a refusal. */
class UsersFilesTest {
    private static final String STUDY = "version: 1\ntime_unit: day\nindicators: {w: {threshold: 10}}\ndata: d.csv\n";
    private static final String TABLE = "unit,time,w\na,0,0\na,2,1.1\na,5,2.9\nb,0,0\nb,2,0.7\nb,5,2.1\n";
    private static final List<String> JUNK =
            List.of("", "\"", ",", ";", "\n", "\t", ":", "{", "]", "-", "#", "1e999", "é", "\0", "NaN", "*", " ", "0");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Wear test\n\nUnit ; TIME;w\na;0;0\na;2;1,1\na;5;2,9\nb;0;0\nb;2;0,7\nb;5;2,1\n",
                "unit\ttime\tw\nb\t5\t2.1\na\t0\t0\na\t2\tn/a\na\t5\t2.9\nb\t0\t0\nb\t2\t0.7\n",
                "unit,time,w\na,2024-02-28,0\na,2024-03-01,1.1\na,2024-03-04,2.9\nb,2024-04-01,0\nb,2024-04-06,2.1\n",
                "unit,time,w\na,28/02/2024,0\na,01/03/2024,1.1\na,04/03/2024,2.9\nb,01/04/2024,0\nb,06/04/2024,2.1\n"
            })
    void otherFormsGiveTheSameRate(String table) throws IOException {
        assertThat(Outcome.cell(fit(STUDY, table).json().get("estimates"), "w.rate", "value"))
                .isCloseTo((2.9 + 2.1) / 10, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"unit,time,w\na,01/02/2024,0\na,02/03/2024,1\n", "unit;time;w\na;0;0\na;1;1,250\na;2;2\n"})
    void anAmbiguousTableIsRefused(String table) throws IOException {
        assertThat(fit(STUDY, table).refusal()).contains("ambiguous");
    }

    @Test
    void aThresholdOfTheWrongSignIsNamed() throws IOException {
        assertThat(Outcome.of("fit", Outcome.BRAKE, "--set", "indicators.torque.threshold=90")
                        .refusal())
                .contains("indicators.torque.threshold", "fall in 9 of 9 units", "sign");
        // With no stress the rate may be negative, so this fit succeeds.
        String three = TABLE + "c,0,0\nc,5,2.4\n";
        assertThat(fit(STUDY.replace("10", "-10"), three).text()).contains("rise in 3 of 3 units");
        assertThat(fit(STUDY, three).text()).doesNotContain("3 of 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-300", "1e300"})
    void aThresholdThatWouldOverflowIsRefused(String threshold) throws IOException {
        assertThat(fit(STUDY.replace("10", threshold), TABLE).refusal()).contains("1e-30 and 1e30");
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void aDamagedTable(@ForAll long seed) throws IOException {
        assertCivil(fit(STUDY, damaged(TABLE, seed)));
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void aDamagedStudy(@ForAll long seed) throws IOException {
        assertCivil(fit(damaged(STUDY, seed), TABLE));
    }

    @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
    void aDamagedTree(@ForAll long seed) throws IOException {
        String tree = "toplevel T;\nT pand A S;\nS wsp B C;\nA lambda=1;\nB lambda=2;\nC lambda=1 dorm=0.5;\n";
        assertCivil(Outcome.of("tree", write("t.dft", damaged(tree, seed)), "--time", 1, "--json"));
    }

    private static void assertCivil(Outcome outcome) {
        assertThat(outcome.status()).as(outcome.err()).isIn(0, 2);
        assertThat(outcome.err()).doesNotContain("\tat ", "Exception");
    }

    private static String damaged(String text, long seed) {
        Random random = new Random(seed);
        StringBuilder damaged = new StringBuilder(text);
        for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
            int at = random.nextInt(damaged.length());
            damaged.replace(at, at + random.nextInt(4), JUNK.get(random.nextInt(JUNK.size())));
        }
        return damaged.toString();
    }

    private static Outcome fit(String study, String table) throws IOException {
        write("d.csv", table);
        return Outcome.of("fit", write("s.yaml", study), "--interval", "wald", "--json");
    }

    private static Path write(String name, String text) throws IOException {
        return Files.writeString(
                Files.createDirectories(Path.of("target", "users-files")).resolve(name), text);
    }
}

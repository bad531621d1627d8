package dev.wearpath.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The grid behind the report's sliders, against {@code life --at} with the sliders' own labels. */
class SlidersTest {
    static final String TWO_STRESSES = """
            version: 1
            stresses: {temperature: {law: arrhenius, use: 45}, current: {law: power, use: 350, unit: mA}}
            indicators: {lumen: {threshold: -30}}
            parameters: {lumen.rate: 0.0008, lumen.temperature: 0.25, lumen.current: 1.2, lumen.sigma: 0.06}
            targets: [R(21500)]
            """;

    @TempDir
    Path folder;

    @Test
    void withTwoStresses() throws IOException {
        agree(Files.writeString(folder.resolve("two.yaml"), TWO_STRESSES), "temperature", "current");
    }

    @Test
    void withTheSmallerGridOfACopula() throws IOException {
        agree(Path.of("../examples/motor-truth.yaml"), "load");
    }

    private void agree(Path study, String... stresses) throws IOException {
        Outcome.of("run", study, "--out", folder.resolve("out")).text();
        String html = Files.readString(folder.resolve("out/report.html"));
        String opening = "class=\"grid\">";
        assertThat(html).contains(opening);
        JsonNode grid = new ObjectMapper().readTree(html.substring(html.indexOf(opening) + opening.length()));
        JsonNode stops = grid.get("stops");
        assertThat(stops).hasSize(stresses.length + 1);
        List<String> targets = new ArrayList<>();
        stops.get(stresses.length)
                .forEach(time -> targets.add("R(" + time.asText().replace(",", "") + ")"));

        for (int setting = 0; setting < grid.get("readings").size() / targets.size(); setting++) {
            List<Object> command = new ArrayList<>(List.of("life", study, "--json", "--set", "targets=" + targets));
            int rest = setting;
            for (int s = stresses.length - 1; s >= 0; s--) {
                command.addAll(List.of(
                        "--at",
                        stresses[s] + "="
                                + stops.get(s).get(rest % stops.get(s).size()).asText()));
                rest /= stops.get(s).size();
            }
            JsonNode life = Outcome.of(command.toArray()).json().get("estimates");
            for (int t = 0; t < targets.size(); t++) {
                JsonNode reading = grid.get("readings").get(setting * targets.size() + t);
                assertThat(reading.at("/point/1").doubleValue())
                        .as("%s", command)
                        .isCloseTo(100 * Outcome.cell(life, targets.get(t), "value"), within(1e-5));
            }
        }
    }
}

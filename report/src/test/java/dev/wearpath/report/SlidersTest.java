package dev.wearpath.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wearpath.analysis.Analysis;
import dev.wearpath.inference.Estimates;
import dev.wearpath.model.StressLevels;
import dev.wearpath.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The grid behind the report's sliders, against life at the sliders' own labels. */
class SlidersTest {
    private static final String TWO_STRESSES = """
            version: 1
            stresses: {temperature: {law: arrhenius, use: 45}, current: {law: power, use: 350, unit: mA}}
            indicators: {lumen: {threshold: -30}}
            parameters: {lumen.rate: 0.0008, lumen.temperature: 0.25, lumen.current: 1.2, lumen.sigma: 0.06}
            targets: [R(21500)]
            """;

    @Test
    void withTwoStresses() throws IOException {
        agree(Study.parse(TWO_STRESSES), "temperature", "current");
    }

    @Test
    void withTheSmallerGridOfACopula() throws IOException {
        agree(Study.read(Path.of("../examples/motor-truth.yaml")), "load");
    }

    private void agree(Study study, String... stresses) throws IOException {
        Analysis analysis = Analysis.of(study);
        String html = Report.of(analysis.withCharts(analysis.run())).html();
        String opening = "class=\"grid\">";
        assertThat(html).contains(opening);
        JsonNode grid = new ObjectMapper().readTree(html.substring(html.indexOf(opening) + opening.length()));
        JsonNode stops = grid.get("stops");
        assertThat(stops).hasSize(stresses.length + 1);
        List<String> targets = new ArrayList<>();
        stops.get(stresses.length)
                .forEach(time -> targets.add("R(" + time.asText().replace(",", "") + ")"));

        for (int setting = 0; setting < grid.get("readings").size() / targets.size(); setting++) {
            StressLevels levels = StressLevels.none();
            int rest = setting;
            for (int s = stresses.length - 1; s >= 0; s--) {
                String stop = stops.get(s).get(rest % stops.get(s).size()).asText();
                levels = levels.with(stresses[s], Double.parseDouble(stop));
                rest /= stops.get(s).size();
            }
            Estimates life =
                    Analysis.of(study.with("targets=" + targets)).life(levels).estimates();
            for (int t = 0; t < targets.size(); t++) {
                JsonNode reading = grid.get("readings").get(setting * targets.size() + t);
                assertThat(reading.at("/point/1").doubleValue())
                        .as("%s", levels)
                        .isCloseTo(100 * life.get(targets.get(t)).value(), within(1e-5));
            }
        }
    }
}

package dev.wearpath.study;

import static dev.wearpath.study.Studies.BRAKE;
import static dev.wearpath.study.Studies.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyWriterTest {
    @Test
    void resultsReadBackExactly(@TempDir Path folder) throws IOException {
        Study study = read(folder, BRAKE + "data: d.csv\n", "title='Brake: #2, \"hot\"'");
        Parameters fitted =
                study.parameters().orElseThrow().with("torque.rate", 1e-9 / 3).with("unit_sd", 0.1 + 0.2);
        StressLevels low = StressLevels.of("temperature", 100.0 / 3 + 70);
        Loading steps = new Loading(
                List.of(new Loading.Step(1, low), new Loading.Step(7, StressLevels.of("temperature", 140))));
        TestPlan test = TestPlan.of(
                TestGroup.of(2, low, Schedule.every(0.1, 3.05)), new TestGroup(5, steps, Schedule.at(1, 2, 7)));
        Path out = Files.createDirectories(folder.resolve("out"));

        String text = StudyWriter.of(study).parameters(fitted).test(test).text(out);
        Study again = read(out, text, "plan=null");

        assertThat(text).contains("data: ../d.csv\n", "inspections: {every: 0.1, until: 3.05}\n");
        assertThat(again.title()).isEqualTo("Brake: #2, \"hot\"");
        assertThat(again.parameters().orElseThrow().values()).containsExactly(fitted.values());
        assertThat(again.test()).contains(test);
        assertThat(again.targets()).isEqualTo(study.targets());
    }

    @Test
    void otherDataGetDefaultHeadersAndKeepTheStart(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("d.csv"), "id,time,mm\na,0,9\na,1,10\n");
        Study study =
                read(folder, "version: 1\nindicators: {wear: {limit: 20, column: mm}}\ndata: {file: d.csv, unit: id}");
        Path paths = Files.writeString(folder.resolve("paths.csv"), "unit,time,wear\n1,0,0\n1,1,2\n");

        Study again = read(folder, StudyWriter.of(study).data(paths).text(folder));

        assertThat(again.readData().summary().file()).isEqualTo(paths);
        assertThat(again.model().indicators().get(0).distance()).isEqualTo(11);
    }

    @Property(seed = "1", tries = 300)
    void anyTextReadsBackAsKeyAndAsValue(
            @ForAll
                    @StringLength(min = 1, max = 6)
                    @Chars({'a', '0', '1', '.', '-', ' ', ':', '#', '*', '&', '"', '\'', '\\', '\n', ',', '[', '~', '°'
                    })
                    String text) {
        Node.Mapping inner = Node.Mapping.EMPTY.with(text, Node.of(List.of(Node.of(text))));
        String yaml = YamlText.of(Node.Mapping.EMPTY.with("top", inner).with(text, Node.of(text)));

        Node.Mapping back = (Node.Mapping) YamlParser.parse(yaml, line -> Node.Origin.NONE, new Findings());

        assertThat(back.entries()).containsEntry("top", inner).containsEntry(text, Node.of(text));
    }
}

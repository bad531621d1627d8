package dev.wearpath.study;

import static dev.wearpath.study.Studies.BRAKE;
import static dev.wearpath.study.Studies.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.study.internal.Findings;
import dev.wearpath.study.internal.Node;
import dev.wearpath.study.internal.YamlParser;
import dev.wearpath.study.internal.YamlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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

        String text = study.withParameters(fitted).withTest(test).toYaml(out);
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

        Study again = read(folder, study.withData(paths).toYaml(folder));

        assertThat(again.readData().summary().file()).isEqualTo(paths);
        assertThat(again.model().indicators().get(0).distance()).isEqualTo(11);
    }

    @Test
    void anotherModelKeepsEveryKeyThatStillHasAMeaning(@TempDir Path folder) throws IOException {
        Study study = read(
                folder,
                BRAKE,
                "requirement=B10 >= 5",
                "priors={unit_sd^2: 'inverse-gamma(1, 1)', torque.rate: 'lognormal(0, 9)'}",
                "plan.scenarios=[{unit_sd: 0.1, torque.rate: 0.2}]",
                "validate={intervals: [profile, bootstrap], resamples: 99, widths: true, until_mcse: {coverage: 0.01}, vary: {unit_sd: [0, 1], units: [4]}}",
                "tree={top: a, horizon: 9, intervals: 3, events: {a: {indicator: torque}}}");
        DegradationModel other =
                study.model().toBuilder().unitEffect(UnitEffect.NONE).build();

        study.withModel(other).write(folder.resolve("best/study.yaml"));
        Study again = Study.read(folder.resolve("best/study.yaml"));

        assertThat(again.validate().orElseThrow())
                .returns(List.of("profile", "bootstrap"), ValidateSection::intervals)
                .returns(99, ValidateSection::resamples);
        assertThat(again.toYaml()).contains("widths: true", "until_mcse: {coverage: 0.01}", "vary: {units: [4]}");
        assertThat(again.tree().orElseThrow().intervals()).contains(3);
        assertThat(again.requirement()).isEqualTo(study.requirement());
        assertThat(again.priors().asMap()).containsOnlyKeys("torque.rate");
        assertThat(again.plan().orElseThrow().scenarios()).containsExactly(Map.of("torque.rate", 0.2));
        assertThat(again.parameters()).isEmpty();
        assertThat(study.withModel(study.model())).isEqualTo(study).isNotEqualTo(again);
        assertThat(folder.resolve("best").toFile().list()).containsExactly("study.yaml");
    }

    @Test
    void aStartFromTheDataGoesOnComingFromThem(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("d.csv"), "unit,time,wear\na,0,9\na,1,10\n");
        Study study = read(folder, "version: 1\nindicators: {wear: {limit: 20}}\ndata: d.csv");

        Study changed = study.withModel(
                study.model().toBuilder().unitEffect(UnitEffect.SHARED).build());

        assertThat(changed.gives("indicators", "wear", "start")).isFalse();
        assertThat(changed.notes()).isNotEmpty().isEqualTo(study.notes());
        assertThat(Study.parse(study.withoutFiles().toYaml())
                        .model()
                        .indicators()
                        .get(0)
                        .start())
                .hasValue(9);
    }

    @Test
    void anEditIsCheckedWhenItIsUsed(@TempDir Path folder) throws IOException {
        Study study = read(folder, BRAKE);
        Study draft = study.with("plan.units=-1");

        assertThat(draft.toYaml()).contains("units: -1");
        assertThatThrownBy(draft::plan).hasMessageContaining("plan.units: -1 is not a positive whole number");
        assertThat(Studies.planned(draft.with("plan.units=5")).units()).isEqualTo(5);
        assertThat(Studies.planned(study).units()).isEqualTo(7);
    }

    @Test
    void everyExampleMeansTheSameFromAnotherFolder(@TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
            List<Path> studies =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(studies).hasSizeGreaterThan(10);
            ObjectMapper yaml = new YAMLMapper();
            for (Path file : studies) {
                Study study = Study.read(file);
                study.write(folder.resolve("far/study.yaml"));
                Study again = Study.read(folder.resolve("far/study.yaml"));
                assertThat(again).isEqualTo(study);
                // Another parser finds the same values in both texts.
                assertThat(yaml.readTree(again.toYaml(file.getParent())))
                        .as("%s", file)
                        .isEqualTo(yaml.readTree(file.toFile()));
            }
        }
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

        Node.Mapping back = (Node.Mapping)
                Findings.collect(findings -> Optional.of(YamlParser.parse(yaml, line -> Node.Origin.NONE, findings)));

        assertThat(back.entries()).containsEntry("top", inner).containsEntry(text, Node.of(text));
    }
}

package dev.wearpath.study;

import static dev.wearpath.study.Studies.BRAKE;
import static dev.wearpath.study.Studies.faults;
import static dev.wearpath.study.Studies.planned;
import static dev.wearpath.study.Studies.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.life.Target;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TemperatureUnit;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.model.UnitEffect;
import dev.wearpath.validation.MonteCarloStudy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyReaderTest {
    private static final String LIMIT_ONLY = "version: 1\nindicators:\n  wear: {limit: 20}\ndata: d.csv\n";

    @TempDir
    Path folder;

    @Test
    void readsEverySectionAndFillsInDefaults() throws IOException {
        Study study = read(folder, BRAKE);

        assertThat(study.title()).isEqualTo("s");
        assertThat(study.units().get("temperature")).isEqualTo("°C");
        assertThat(study.model().unitEffect()).isEqualTo(UnitEffect.SHARED);
        assertThat(study.model().indicators())
                .extracting(it -> it.direction() * it.distance())
                .containsExactly(-90.0, 30.0);
        assertThat(study.parameters().orElseThrow().get("release.rate")).isEqualTo(0.03);
        assertThat(study.targets()).extracting(Target::name).containsExactly("R(365)", "torque.B10");
        TestPlan planned = planned(study);
        assertThat(planned.units()).isEqualTo(7);
        assertThat(planned.groups()).extracting(TestGroup::inspections).containsOnly(Schedule.every(1, 30));
        assertThat(study.validate().orElseThrow())
                .returns(200, ValidateSection::replicates)
                .returns(List.of("mle"), ValidateSection::estimators)
                .returns(List.of("wald"), ValidateSection::intervals)
                .returns(199, ValidateSection::resamples)
                .returns(Map.of(), ValidateSection::variedTests)
                .returns(Optional.empty(), ValidateSection::fitAs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            threshold: -90  | treshold: -90            | 6: indicators.torque.treshold  | Did you mean 'threshold'?
            threshold: -90  | threshold:               | 6: indicators.torque.threshold | missing
            threshold: -90  | threshold: 0             | 6: indicators.torque.threshold | already
            threshold: -90  | threshold: .nan          | 6: indicators.torque.threshold | not a number
            threshold: -90  | threshold: 1e999         | 6: indicators.torque.threshold | too large
            limit: 186      | limit: 186, threshold: 3 | 7: indicators.release.limit    | Keep one
            , start: 156    | ""                       | 7: indicators.release          | no start
            arrhenius       | arhenius                 | 4: stresses.temperature.law    | Did you mean 'arrhenius'?
            use: 80         | use: -300                | 4: stresses.temperature.use    | absolute zero
            , use: 80       | ""                       | 4: stresses.temperature        | 'use' is missing
            use: 80         | use: 80, use: 90         | 4: use                         | twice
            torque.sigma    | torque.sgima             | 12: parameters.torque.sgima    | Did you mean 'torque.sigma'?
            0.5148          | -1                       | 12: parameters.torque.sigma    | torque.sigma
            unit_sd: 0.0548 | ""                       | 9: parameters                  | no value for unit_sd
            torque.B10      | torqe.B10                | 17: targets.2                  | Did you mean 'torque'?
            torque.B10      | B100                     | 17: targets.2                  | not a quantile
            units: 4        | units: 3.7               | 22: test.groups.2.units        | whole number
            units: 4        | units: 010               | 22: test.groups.2.units        | leading zero
            units: 4        | units: 1e10              | 22: test.groups.2.units        | limit
            every: 1,       | every: 1e-9,             | 19: test.inspections           | limit
            min: 80         | min: 150                 | 25: plan.range.temperature     | above 'max'
            version: 1      | version: 2               | 1: version                     | newer Wearpath
            time_unit: day  | title: a: b              | 2                              | not valid YAML
            time_unit: day  | time_unit:\u00a0day      | 2                              | no-break space
            """)
    void oneSlipGivesOneFaultAtItsLine(String good, String bad, String place, String words) {
        assertThat(faults(folder, BRAKE.replace(good, bad)))
                .singleElement()
                .asString()
                .startsWith("s.yaml:" + place + ": ")
                .contains(words);
    }

    @Test
    void reportsAllFaultsInTheOrderOfTheFile() {
        String text = BRAKE.replace("replicates", "replicas")
                .replace("threshold", "treshold")
                .replace("release.sigma", "release.sigam")
                .replace("temperature: 105", "temperature: hot");

        assertThat(faults(folder, text))
                .extracting(fault -> fault.split(":", 3)[1])
                .containsExactly("6", "15", "21", "27");
    }

    @Test
    void aNewerVersionIsRefusedForThatAlone() {
        assertThat(faults(folder, "novelty: 1\nversion: 2\n"))
                .singleElement()
                .asString()
                .contains("version 2");
    }

    @Test
    void refusesWhatIsNotOneStudy() {
        assertThat(faults(folder, "").get(0)).contains("not a study");
        assertThat(faults(folder, "unit,time\n1,0\n").get(0)).contains("not a study");
        assertThat(faults(folder, BRAKE + "---\ntitle: b\n").get(0)).contains("second YAML document");
        assertThatThrownBy(() -> Study.read(folder.resolve("none.yaml"), List.of()))
                .hasMessageContaining("There is no file");
        assertThatThrownBy(() -> Study.read(folder, List.of())).hasMessageContaining("is a folder");
    }

    @Test
    void readsStepsAndAliases() throws IOException {
        String groups = "test.groups=[{units: 1, inspections: &t [5, 9], stress: &s {temperature: 100}},"
                + " {units: 2, inspections: *t, steps: [{until: 5, stress: *s}, {until: 9, stress: {temperature: 130}}]}]";
        TestGroup group =
                read(folder, BRAKE, groups).test().orElseThrow().groups().get(1);

        assertThat(group.inspections().times()).containsExactly(0, 5, 9);
        assertThat(group.loading().levelsAt(5).level("temperature")).isEqualTo(100);
        assertThat(group.loading().levelsAt(6).level("temperature")).isEqualTo(130);
    }

    @Test
    void setChangesAddsAndRemoves() throws IOException {
        Study study = read(
                folder,
                BRAKE + "data: d.csv\n",
                "parameters.torque.rate=0.5",
                "test.groups.2.units=10",
                "targets=[MTTF, B1]",
                "stresses.temperature.unit=F",
                "data.time=Hours",
                "validate=null");

        assertThat(study.parameters().orElseThrow().get("torque.rate")).isEqualTo(0.5);
        assertThat(planned(study).units()).isEqualTo(13);
        assertThat(study.targets()).extracting(Target::name).containsExactly("MTTF", "B1");
        assertThat(study.model().stresses().get(0).temperatureUnit()).isEqualTo(TemperatureUnit.FAHRENHEIT);
        Files.writeString(folder.resolve("d.csv"), "unit,Hours,temperature,torque,release\na,7,100,1,2\n");
        assertThat(study.readData().summary().end()).isEqualTo(7);
        assertThat(study.data().orElseThrow().file()).isEqualTo(folder.resolve("d.csv"));
        assertThat(study.validate()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            plan.untis=3          | --set plan.untis: 'untis' is not a key here. Did you mean 'units'?
            plan.units=2.5        | --set plan.units: 2.5 is not a positive whole number.
            plan.units            | --set plan.units: This is not KEY=VALUE.
            test.groups.0.units=1 | --set test.groups.0.units: The list has no item '0'.
            valdate=null          | --set valdate: There is no key 'valdate' to remove. Did you mean 'validate'?
            targets=[B10          | --set targets: This is not valid YAML
            version.major=1       | --set version.major: 'major' is sought inside a single value.
            """)
    void aFaultInSetNamesTheFlag(String override, String start) {
        assertThat(faults(folder, BRAKE, override)).singleElement().asString().startsWith(start);
    }

    @Test
    void locatesTheLibrarysProblemsOnce() throws IOException {
        Study study = read(folder, BRAKE);
        Problem located = locate(study, new Problem("plan.units", "Cause.", "Mend."));
        Problem flag = new Problem("--level", "Cause.", "Mend.");

        assertThat(located.place()).isEqualTo(study.file() + ":23: plan.units");
        assertThat(locate(study, located)).isEqualTo(located);
        assertThat(locate(study, flag)).isEqualTo(flag);
    }

    @Test
    void aLimitTakesItsStartFromTheData() throws IOException {
        Files.writeString(folder.resolve("d.csv"), "unit,time,wear\na,0,9\na,1,10\nb,0,12\nb,1,14\n");
        Study study = read(folder, LIMIT_ONLY);
        Indicator wear = study.model().indicators().get(0);

        assertThat(wear.start()).hasValue(10.5);
        assertThat(wear.distance()).isEqualTo(9.5);
        assertThat(study.notes()).singleElement().asString().contains("10.5", "from 9 to 12");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,1,9 a,2,10                      | no reading at time 0
            a,0,9 a,1,10 b,0,8 b,1,9 c,1,9    | some units have none
            a,0,19 a,1,20 b,0,22 b,1,23       | lies among
            """)
    void aStartThatTheDataLeaveInDoubtIsRefused(String rows, String words) throws IOException {
        Files.writeString(folder.resolve("d.csv"), "unit,time,wear\n" + rows.replace(' ', '\n'));

        assertThat(faults(folder, LIMIT_ONLY))
                .singleElement()
                .asString()
                .startsWith("s.yaml:3: ")
                .contains(words);
    }

    @Test
    void aMissingDataFileIsRefusedAtItsLineWhenItIsNeeded() throws IOException {
        Study study = read(folder, BRAKE + "data: none.csv\n");

        assertThatThrownBy(study::readData).hasMessageContaining("s.yaml:28: data: There is no file");
    }

    @Test
    void aTreeAloneHasNoModel() throws IOException {
        Study study = read(folder, "version: 1\ntree: {top: a, horizon: 1, events: {a: {exponential: 2}}}");

        assertThat(study.hasModel()).isFalse();
        assertThat(study.units()).isEmpty();
        assertThatThrownBy(study::model).hasMessageContaining("indicators: The study has only a tree.");
    }

    @Test
    void aTableGivesAStudyOnceItsBlanksAreFilled() throws IOException {
        Path table = Files.writeString(folder.resolve("d.csv"), """
                Serial,Hours,Oven (K),Wear (mm)
                a,0,350,0
                a,1,350,1
                a,2,350,2.5
                b,0,380,0
                b,1,380,3
                b,2,380,5
                """);
        Study study = Study.ofTable(table, List.of("indicators.wear.threshold=9", "stresses.oven.use=300"));

        assertThat(study.units()).isEqualTo(Map.of("oven", "K", "wear", "mm"));
        assertThat(study.readData().summary().readings()).isEqualTo(6);
        assertThat(study.inputs()).containsExactly(table);
        assertThatThrownBy(() -> Study.ofTable(table, List.of()))
                .hasMessageContainingAll(
                        "d.csv: stresses.oven: 'use' is missing", "d.csv: indicators.wear: 'threshold' is missing");
    }

    @Test
    void variesLevelsAndAllocations() throws IOException {
        Study study = read(
                folder,
                BRAKE,
                "validate.vary={stress: {temperature: [[105, 140], [95, 130]]}, allocation: [[6, 3], [2, 5]]}");
        MonteCarloStudy replicates = MonteCarloStudy.of(
                study.parameters().orElseThrow(), study.test().orElseThrow());

        MonteCarloStudy varied = study.validate().orElseThrow().applyTo(replicates, true);

        assertThat(varied.scenarios())
                .extracting(it -> varied.data(1, it.index(), 0).units().stream()
                        .collect(Collectors.groupingBy(
                                unit -> unit.loading().levelsAt(1).level("temperature"), Collectors.counting())))
                .containsExactly(
                        Map.of(105.0, 6L, 140.0, 3L),
                        Map.of(105.0, 2L, 140.0, 5L),
                        Map.of(95.0, 6L, 130.0, 3L),
                        Map.of(95.0, 2L, 130.0, 5L));
        assertThat(faults(folder, BRAKE, "validate.vary.stress.temperatur=[[1, 2]]"))
                .singleElement()
                .asString()
                .contains("Did you mean 'temperature'?");
    }

    @Test
    void stopsAtAHundredFaults() {
        assertThat(faults(folder, BRAKE, "targets=[" + "x, ".repeat(500) + "]"))
                .hasSize(101)
                .last()
                .asString()
                .contains("more than 100 faults");
    }

    private static Problem locate(Study study, Problem problem) {
        return study.locate(new InvalidInputException(List.of(problem)))
                .problems()
                .get(0);
    }
}

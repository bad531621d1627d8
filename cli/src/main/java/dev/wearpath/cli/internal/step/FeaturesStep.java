package dev.wearpath.cli.internal.step;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.FeatureReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.data.DegradationData;
import dev.wearpath.model.Indicator;
import dev.wearpath.signals.Selection;
import dev.wearpath.signals.Thresholds;
import dev.wearpath.study.Study;
import dev.wearpath.tables.LoadedData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The features of a study's records, or the indicators of its data: ranked, selected, and given thresholds. */
public final class FeaturesStep implements Step {
    private final Job job;
    private final Study study;
    private final Optional<Extraction> records;
    /** Empty if every record is from time 0. */
    private final Optional<LoadedData> data;

    private final Selection.Ranking ranking;
    private final List<String> selected;
    private final Map<String, Double> fromFailures = new HashMap<>();

    private FeaturesStep(Job job) {
        this.job = job;
        study = job.study();
        records = study.signals().map(signals -> Extraction.of(job, signals));
        data = records.isEmpty()
                ? Optional.of(study.readData())
                : records.filter(it -> it.manifest().entries().stream().anyMatch(entry -> entry.time() > 0))
                        .map(it -> it.load(it.signals().source()));
        try (ProgressMeter meter = job.progress("Ranking")) {
            ranking = data.map(it -> job.study().selection().rank(it.data(), meter))
                    .orElse(new Selection.Ranking(
                            List.of(), List.of("There is no ranking: every record is from time 0.")));
        }
        selected = ranking.rows().isEmpty() ? named().toList() : ranking.selected();
    }

    public static FeaturesStep of(Job job) {
        FeaturesStep step = new FeaturesStep(job);
        List<String> failed = step.records.map(it -> it.signals().failed()).orElse(List.of());
        if (!failed.isEmpty()) {
            step.data.ifPresent(it -> step.measureThresholds(it.data(), failed));
        }
        return step;
    }

    private void measureThresholds(DegradationData readings, List<String> failed) {
        try {
            lacking().forEach(name -> fromFailures.put(name, Thresholds.of(readings, name, failed)));
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.problems().stream()
                    .map(it -> new Problem("signals.failed", it.cause(), it.mend()))
                    .toList());
        }
    }

    /** Those that stand under {@code indicators}. */
    private Stream<String> named() {
        return study.model().indicators().stream().map(Indicator::name).filter(name -> study.gives("indicators", name));
    }

    private boolean gives(String name, String key) {
        return study.gives("indicators", name, key);
    }

    private List<String> lacking() {
        return selected.stream()
                .filter(name -> !gives(name, "threshold") && !gives(name, "limit") && !fromFailures.containsKey(name))
                .toList();
    }

    /** What stands between the selected features and a fit. */
    private List<Problem> obstacles() {
        List<Problem> problems = new ArrayList<>();
        if (selected.isEmpty()) {
            problems.add(
                    ranking.rows().isEmpty()
                            ? new Problem(
                                    "signals",
                                    "The series are too short to select features.",
                                    "Name those to use under 'indicators'.")
                            : new Problem(
                                    "",
                                    "No fitness is above "
                                            + Numbers.exact(study.selection().above()) + "; the best is "
                                            + Numbers.of(ranking.rows().get(0).fitness()) + ".",
                                    "To select some all the same, lower selection.above."));
        }
        if (!lacking().isEmpty()) {
            problems.add(new Problem(
                    "indicators",
                    "There is no threshold for " + String.join(", ", lacking()) + ".",
                    "Give each the change at which a unit fails, as in 'indicators: {"
                            + lacking().get(0)
                            + ": {threshold: 3}}', or name units that ran to failure in signals.failed."));
        }
        List<String> late = records.map(Extraction::unitsWithoutStart).orElse(List.of());
        if (!late.isEmpty() && !selected.stream().allMatch(name -> gives(name, "start"))) {
            problems.add(new Problem(
                    "signals.manifest",
                    "There is no record at time 0 of " + Words.counted(late.size(), "unit") + ", such as " + late.get(0)
                            + ", so a fit would count their wear from a reading of 0.",
                    "Count time from each unit's first record, or give each indicator its 'start'."));
        }
        return problems;
    }

    void requireFittable() {
        if (!obstacles().isEmpty()) {
            throw new InvalidInputException(obstacles());
        }
    }

    Study derived() {
        return study.withIndicators(selected, fromFailures);
    }

    /** A study of the selected features, which takes its data from the records that were read. */
    Study read(Study derived) {
        Extraction read = records.orElseThrow();
        return derived.withReadings(read.manifest().file(), read::load);
    }

    private String headline() {
        if (ranking.rows().isEmpty()) {
            return "No ranking";
        }
        return selected.isEmpty() ? "None" : String.join(", ", selected);
    }

    private String detail() {
        String source = records.map(it ->
                        "Features come from " + Words.counted(it.features().size(), "record") + ". ")
                .orElse("");
        return ranking.rows().isEmpty()
                ? source + "The series are too short to rank."
                : source + "The fitness is above "
                        + Numbers.exact(study.selection().above()) + " for " + selected.size() + " of "
                        + ranking.rows().size() + ".";
    }

    @Override
    public Result result(Study unused) {
        List<String> notes = new ArrayList<>(data.map(LoadedData::notes)
                .orElseGet(() -> records.orElseThrow().manifest().notes()));
        notes.addAll(ranking.notes());
        obstacles().forEach(it -> notes.add(it.cause() + " " + it.mend()));
        List<String> passedOver =
                named().filter(name -> !selected.contains(name)).toList();
        if (!passedOver.isEmpty() && !selected.isEmpty()) {
            notes.add("Of the study's indicators, these are not selected: " + String.join(", ", passedOver) + ".");
        }
        Table readings = records.map(
                        it -> FeatureTables.readings(study, it, ranking.rows().isEmpty()))
                .orElseGet(
                        () -> FeatureTables.readings(study, data.orElseThrow().data()));
        String answer =
                ranking.rows().isEmpty() || selected.isEmpty() ? detail() : detail() + " Selected: " + headline() + ".";
        return new Result(
                "features",
                "Features",
                List.of(answer),
                List.of(readings, FeatureTables.ranking(ranking), thresholds()),
                List.of(),
                List.of(),
                notes);
    }

    private Table thresholds() {
        List<List<Cell>> rows = new ArrayList<>();
        for (String name : selected) {
            if (fromFailures.containsKey(name)) {
                rows.add(List.of(Cell.of(name), Cell.number(fromFailures.get(name)), Cell.of("failed units")));
            } else if (!lacking().contains(name)) {
                String source = gives(name, "limit") ? "the study's limit" : "the study";
                rows.add(List.of(Cell.of(name), Cell.number(study.writtenThreshold(name)), Cell.of(source)));
            }
        }
        return new Table(
                "thresholds",
                rows.isEmpty() ? "" : "Change at failure",
                List.of(
                        Column.of("feature", "Feature"),
                        Column.of("threshold", "Threshold"),
                        Column.of("source", "From")),
                rows);
    }

    @Override
    public List<Section> sections(Study unused) {
        List<Section> sections = new ArrayList<>();
        records.ifPresent(it -> sections.add(it.example(study)));
        data.map(LoadedData::data)
                .ifPresent(it -> sections.add(FeatureReport.trends(it, ranking, Labels.units(study))));
        sections.add(
                FeatureReport.ranking(headline(), detail(), List.of(FeatureTables.ranking(ranking), thresholds())));
        return sections;
    }

    @Override
    public Study fill(Study next) {
        if (records.isEmpty()) {
            return selected.isEmpty() ? next : derived();
        }
        return derived().withData(job.files().orElseThrow().path().resolve("readings.csv"));
    }
}

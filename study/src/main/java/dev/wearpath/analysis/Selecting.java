package dev.wearpath.analysis;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.Words;
import dev.wearpath.analysis.internal.display.Numbers;
import dev.wearpath.analysis.result.FeaturesResult;
import dev.wearpath.analysis.result.FeaturesResult.Source;
import dev.wearpath.analysis.result.FeaturesResult.Threshold;
import dev.wearpath.model.Indicator;
import dev.wearpath.signals.Selection;
import dev.wearpath.signals.Thresholds;
import dev.wearpath.study.SignalSection;
import dev.wearpath.study.Study;
import dev.wearpath.tables.LoadedData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Ranks the features of a study's records, or the indicators of its data; selects some; and finds their thresholds. */
final class Selecting {
    private final Job job;
    private final Study study;
    private final Optional<Extraction> records;

    /** Empty if every record is from time 0. */
    private final Optional<LoadedData> data;

    private final Selection.Ranking ranking;
    private final List<String> selected;
    private final List<Threshold> thresholds;

    Selecting(Job job) {
        this.job = job;
        study = job.study;
        records = study.signals().map(signals -> Extraction.of(job, signals));
        data = records.isEmpty()
                ? Optional.of(study.readData())
                : records.filter(it -> it.manifest().entries().stream().anyMatch(entry -> entry.time() > 0))
                        .map(it -> it.load(it.signals().source()));
        ranking = data.map(it ->
                        job.task("Ranking", progress -> job.study.selection().rank(it.data(), progress)))
                .orElse(new Selection.Ranking(List.of(), List.of("There is no ranking: every record is from time 0.")));
        selected = ranking.rows().isEmpty() ? named().toList() : ranking.selected();
        thresholds = selected.stream().flatMap(name -> threshold(name).stream()).toList();
    }

    /** Those that stand under {@code indicators}. */
    private Stream<String> named() {
        return study.model().indicators().stream().map(Indicator::name).filter(name -> study.gives("indicators", name));
    }

    private Optional<Threshold> threshold(String name) {
        boolean limit = study.gives("indicators", name, "limit");
        if (limit || study.gives("indicators", name, "threshold")) {
            return Optional.of(
                    new Threshold(name, study.writtenThreshold(name), limit ? Source.LIMIT : Source.THRESHOLD));
        }
        List<String> failed = study.signals().map(SignalSection::failed).orElse(List.of());
        try {
            return data.filter(it -> !failed.isEmpty())
                    .map(it -> new Threshold(
                            name, OptionalDouble.of(Thresholds.of(it.data(), name, failed)), Source.FAILED_UNITS));
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.problems().stream()
                    .map(it -> new Problem("signals.failed", it.cause(), it.mend()))
                    .toList());
        }
    }

    FeaturesResult result() {
        List<String> notes = new ArrayList<>(data.map(LoadedData::notes)
                .orElseGet(() -> records.orElseThrow().manifest().notes()));
        notes.addAll(ranking.notes());
        obstacles().forEach(it -> notes.add(it.cause() + " " + it.mend()));
        List<String> passedOver =
                named().filter(name -> !selected.contains(name)).toList();
        if (!passedOver.isEmpty() && !selected.isEmpty()) {
            notes.add("Of the study's indicators, these are not selected: " + String.join(", ", passedOver) + ".");
        }
        return new FeaturesResult(
                job.context(notes),
                records.map(Extraction::records).orElse(List.of()),
                data.map(LoadedData::data),
                ranking,
                selected,
                thresholds);
    }

    /** A study of the selected features, which takes its data from the records that were read. */
    Study fittable(FeaturesResult result) {
        if (!obstacles().isEmpty()) {
            throw new InvalidInputException(obstacles());
        }
        Extraction read = records.orElseThrow();
        return result.selectedStudy().withReadings(read.manifest().file(), read::load);
    }

    /** What stands between the selected features and a fit. */
    private List<Problem> obstacles() {
        List<Problem> problems = new ArrayList<>();
        if (selected.isEmpty() && ranking.rows().isEmpty()) {
            problems.add(new Problem(
                    "signals",
                    "The series are too short to select features.",
                    "Name those to use under 'indicators'."));
        } else if (selected.isEmpty()) {
            problems.add(new Problem(
                    "",
                    "No fitness is above " + Numbers.exact(study.selection().above()) + "; the best is "
                            + Numbers.of(ranking.rows().get(0).fitness()) + ".",
                    "To select some all the same, lower selection.above."));
        }
        List<String> lacking = new ArrayList<>(selected);
        thresholds.forEach(it -> lacking.remove(it.feature()));
        if (!lacking.isEmpty()) {
            problems.add(new Problem(
                    "indicators",
                    "There is no threshold for " + String.join(", ", lacking) + ".",
                    "Give each the change at which a unit fails, as in 'indicators: {" + lacking.get(0)
                            + ": {threshold: 3}}', or name units that ran to failure in signals.failed."));
        }
        List<String> late = records.map(Extraction::unitsWithoutStart).orElse(List.of());
        if (!late.isEmpty() && !selected.stream().allMatch(name -> study.gives("indicators", name, "start"))) {
            problems.add(new Problem(
                    "signals.manifest",
                    "There is no record at time 0 of " + Words.counted(late.size(), "unit") + ", such as " + late.get(0)
                            + ", so a fit would count their wear from a reading of 0.",
                    "Count time from each unit's first record, or give each indicator its 'start'."));
        }
        return problems;
    }
}

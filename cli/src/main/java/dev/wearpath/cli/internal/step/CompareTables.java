package dev.wearpath.cli.internal.step;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.ComparisonWords;
import dev.wearpath.inference.Fit;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.selection.Ranking;
import dev.wearpath.selection.Ranking.Candidate;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Lays out a comparison: every model for programs, and the first few with the study's own for people. */
final class CompareTables {
    private static final List<String> INDICATOR_KEYS =
            List.of("process", "time_scale", "noise_clock", "variance_power", "measurement_error");

    private CompareTables() {}

    static Result of(Study study, Ranking ranking, List<Target> targets) {
        Labels labels = new Labels(study, targets);
        ComparisonWords words = new ComparisonWords(ranking, targets, Labels.units(study));
        List<String> notes = new ArrayList<>(ranking.notes());
        notes.addAll(words.modelNotes());
        return new Result(
                "compare",
                "Comparison",
                words.findings(),
                List.of(scores(labels, words), forms(words), models(labels, ranking), leftOut(ranking)),
                List.of(),
                List.of(),
                notes);
    }

    private static Table scores(Labels labels, ComparisonWords words) {
        List<Column> columns = new ArrayList<>(Stream.of("Model", "Parameters", "Log-lik.", "AIC", "BIC", "Weight")
                .map(Column::shown)
                .toList());
        labels.targets().forEach(target -> columns.add(new Column("", target.name(), labels.unit(target.name()))));
        List<List<Cell>> rows = words.shown().stream()
                .map(model -> Stream.concat(Stream.of(Cell.of(words.label(model))), numbers(labels, model))
                        .toList())
                .toList();
        return new Table("", words.title(), columns, rows);
    }

    private static Table forms(ComparisonWords words) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Candidate model : words.shown()) {
            String label = words.label(model);
            for (String line : ComparisonWords.lines(model.fit().model())) {
                rows.add(List.of(Cell.of(label), Cell.of(line)));
                label = "";
            }
        }
        return new Table("", ComparisonWords.LEGEND, List.of(Column.shown("Model"), Column.shown("Form")), rows);
    }

    private static Table models(Labels labels, Ranking ranking) {
        List<String> keys = new ArrayList<>(List.of("rank", "own"));
        for (Indicator indicator : labels.study().model().indicators()) {
            INDICATOR_KEYS.forEach(key -> keys.add(indicator.name() + "." + key));
        }
        keys.addAll(List.of("unit_effect", "dependence", "parameters", "log_likelihood", "aic", "bic", "weight"));
        labels.targets().forEach(target -> keys.add(target.name()));
        keys.add("notes");
        List<List<Cell>> rows = new ArrayList<>();
        for (Candidate candidate : ranking.models()) {
            DegradationModel model = candidate.fit().model();
            List<Cell> row = new ArrayList<>(List.of(Cell.count(rows.size() + 1L), new Cell.Flag(candidate.own())));
            for (Indicator indicator : model.indicators()) {
                row.add(Cell.of(Words.key(indicator.process())));
                row.add(Cell.of(Words.key(indicator.timeScale())));
                row.add(Cell.of(Words.key(indicator.noiseClock())));
                row.add(Cell.exact(indicator.variancePower()));
                row.add(new Cell.Flag(indicator.measurementError()));
            }
            row.add(Cell.of(Words.key(model.unitEffect())));
            row.add(Cell.of(Words.key(model.dependence())));
            row.addAll(numbers(labels, candidate).toList());
            row.add(Cell.of(String.join(" ", ComparisonWords.notes(candidate))));
            rows.add(row);
        }
        return new Table("models", "", keys.stream().map(Column::data).toList(), rows);
    }

    private static Table leftOut(Ranking ranking) {
        List<List<Cell>> rows = ranking.leftOut().stream()
                .map(each -> List.of(Cell.of(ComparisonWords.form(each.model())), Cell.of(each.reason())))
                .toList();
        return new Table("left_out", "", List.of(Column.data("model"), Column.data("reason")), rows);
    }

    private static Stream<Cell> numbers(Labels labels, Candidate model) {
        Fit fit = model.fit();
        Stream<Cell> scores = Stream.of(
                Cell.count(fit.model().parameters().size()),
                fixed(fit.logLikelihood().orElseThrow(), 2),
                fixed(model.aic(), 2),
                fixed(fit.bic().orElseThrow(), 2),
                fixed(model.weight(), 3));
        return Stream.concat(scores, labels.targets().stream().map(target -> {
            OptionalDouble value = model.value(target);
            return value.isPresent() ? EstimateTables.cell(labels, target.name(), value.getAsDouble()) : Cell.MISSING;
        }));
    }

    private static Cell fixed(double value, int places) {
        return new Cell.Real(value, x -> Numbers.fixed(x, places));
    }
}

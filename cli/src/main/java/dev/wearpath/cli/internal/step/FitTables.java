package dev.wearpath.cli.internal.step;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.DiagnosticsReport;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.inference.Estimates;
import dev.wearpath.study.Study;
import dev.wearpath.tables.LoadedData;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Lays out a fit. */
final class FitTables {
    private FitTables() {}

    static Result of(Study study, FitStep step) {
        Labels labels = new Labels(study, step.targets());
        Estimates estimates = step.estimates();
        OptionalDouble level = OptionalDouble.of(step.level());
        LoadedData.Summary data = step.data().summary();
        String estimator = step.fit().estimator().name();
        String intervals = estimates.rows().stream().allMatch(row -> row.interval() == null)
                ? ""
                : ", " + step.intervalName() + " intervals";
        String title = "Estimates (" + estimator + intervals + ") from "
                + data.file().getFileName() + ": " + Words.counted(data.units(), "unit") + ", "
                + Words.counted(data.readings(), "reading") + " until "
                + Labels.time(study, data.end());
        Diagnostics checks = step.diagnostics();
        List<String> notes = new ArrayList<>(estimates.notes());
        notes.addAll(doubts(study, step));
        notes.addAll(checks.notes());
        Table table = EstimateTables.table(labels, title, estimates, level);
        List<Table> tables = new ArrayList<>(step.posterior()
                .map(posterior -> PosteriorTables.around(table, labels, posterior, step.quantities(), step.level()))
                .orElse(List.of(table)));
        tables.add(DiagnosticTables.table(study, checks));
        List<String> answer = new ArrayList<>(lead(study, step));
        answer.add(EstimateTables.lifeAnswer(labels, study.model().useLevels(), estimates, level));
        return new Result(
                        "fit",
                        "Fit",
                        answer,
                        tables,
                        List.of(
                                new Result.Value(Column.data("estimator"), Cell.of(estimator)),
                                new Result.Value(Column.data("interval"), Cell.of(step.intervalName())),
                                new Result.Value(Column.data("level"), Cell.exact(step.level())),
                                score(
                                        "log_likelihood",
                                        "Log-likelihood",
                                        step.fit().logLikelihood()),
                                score("aic", "AIC", step.fit().aic()),
                                score("bic", "BIC", step.fit().bic())),
                        requirement(step).stream().toList(),
                        notes)
                .noting(step.fitNotes());
    }

    /** What people must read before the estimates. */
    static List<String> lead(Study study, FitStep step) {
        List<String> lead = new ArrayList<>();
        step.warnings().forEach(warning -> lead.add("WARNING: " + warning));
        step.verdict(study).ifPresent(words -> lead.add(words.text()));
        if (!doubts(study, step).isEmpty()) {
            lead.add("Take care: the checks put this model in doubt. The notes say why.");
        }
        return lead;
    }

    private static List<String> doubts(Study study, FitStep step) {
        return DiagnosticsReport.warnings(study.model(), step.diagnostics(), Labels.units(study));
    }

    static Optional<Result> requirement(FitStep step) {
        return step.verdict()
                .map(verdict -> new Result(
                        "requirement",
                        "",
                        List.of(),
                        List.of(),
                        List.of(
                                new Result.Value(
                                        Column.data("statement"),
                                        Cell.of(verdict.requirement().toString())),
                                new Result.Value(Column.data("met"), new Cell.Flag(verdict.met())),
                                new Result.Value(
                                        Column.data("verdict"),
                                        Cell.of(verdict.outcome()
                                                .name()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', ' '))),
                                new Result.Value(Column.data("estimate"), Cell.number(verdict.estimate())),
                                new Result.Value(Column.data("bound"), Cell.number(verdict.bound())),
                                new Result.Value(Column.data("level"), Cell.exact(verdict.level())),
                                new Result.Value(
                                        Column.data("probability"),
                                        Cell.number(step.probability(verdict.requirement())))),
                        List.of(),
                        verdict.notes()));
    }

    /** Such scores are compared by their differences, so they keep decimals and not significant digits. */
    private static Result.Value score(String key, String label, OptionalDouble value) {
        return new Result.Value(
                Column.of(key, label),
                value.isPresent() ? new Cell.Real(value.getAsDouble(), x -> Numbers.fixed(x, 2)) : Cell.MISSING);
    }
}

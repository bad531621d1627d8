package dev.wearpath.report.internal.layout;

import dev.wearpath.Words;
import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.analysis.internal.display.Numbers;
import dev.wearpath.analysis.internal.display.Phrases;
import dev.wearpath.analysis.internal.display.ReplicateColumns;
import dev.wearpath.analysis.internal.display.Targets;
import dev.wearpath.life.Target;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Performance.Row;
import dev.wearpath.validation.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The tables of Monte Carlo studies. Programs get every measure; people get the chief ones, in more detail on paper. */
record PerformanceTables(Map<Design, List<Performance>> studies, List<Target> targets) {
    /** @param brief its label in the terminal, and {@code paper} that in Markdown and LaTeX */
    private record Measured(String key, String brief, String paper, Function<Row, @Nullable Measure> of) {}

    private static final List<Measured> MEASURES = List.of(
            new Measured("bias", "Bias", "Bias", Row::bias),
            new Measured("empirical_se", "Actual SE", "Empirical SE", Row::empiricalSe),
            new Measured("model_se", "Model SE", "Model SE", Row::modelSe),
            new Measured("rmse", "RMSE", "RMSE", Row::rmse),
            new Measured("coverage", "Coverage", "Coverage", Row::coverage),
            new Measured("relative_bias", "", "", Row::relativeBias),
            new Measured("mse", "", "", Row::mse),
            new Measured("miss_below", "", "", Row::missBelow),
            new Measured("miss_above", "", "", Row::missAbove),
            new Measured("bias_eliminated_coverage", "", "", Row::biasEliminatedCoverage),
            new Measured("width", "", "Width", Row::width),
            new Measured("relative_precision", "", "Precision gain (%)", Row::relativePrecision));

    /** A row or a failure, and where it belongs. */
    record Placed<T>(Design design, Scenario scenario, T item) {}

    Performance first() {
        return studies.values().iterator().next().get(0);
    }

    boolean hasSeveralMethods() {
        return first().rows().stream()
                        .map(row -> List.of(row.estimator(), row.interval()))
                        .distinct()
                        .count()
                > 1;
    }

    <T> List<Placed<T>> placed(Function<Performance, List<T>> items) {
        List<Placed<T>> all = new ArrayList<>();
        studies.forEach((design, scenarios) -> scenarios.forEach(study ->
                items.apply(study).forEach(item -> all.add(new Placed<>(design, study.scenario(), item)))));
        return all;
    }

    private <T> Table.Builder<Placed<T>> begin(
            Function<Performance, List<T>> items, Function<T, String> estimator, Function<T, String> interval) {
        Table.Builder<Placed<T>> table =
                Table.of(placed(items)).text("design", studies.size() > 1 ? "Design" : "", it -> Words.key(it.design));
        for (Scenario.Setting varied : first().scenario().settings()) {
            table.cell(varied.key(), varied.key(), it -> setting(it.scenario, varied.key()));
        }
        return table.text("estimator", hasSeveralMethods() ? "Estimator" : "", it -> estimator.apply(it.item))
                .text("interval", hasSeveralMethods() ? "Interval" : "", it -> interval.apply(it.item));
    }

    private static Cell setting(Scenario scenario, String key) {
        Cell cell = ReplicateColumns.setting(scenario, key);
        return List.of("units", "inspections").contains(key) ? Cell.count((long) cell.value()) : cell;
    }

    Table.Builder<Placed<Row>> performance(boolean onPaper) {
        Table.Builder<Placed<Row>> table = begin(Performance::rows, Row::estimator, Row::interval)
                .text("name", "Quantity", it -> it.item.name())
                .cell("truth", "Truth", it -> truth(it.item))
                .count("replicates", "", it -> it.item.replicates())
                .count("failed", "Failed", it -> it.item.failed());
        for (Measured measured : MEASURES) {
            Function<Placed<Row>, Optional<Measure>> of = it -> Optional.ofNullable(measured.of.apply(it.item));
            table.cell(
                            measured.key,
                            onPaper ? measured.paper : measured.brief,
                            of.andThen(it -> it.map(found -> cell(measured.key, found, onPaper))
                                    .orElse(Cell.MISSING)))
                    .number(
                            measured.key + "_mcse",
                            "",
                            it -> of.apply(it).map(Measure::mcse).orElse(null))
                    .count(
                            measured.key + "_n",
                            "",
                            it -> of.apply(it).map(Measure::count).orElse(0L));
        }
        return table;
    }

    private static Cell cell(String key, Measure measure, boolean onPaper) {
        Double error = measure.mcse();
        if (key.equals("coverage")) {
            return Cell.of(measure.value(), x -> percent(measure));
        }
        return error != null && (onPaper || key.equals("bias"))
                ? Cell.withError(measure.value(), error)
                : Cell.of(measure.value(), x -> Numbers.of(x, 3));
    }

    static String percent(Measure measure) {
        Double error = measure.mcse();
        return Numbers.percent(measure.value(), 1) + (error == null ? "" : " ± " + Numbers.percent(error, 1));
    }

    private Cell truth(Row row) {
        return Cell.of(row.truth(), Targets.format(targets, row.name()));
    }

    /** For programs only: people get the same in the notes. */
    Table failures() {
        return begin(Performance::failures, Performance.Failure::estimator, Performance.Failure::interval)
                .text("cause", "Cause", it -> it.item.reason())
                .count("count", "Replicates", it -> it.item.count())
                .count("first_replicate", "First", it -> it.item.firstReplicate())
                .text("message", "", it -> it.item.message())
                .named("failures", "");
    }

    Table onPage(String title, String subject, List<Placed<Row>> rows, Function<Placed<Row>, String> label) {
        return Table.of(rows)
                .text("", subject, label)
                .cell("", "Truth", it -> truth(it.item))
                .cell("", "Bias", it -> withError(it.item.bias(), 1))
                .cell("", "Empirical SE", it -> rough(it.item.empiricalSe()))
                .cell("", "Model SE", it -> rough(it.item.modelSe()))
                .cell("", "RMSE", it -> rough(it.item.rmse()))
                .cell("", "Coverage (%)", it -> withError(it.item.coverage(), 100))
                .count(
                        "",
                        "Intervals",
                        it -> Optional.ofNullable(it.item.coverage())
                                .map(Measure::count)
                                .orElse(0L))
                .count("", "Failed", it -> it.item.failed())
                .titled(title);
    }

    private static Cell withError(@Nullable Measure measure, double scale) {
        return measure == null
                ? Cell.MISSING
                : Cell.withError(scale * measure.value(), scale * Objects.requireNonNullElse(measure.mcse(), 0.0));
    }

    private static Cell rough(@Nullable Measure measure) {
        return measure == null ? Cell.MISSING : Cell.of(measure.value(), Phrases::rough);
    }
}

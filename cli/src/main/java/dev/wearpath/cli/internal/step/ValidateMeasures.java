package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The measures' columns. Programs get them all; people get the chief ones, with more detail on paper. */
enum ValidateMeasures {
    /** For the terminal. */
    BRIEF,
    /** For Markdown and LaTeX. */
    PAPER;

    private record Measured(String key, String label, Function<Row, @Nullable Measure> of) {}

    private static final List<Measured> ALL = List.of(
            new Measured("bias", "Bias", Row::bias),
            new Measured("empirical_se", "Empirical SE", Row::empiricalSe),
            new Measured("model_se", "Model SE", Row::modelSe),
            new Measured("rmse", "RMSE", Row::rmse),
            new Measured("coverage", "Coverage", Row::coverage),
            new Measured("relative_bias", "", Row::relativeBias),
            new Measured("mse", "", Row::mse),
            new Measured("miss_below", "", Row::missBelow),
            new Measured("miss_above", "", Row::missAbove),
            new Measured("bias_eliminated_coverage", "", Row::biasEliminatedCoverage),
            new Measured("width", "Width", Row::width),
            new Measured("relative_precision", "Precision gain (%)", Row::relativePrecision));

    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (Measured measured : ALL) {
            columns.add(Column.of(measured.key(), label(measured)));
            columns.add(Column.data(measured.key() + "_mcse"));
            columns.add(Column.data(measured.key() + "_n"));
        }
        return columns;
    }

    List<Cell> cells(Row row) {
        List<Cell> cells = new ArrayList<>();
        for (Measured measured : ALL) {
            Measure measure = measured.of().apply(row);
            cells.addAll(
                    measure == null
                            ? List.of(Cell.MISSING, Cell.MISSING, Cell.count(0))
                            : List.of(
                                    new Cell.Real(measure.value(), x -> text(measured.key(), measure)),
                                    Cell.number(measure.mcse()),
                                    Cell.count(measure.count())));
        }
        return cells;
    }

    static String percent(Measure measure) {
        Double error = measure.mcse();
        return Numbers.percent(measure.value(), 1) + (error == null ? "" : " ± " + Numbers.percent(error, 1));
    }

    private String label(Measured measured) {
        return this == PAPER
                ? measured.label()
                : switch (measured.key()) {
                    case "empirical_se" -> "Actual SE";
                    case "width", "relative_precision" -> "";
                    default -> measured.label();
                };
    }

    private String text(String key, Measure measure) {
        if (key.equals("coverage")) {
            return percent(measure);
        }
        Double error = measure.mcse();
        return error != null && (this == PAPER || key.equals("bias"))
                ? Numbers.withError(measure.value(), error)
                : Numbers.of(measure.value(), 3);
    }
}

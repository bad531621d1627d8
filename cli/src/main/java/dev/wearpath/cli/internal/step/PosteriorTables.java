package dev.wearpath.cli.internal.step;

import dev.wearpath.Quantity;
import dev.wearpath.Words;
import dev.wearpath.bayes.Posterior;
import dev.wearpath.bayes.Summary;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out what a posterior adds to a fit. */
final class PosteriorTables {
    private static final List<Column> CHECKS = List.of(
            Column.of("mean", "Mean"),
            Column.of("rhat", "R-hat"),
            Column.of("ess_bulk", "Bulk ESS"),
            Column.of("ess_tail", "Tail ESS"),
            Column.of("mcse", "MC error"));

    private PosteriorTables() {}

    /** The estimates with the sampler's columns, which people get as a second table so that both fit the page; then the priors. */
    static List<Table> around(
            Table estimates, Labels labels, Posterior posterior, List<Quantity> quantities, double level) {
        List<List<Cell>> checks = quantities.stream()
                .map(quantity -> checks(labels, posterior.summary(quantity, level)))
                .toList();
        Table wide = new Table(
                estimates.key(),
                estimates.title(),
                joined(
                        estimates.columns(),
                        CHECKS.stream().map(column -> Column.data(column.key())).toList()),
                IntStream.range(0, checks.size())
                        .mapToObj(i -> joined(estimates.rows().get(i), checks.get(i)))
                        .toList());
        Table shown = new Table(
                "",
                "Sampling: " + Words.counted(posterior.chains(), "chain") + " of "
                        + Words.counted(posterior.drawsPerChain(), "draw") + "; the values above are medians",
                joined(List.of(Column.shown("Quantity")), CHECKS),
                IntStream.range(0, checks.size())
                        .mapToObj(i -> joined(List.of(Cell.of(quantities.get(i).name())), checks.get(i)))
                        .toList());
        Table priors = new Table(
                "priors",
                "Priors",
                List.of(Column.of("name", "Quantity"), Column.of("prior", "Prior"), Column.of("source", "From")),
                posterior.priors().stream()
                        .map(it -> List.of(
                                Cell.of(it.name()),
                                Cell.of(it.prior().toString()),
                                Cell.of(it.isDefault() ? "default" : "study")))
                        .toList());
        return List.of(wide, shown, priors);
    }

    /** A target that was computed on thinned draws has empty cells between them. */
    static Table draws(Posterior posterior, List<Quantity> quantities) {
        List<double[][]> draws = quantities.stream().map(posterior::draws).toList();
        int[] thinning = quantities.stream().mapToInt(posterior::thinning).toArray();
        List<List<Cell>> rows = new ArrayList<>();
        for (int chain = 0; chain < posterior.chains(); chain++) {
            for (int i = 0; i < posterior.drawsPerChain(); i++) {
                List<Cell> row = new ArrayList<>(List.of(Cell.count(chain + 1L), Cell.count(i + 1L)));
                for (int q = 0; q < thinning.length; q++) {
                    double[] values = draws.get(q)[chain];
                    int k = i / thinning[q];
                    row.add(i % thinning[q] == 0 && k < values.length ? Cell.number(values[k]) : Cell.MISSING);
                }
                rows.add(row);
            }
        }
        return new Table(
                "draws",
                "",
                Stream.concat(Stream.of("chain", "draw"), quantities.stream().map(Quantity::name))
                        .map(Column::data)
                        .toList(),
                rows);
    }

    private static List<Cell> checks(Labels labels, Summary summary) {
        return List.of(
                EstimateTables.cell(labels, summary.name(), summary.mean()),
                fixed(summary.rhat(), 3),
                fixed(summary.essBulk(), 0),
                fixed(summary.essTail(), 0),
                summary.mcse() == null ? Cell.MISSING : new Cell.Real(summary.mcse(), x -> Numbers.of(x, 2)));
    }

    private static Cell fixed(@Nullable Double value, int places) {
        return value == null ? Cell.MISSING : new Cell.Real(value, x -> Numbers.fixed(x, places));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.data.DegradationData;
import dev.wearpath.data.UnitPath;
import dev.wearpath.model.Stress;
import dev.wearpath.model.StressLevels;
import dev.wearpath.signals.Selection;
import dev.wearpath.study.Study;
import dev.wearpath.tables.Manifest;
import java.util.ArrayList;
import java.util.List;

/** Lays out readings and their ranking. */
final class FeatureTables {
    private FeatureTables() {}

    /** A row for each record; people see them only if asked. */
    static Table readings(Study study, Extraction records, boolean shown) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Manifest.Entry entry : records.manifest().entries()) {
            List<Cell> row = begin(study, entry.unit(), entry.time(), entry.levels());
            records.features().get(rows.size()).asMap().values().forEach(value -> row.add(Cell.number(value)));
            rows.add(row);
        }
        return new Table("readings", shown ? "Readings" : "", columns(study), rows);
    }

    static Table readings(Study study, DegradationData data) {
        List<List<Cell>> rows = new ArrayList<>();
        for (UnitPath unit : data.units()) {
            for (int k = 0; k < unit.schedule().size(); k++) {
                double time = unit.schedule().time(k);
                List<Cell> row = begin(study, unit.id(), time, unit.loading().levelsAt(time));
                for (int j = 0; j < data.indicators().size(); j++) {
                    row.add(unit.hasReading(j, k) ? Cell.number(unit.reading(j, k)) : Cell.MISSING);
                }
                rows.add(row);
            }
        }
        return new Table("readings", "", columns(study), rows);
    }

    private static List<Cell> begin(Study study, String unit, double time, StressLevels levels) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(unit), Cell.exact(time)));
        for (Stress stress : study.model().stresses()) {
            Double level = levels.asMap().get(stress.name());
            row.add(level == null ? Cell.MISSING : Cell.exact(level));
        }
        return row;
    }

    private static List<Column> columns(Study study) {
        List<String> names = new ArrayList<>(List.of("unit", "time"));
        study.model().stresses().forEach(stress -> names.add(stress.name()));
        study.model().indicators().forEach(indicator -> names.add(indicator.name()));
        return names.stream().map(name -> Column.of(name, name)).toList();
    }

    static Table ranking(Selection.Ranking ranking) {
        return new Table(
                "ranking",
                ranking.rows().isEmpty() ? "" : "Ranking, best first",
                List.of(
                        Column.of("feature", "Feature"),
                        Column.of("monotonicity", "Monotonicity"),
                        Column.of("trendability", "Trendability"),
                        Column.of("robustness", "Robustness"),
                        Column.of("fitness", "Fitness"),
                        Column.data("selected"),
                        Column.shown("Selected")),
                ranking.rows().stream()
                        .map(row -> List.of(
                                Cell.of(row.feature()),
                                score(row.monotonicity()),
                                score(row.trendability()),
                                score(row.robustness()),
                                score(row.fitness()),
                                new Cell.Flag(row.selected()),
                                Cell.of(row.selected() ? "yes" : "no")))
                        .toList());
    }

    private static Cell score(double value) {
        return new Cell.Real(value, x -> Numbers.fixed(x, 4));
    }
}

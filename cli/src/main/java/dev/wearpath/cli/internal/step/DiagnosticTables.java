package dev.wearpath.cli.internal.step;

import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.DiagnosticsReport;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.diagnostics.Diagnostics.Level;
import dev.wearpath.diagnostics.Diagnostics.Normality;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Stress;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The {@code diagnostics} table of a fit. */
final class DiagnosticTables {
    private DiagnosticTables() {}

    static Table table(Study study, Diagnostics checks) {
        List<String> stresses =
                study.model().stresses().stream().map(Stress::name).toList();
        List<Column> columns = new ArrayList<>(List.of(Column.of("test", "Test"), Column.of("indicator", "Indicator")));
        stresses.forEach(name -> columns.add(new Column(name, name, study.stressUnit(name))));
        columns.addAll(List.of(
                Column.of("size", "Size"), Column.of("statistic", "Statistic"), Column.of("p_value", "p-value")));
        List<List<Cell>> rows = new ArrayList<>();
        for (Indicator indicator : study.model().indicators()) {
            List<Cell> none = Collections.nCopies(stresses.size(), Cell.MISSING);
            checks.lilliefors(indicator.name())
                    .ifPresent(test -> rows.add(row("lilliefors", Cell.of(indicator.name()), none, test)));
        }
        for (Level level : checks.levels()) {
            List<Cell> levels = stresses.stream()
                    .map(name -> Cell.exact(level.stress().level(name)))
                    .toList();
            level.doornikHansen().ifPresent(test -> rows.add(row("doornik-hansen", Cell.MISSING, levels, test)));
        }
        return new Table(
                "diagnostics", "Normality of the residuals (a small p-value speaks against the model)", columns, rows);
    }

    private static List<Cell> row(String name, Cell indicator, List<Cell> levels, Normality test) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(name), indicator));
        row.addAll(levels);
        row.add(Cell.count(test.size()));
        row.add(Cell.number(test.statistic()));
        row.add(new Cell.Real(test.pValue(), DiagnosticsReport::pValue));
        return row;
    }
}

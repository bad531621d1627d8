package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.util.ArrayList;
import java.util.List;

/** The groups of a test, as a lab would need them. */
final class TestTable {
    private TestTable() {}

    static Block.Table of(String title, TestPlan test, Units units) {
        List<List<String>> rows = new ArrayList<>();
        for (TestGroup group : test.groups()) {
            rows.add(List.of(
                    Words.count(rows.size() + 1L),
                    units.loading(group.loading()),
                    Words.count(group.units()),
                    Words.count(group.inspections().size() - 1L),
                    Phrases.setting(group.inspections().end())));
        }
        return new Block.Table(
                title,
                List.of(
                        Column.text("Group"),
                        Column.text("Stress"),
                        Column.number("Units"),
                        Column.number("Inspections after time 0"),
                        Column.number(units.timed("Duration"))),
                rows);
    }
}

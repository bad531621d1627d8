package dev.wearpath.report.internal.document;

import java.util.List;

/** Marks on a pair of axes, drawn in order. Marks that have a name make up the legend. */
public record Chart(String title, Axis x, Axis y, List<Mark> marks) {
    public static Chart of(String title, Axis x, Axis y, Mark... marks) {
        return new Chart(title, x, y, List.of(marks));
    }
}

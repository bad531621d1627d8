package dev.wearpath.cli.internal.report;

import java.util.List;

/** Marks on a pair of axes, drawn in order. Marks that have a name make up the legend. */
record Chart(String title, Axis x, Axis y, List<Mark> marks) {
    Chart {
        marks = List.copyOf(marks);
    }
}

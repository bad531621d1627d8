package dev.wearpath.cli.internal.report;

import java.util.ArrayList;
import java.util.List;

/**
 * Something drawn on a chart. The page's script knows only the few {@link Shape}s; what a chart means is composed here.
 *
 * @param name its entry in the legend, or its label if it is a rule; empty for none
 * @param points what they stand for depends on the shape
 */
record Mark(Shape shape, String name, Ink ink, Stroke stroke, List<Point> points) {
    /** A place on a chart. One that its axes cannot hold, such as NaN, leaves a gap. */
    record Point(double x, double y) {}

    enum Shape {
        /** Through the points in order. */
        LINE,
        /** A symbol at each point. */
        POINTS,
        /** The polygon that the points outline. */
        BAND,
        /** A capped segment between each pair of points. */
        ERROR_BARS,
        /** A rectangle on each pair of opposite corners. */
        BARS,
        /** Across the chart, at whichever coordinate of its one point is a number. */
        RULE
    }

    enum Stroke {
        SOLID,
        DASHED,
        /** Thin and pale, for one of many. */
        FAINT
    }

    Mark {
        points = List.copyOf(points);
    }

    static Mark line(String name, Ink ink, List<Point> points) {
        return new Mark(Shape.LINE, name, ink, Stroke.SOLID, points);
    }

    static Mark points(String name, Ink ink, List<Point> points) {
        return new Mark(Shape.POINTS, name, ink, Stroke.SOLID, points);
    }

    /** The area between two curves that run the same way. */
    static Mark band(String name, Ink ink, List<Point> lower, List<Point> upper) {
        List<Point> outline = new ArrayList<>(lower);
        for (int i = upper.size() - 1; i >= 0; i--) {
            outline.add(upper.get(i));
        }
        return new Mark(Shape.BAND, name, ink, Stroke.SOLID, outline);
    }

    /** A bar from each lower point to its upper one, upright or level. */
    static Mark errorBars(String name, Ink ink, List<Point> lower, List<Point> upper) {
        List<Point> ends = new ArrayList<>();
        for (int i = 0; i < lower.size(); i++) {
            ends.add(lower.get(i));
            ends.add(upper.get(i));
        }
        return new Mark(Shape.ERROR_BARS, name, ink, Stroke.SOLID, ends);
    }

    /** Upright bars from 0 to each point; the width is on the scale of x. */
    static Mark bars(String name, Ink ink, List<Point> tops, double width) {
        List<Point> corners = new ArrayList<>();
        for (Point top : tops) {
            corners.add(new Point(top.x() - width / 2, 0));
            corners.add(new Point(top.x() + width / 2, top.y()));
        }
        return new Mark(Shape.BARS, name, ink, Stroke.SOLID, corners);
    }

    static Mark ruleAtX(String label, double x) {
        return new Mark(Shape.RULE, label, Ink.GREY, Stroke.DASHED, List.of(new Point(x, Double.NaN)));
    }

    static Mark ruleAtY(String label, double y) {
        return new Mark(Shape.RULE, label, Ink.GREY, Stroke.DASHED, List.of(new Point(Double.NaN, y)));
    }

    Mark with(Stroke other) {
        return new Mark(shape, name, ink, other, points);
    }
}

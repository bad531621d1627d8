package dev.wearpath.report.internal.document;

import dev.wearpath.analysis.internal.display.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Something drawn on a chart. The page's script knows only the few {@link Shape}s; what a chart means is composed here.
 *
 * @param name its entry in the legend, or its label if it is a rule; empty for none
 * @param points what they stand for depends on the shape
 */
public record Mark(Shape shape, String name, Ink ink, Stroke stroke, List<Point> points) {
    public enum Shape {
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

    public enum Stroke {
        SOLID,
        DASHED,
        /** Thin and pale, for one of many. */
        FAINT
    }

    public Mark {
        points = List.copyOf(points);
    }

    public static Mark line(String name, Ink ink, List<Point> points) {
        return new Mark(Shape.LINE, name, ink, Stroke.SOLID, points);
    }

    public static Mark points(String name, Ink ink, List<Point> points) {
        return new Mark(Shape.POINTS, name, ink, Stroke.SOLID, points);
    }

    public static Mark band(String name, Ink ink, List<Point> outline) {
        return new Mark(Shape.BAND, name, ink, Stroke.SOLID, outline);
    }

    public static Mark errorBars(String name, Ink ink, List<Point> ends) {
        return new Mark(Shape.ERROR_BARS, name, ink, Stroke.SOLID, ends);
    }

    /** Upright bars from 0 to each point; the width is on the scale of x. */
    public static Mark bars(String name, Ink ink, List<Point> tops, double width) {
        List<Point> corners = new ArrayList<>();
        for (Point top : tops) {
            corners.add(new Point(top.x() - width / 2, 0));
            corners.add(new Point(top.x() + width / 2, top.y()));
        }
        return new Mark(Shape.BARS, name, ink, Stroke.SOLID, corners);
    }

    public static Mark ruleAtX(String label, double x) {
        return new Mark(Shape.RULE, label, Ink.GREY, Stroke.DASHED, List.of(new Point(x, Double.NaN)));
    }

    public static Mark ruleAtY(String label, double y) {
        return new Mark(Shape.RULE, label, Ink.GREY, Stroke.DASHED, List.of(new Point(Double.NaN, y)));
    }

    public Mark with(Stroke other) {
        return new Mark(shape, name, ink, other, points);
    }
}

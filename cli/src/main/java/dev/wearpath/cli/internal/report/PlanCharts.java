package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Stress;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Certificate;
import dev.wearpath.planning.Criterion;
import dev.wearpath.planning.Front;
import dev.wearpath.planning.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The charts of a plan's steps, its proof and its trade-offs. */
final class PlanCharts {
    private PlanCharts() {}

    /** One stress over time, for the first group. */
    static Chart steps(TestPlan test, Stress stress, Units units) {
        TestGroup group = test.groups().get(0);
        List<Point> corners = new ArrayList<>();
        double from = 0;
        for (Loading.Step step : group.loading().steps()) {
            double level = step.levels().level(stress.name());
            corners.add(new Point(from, level));
            from = Math.min(step.until(), group.inspections().end());
            corners.add(new Point(from, level));
        }
        return new Chart(
                "The steps",
                Axis.linear(units.timed("Time on test")),
                Axis.linear(units.stress(stress.name())),
                List.of(Mark.ruleAtY("normal use", stress.use()), Mark.line("", Design.PLANNED.ink, corners)));
    }

    static Block.Charts sensitivity(Certificate certificate, List<Stress> stresses, Units units) {
        return new Block.Charts(
                stresses.stream()
                        .map(stress -> sensitivity(certificate, stress.name(), units))
                        .toList(),
                "The curve is what one more unit at a level would add to the best design with fractional units, over"
                        + " what its average unit does"
                        + (stresses.size() > 1 ? ", at the most telling levels of the other stresses" : "")
                        + ". Where it stays at or below 1, no design is better. That proves the plan's efficiency to"
                        + " be at least " + PlanReport.atLeast(certificate.efficiencyBound())
                        + " among all constant-stress tests with its units and inspections.");
    }

    private static Chart sensitivity(Certificate certificate, String stress, Units units) {
        Map<Double, Double> highest = new TreeMap<>();
        certificate
                .sensitivity()
                .forEach(point -> highest.merge(point.levels().level(stress), point.value(), Math::max));
        List<Point> curve = highest.entrySet().stream()
                .map(level -> new Point(level.getKey(), level.getValue()))
                .toList();
        List<Point> support = certificate.support().stream()
                .map(share -> new Point(share.levels().level(stress), 1))
                .toList();
        return new Chart(
                "The sensitivity function",
                Axis.linear(units.stress(stress)),
                Axis.linear("Worth of one more unit").from(0),
                List.of(
                        Mark.ruleAtY("", 1),
                        Mark.line("", Ink.BLACK, curve),
                        Mark.points("Best levels", Ink.GREEN, support)));
    }

    static Block.Charts front(Front front, Plan plan) {
        // The factor is what a reader can picture, but only a life target has one.
        boolean factors = plan.intervalFactor().isPresent();
        List<Point> points = front.points().stream()
                .map(point -> new Point(
                        point.cost(), factors ? point.intervalFactor().orElse(Double.NaN) : point.criterion()))
                .toList();
        Point planned = new Point(
                plan.cost().orElse(plan.units()), plan.intervalFactor().orElse(plan.criterion()));
        String label = factors
                ? "Factor of the 95% interval"
                : "Criterion (" + plan.minimized().name() + ")";
        boolean wide = !plan.minimized().equals(Criterion.D)
                && points.stream().anyMatch(point -> point.y() > 10 * planned.y());
        Axis precision = wide ? Axis.log(label) : Axis.linear(label);
        Chart chart = new Chart(
                "Cost against precision",
                Axis.linear(plan.cost().isPresent() ? "Cost" : "Units"),
                factors ? precision.from(1) : precision,
                List.of(
                        Mark.points("Best at its cost", Ink.ORANGE, points),
                        Mark.points(Design.PLANNED.label, Design.PLANNED.ink, List.of(planned))));
        return new Block.Charts(
                List.of(chart), "No test that was found is both cheaper and more precise than one of these.");
    }
}

package dev.wearpath.cli.internal.report;

import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Performance.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The section on how a test's estimates and intervals behave in simulation. */
public final class ValidationReport {
    private final Map<Design, Performance> studies;
    private final List<Target> targets;
    private final List<String> names;
    private final Units units;

    private ValidationReport(DegradationModel model, Map<Design, Performance> studies, Units units) {
        this.studies = studies;
        this.units = units;
        List<String> all = studies.values().stream()
                .flatMap(study -> study.rows().stream())
                .map(Row::name)
                .toList();
        targets = Targets.among(model, all);
        names = Stream.concat(targets.stream().map(Target::name), all.stream())
                .distinct()
                .toList();
    }

    /**
     * Coverage against the nominal level, and the tables of bias and spread. At least one study must be given.
     *
     * @param given the study of the user's test
     * @param planned the study of the planned test
     */
    public static Section section(
            DegradationModel model, @Nullable Performance given, @Nullable Performance planned, Units units) {
        Map<Design, Performance> studies = new EnumMap<>(Design.class);
        if (given != null) {
            studies.put(Design.GIVEN, given);
        }
        if (planned != null) {
            studies.put(Design.PLANNED, planned);
        }
        if (studies.isEmpty()) {
            throw new IllegalArgumentException("There is no study to report.");
        }
        return new ValidationReport(model, studies, units).section();
    }

    private Section section() {
        Performance first = studies.values().iterator().next();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph((studies.size() > 1 ? "Each test" : "The test") + " was simulated "
                + Phrases.count(first.replicates(), "time") + " from the model, and the model was fitted afresh each"
                + " time. Coverage is the share of the intervals that held the true value: it should be "
                + Phrases.nominal(first.level()) + "."));
        List<Chart> charts = new ArrayList<>();
        byMethod(first).keySet().forEach(method -> charts.add(coverage(method, first.level())));
        blocks.add(new Block.Charts(
                charts,
                "Each bar reaches two Monte Carlo standard errors to either side. One that ends left of the dashed"
                        + " line marks intervals that miss too often."));
        studies.forEach((design, study) ->
                byMethod(study).forEach((method, rows) -> blocks.add(table(design.label + ": " + method, rows))));
        blocks.add(new Block.Notes(List.of(
                "± gives the Monte Carlo standard error. Empirical SE is the spread of the estimates; model SE is"
                        + " the spread that the fits claim.",
                "Intervals counts the simulated tests that gave one; coverage is a share of those. No measure counts"
                        + " a failed fit.",
                "A standard deviation whose true value is 0 is left off the chart: an interval on its log cannot"
                        + " reach it.")));
        String lead = targets.isEmpty() ? names.get(0) : Targets.lead(targets).name();
        return new Section("How far the estimates can be trusted", List.of(CoverageVerdict.on(lead, studies)), blocks);
    }

    private static Map<String, List<Row>> byMethod(Performance study) {
        return study.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row.interval() + " intervals (" + row.estimator() + ")",
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private Chart coverage(String method, double level) {
        List<Mark> marks = new ArrayList<>(List.of(Mark.ruleAtX("nominal " + Phrases.nominal(level), 100 * level)));
        studies.forEach((design, study) -> {
            double shift = studies.size() == 1 ? 0 : design == Design.GIVEN ? -0.18 : 0.18;
            List<Point> centres = new ArrayList<>();
            List<Point> lower = new ArrayList<>();
            List<Point> upper = new ArrayList<>();
            for (Row row : byMethod(study).getOrDefault(method, List.of())) {
                Measure coverage = row.coverage();
                if (coverage != null && !CoverageVerdict.truthOnBoundary(row)) {
                    double place = names.indexOf(row.name()) + shift;
                    double reach = coverage.mcse() == null ? 0 : 2 * coverage.mcse();
                    centres.add(new Point(100 * coverage.value(), place));
                    lower.add(new Point(100 * Math.max(0, coverage.value() - reach), place));
                    upper.add(new Point(100 * Math.min(1, coverage.value() + reach), place));
                }
            }
            marks.add(Mark.errorBars("", design.ink, lower, upper));
            marks.add(Mark.points(design.label, design.ink, centres));
        });
        return new Chart(
                "Coverage of " + method, Axis.linear("Coverage (%)").to(100), Axis.categories("", names), marks);
    }

    private Block.Table table(String title, List<Row> rows) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Quantity")));
        Stream.of("Truth", "Bias", "Empirical SE", "Model SE", "RMSE", "Coverage (%)", "Intervals", "Failed")
                .map(Column::number)
                .forEach(columns::add);
        return new Block.Table(
                title,
                columns,
                names.stream()
                        .flatMap(name -> rows.stream().filter(row -> row.name().equals(name)))
                        .map(this::cells)
                        .toList());
    }

    private List<String> cells(Row row) {
        Target target = targets.stream()
                .filter(each -> each.name().equals(row.name()))
                .findFirst()
                .orElse(null);
        DoubleFunction<String> truth =
                target != null && Targets.isProbability(target) ? Numbers::probability : Numbers::of;
        Measure coverage = row.coverage();
        return List.of(
                target == null ? row.name() : units.of(target),
                truth.apply(row.truth()),
                withError(row.bias(), 1),
                rough(row.empiricalSe()),
                rough(row.modelSe()),
                rough(row.rmse()),
                withError(coverage, 100),
                Numbers.count(coverage == null ? 0 : coverage.count()),
                Numbers.count(row.failed()));
    }

    private static String withError(@Nullable Measure measure, double scale) {
        if (measure == null) {
            return Phrases.NONE;
        }
        Double mcse = measure.mcse();
        return Numbers.withError(scale * measure.value(), mcse == null ? 0 : scale * mcse);
    }

    private static String rough(@Nullable Measure measure) {
        return measure == null ? Phrases.NONE : Phrases.rough(measure.value());
    }
}

package dev.wearpath.report.internal.layout;

import dev.wearpath.Words;
import dev.wearpath.analysis.internal.chart.Charted;
import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.analysis.internal.display.Targets;
import dev.wearpath.analysis.internal.display.Units;
import dev.wearpath.analysis.result.ValidationResult;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.report.internal.document.Block;
import dev.wearpath.report.internal.document.Chart;
import dev.wearpath.report.internal.document.Section;
import dev.wearpath.report.internal.document.Table;
import dev.wearpath.report.internal.document.Topic;
import dev.wearpath.report.internal.layout.PerformanceTables.Placed;
import dev.wearpath.study.Study;
import dev.wearpath.study.ValidateSection;
import dev.wearpath.validation.Measure;
import dev.wearpath.validation.Performance;
import dev.wearpath.validation.Performance.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a test's estimates and intervals behave in simulation. */
final class ValidationLayout implements Layout {
    /** Past so many, a gallery of charts is no longer read. */
    private static final int MOST_PANELS = 12;

    private final ValidationResult result;
    private final Study study;
    private final Map<Design, List<Performance>> studies;
    private final PerformanceTables tables;
    private final Performance first;
    private final boolean varied;

    /** The targets, then the parameters. */
    private final List<String> names;

    /** Whether a row's true value lies on the boundary of its domain. */
    private final Predicate<Row> onBoundary;

    ValidationLayout(ValidationResult result) {
        this.result = result;
        study = result.context().study();
        studies = new EnumMap<>(Map.of(Design.GIVEN, result.given(), Design.PLANNED, result.planned()));
        studies.values().removeIf(List::isEmpty);
        tables = new PerformanceTables(studies, result.targets());
        first = tables.first();
        varied = !first.scenario().settings().isEmpty();
        names = Stream.concat(
                        result.targets().stream().map(Target::name),
                        first.rows().stream().map(Row::name))
                .distinct()
                .toList();
        DegradationModel fitted =
                study.validate().flatMap(ValidateSection::fitAs).orElse(study.model());
        onBoundary = row -> row.truth() != null && ModelWords.isBoundary(fitted, row.name(), row.truth());
    }

    @Override
    public Section result() {
        List<Table> brief = new ArrayList<>();
        studies.forEach((design, scenarios) ->
                brief.add(new PerformanceTables(Map.of(design, scenarios), result.targets())
                        .performance(false)
                        .titled("The " + Words.key(design) + " test, "
                                + Words.counted(scenarios.get(0).replicates(), "replicate")
                                + (varied ? " of each scenario" : "") + " (± is the Monte Carlo standard error)")));
        return Section.result("validate", "Validation", result.notes())
                .saying(summary())
                .with(brief)
                .with(tables.performance(true).named("performance", ""), tables.failures())
                .value("level", Cell.exact(first.level()));
    }

    /** On the target that the plan serves, or else the first quantity. */
    private String summary() {
        String name = study.plan()
                .flatMap(plan -> plan.minimize().target())
                .map(Target::name)
                .filter(names::contains)
                .orElse(names.get(0));
        List<String> lines = new ArrayList<>();
        studies.forEach((design, scenarios) -> first.rows().stream()
                .filter(row -> row.name().equals(name))
                .forEach(row -> lines.add(coverage(design, scenarios, row))));
        return "How often the " + Words.nominal(first.level()) + " interval for " + name + " holds the truth:\n  "
                + String.join("\n  ", lines);
    }

    private String coverage(Design design, List<Performance> scenarios, Row like) {
        List<Row> rows = scenarios.stream()
                .flatMap(scenario -> ValidationCharts.like(like, scenario).stream())
                .toList();
        List<Measure> shares = rows.stream()
                .flatMap(row -> Stream.ofNullable(row.coverage()))
                .sorted(Comparator.comparingDouble(Measure::value))
                .toList();
        String found;
        if (shares.isEmpty()) {
            found = "no interval in any simulated runs";
        } else if (rows.size() == 1) {
            found = PerformanceTables.percent(shares.get(0)) + " of "
                    + Words.count(shares.get(0).count()) + " simulated runs";
        } else {
            found = "from " + PerformanceTables.percent(shares.get(0)) + " to "
                    + PerformanceTables.percent(shares.get(shares.size() - 1)) + " in "
                    + Words.counted(shares.size(), "scenario");
        }
        long failed = rows.stream().mapToLong(Row::failed).sum();
        return found + " of the " + Words.key(design) + " test"
                + (tables.hasSeveralMethods() ? " (" + like.estimator() + ", " + like.interval() + ")" : "")
                + (failed == 0 ? "" : "; " + Words.counted(failed, "fit") + " failed");
    }

    @Override
    public List<Section> page(Charted charts) {
        String lead = result.targets().isEmpty()
                ? names.get(0)
                : Targets.lead(result.targets()).name();
        // A stopping rule may end each design's study at its own count.
        String times = studies.values().stream()
                .map(scenarios -> Words.counted(scenarios.get(0).replicates(), "time"))
                .distinct()
                .collect(Collectors.joining(" or "));
        String fitted = study.validate().flatMap(ValidateSection::fitAs).isPresent()
                ? "a different model (the study's fit_as)"
                : "the model";
        List<String> notes = new ArrayList<>(
                List.of(
                        "± gives the Monte Carlo standard error. Empirical SE is the spread of the estimates; model SE is the spread that the fits claim.",
                        "Intervals counts the simulated tests that gave one; coverage is a share of those. No measure counts a failed fit."));
        if (tables.placed(Performance::rows).stream().map(Placed::item).anyMatch(onBoundary)) {
            notes.add(
                    "A true value on its boundary, such as a standard deviation of 0, is left off the chart: intervals may not reach it.");
        }
        return List.of(Section.on(Topic.SIMULATION, "How far the estimates can be trusted")
                .with(verdict(lead))
                .saying((varied ? "Each scenario" : studies.size() > 1 ? "Each test" : "The test") + " was simulated "
                        + times + " from the model, and " + fitted
                        + " was fitted afresh each time. Coverage is the share of the intervals that held the true value: it should be "
                        + Words.nominal(first.level()) + ".")
                .with(new Block.Charts(
                        coverageCharts(),
                        "Each bar reaches two Monte Carlo standard errors to either side. One that ends left of the dashed"
                                + " line marks intervals that miss too often."))
                .with(pageTables())
                .with(new Block.Notes(notes))
                .with(replicates(lead)));
    }

    /** On the scenario with the lowest coverage. */
    private Block.Answer verdict(String lead) {
        Map<Design, Performance> worst = new EnumMap<>(Design.class);
        Comparator<Performance> byCoverage = Comparator.comparing(it ->
                Optional.ofNullable(it.row(lead).coverage()).map(Measure::value).orElse(-1.0));
        studies.forEach((design, scenarios) -> worst.put(design, Collections.min(scenarios, byCoverage)));
        Block.Answer answer = CoverageVerdict.on(lead, worst, onBoundary);
        String where = worst.entrySet().stream()
                .map(entry -> entry.getValue().scenario().label() + within(entry.getKey()))
                .collect(Collectors.joining("; "));
        return varied
                ? new Block.Answer(
                        answer.topic(),
                        answer.headline(),
                        "This is the scenario of lowest coverage: " + where + ". " + answer.detail(),
                        answer.caution())
                : answer;
    }

    private String within(Design design) {
        return studies.size() > 1 ? " in " + design.inSentence : "";
    }

    private List<Chart> coverageCharts() {
        ValidationCharts figures = new ValidationCharts(first.level(), onBoundary);
        if (!varied) {
            List<String> drawn = names.stream()
                    .filter(name -> !onBoundary.test(first.row(name)))
                    .toList();
            return first.rows().stream()
                    .map(ValidationCharts::method)
                    .distinct()
                    .map(method -> figures.byQuantity(method, drawn, studies))
                    .toList();
        }
        List<Chart> charts = new ArrayList<>();
        studies.forEach((design, scenarios) -> names.stream()
                .limit(MOST_PANELS)
                .forEach(name ->
                        charts.add(figures.byScenario("Coverage of " + name + within(design), name, scenarios))));
        return charts;
    }

    /** A table for each test and method; where there are scenarios, one for each quantity, to compare them. */
    private List<Table> pageTables() {
        record Subject(Design design, String method) {}
        List<Table> all = new ArrayList<>();
        tables.placed(Performance::rows).stream()
                .collect(Collectors.groupingBy(
                        it -> new Subject(it.design(), ValidationCharts.method(it.item())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((subject, rows) -> {
                    Map<String, List<Placed<Row>>> byName = rows.stream()
                            .collect(Collectors.groupingBy(it -> it.item().name()));
                    List<List<Placed<Row>>> ordered = names.stream()
                            .flatMap(name -> Stream.ofNullable(byName.get(name)))
                            .toList();
                    if (varied) {
                        ordered.forEach(same -> all.add(tables.onPage(
                                quantity(same.get(0).item().name()) + within(subject.design) + ": " + subject.method,
                                "Scenario",
                                same,
                                it -> it.scenario().label())));
                    } else {
                        all.add(tables.onPage(
                                subject.design.label + ": " + subject.method,
                                "Quantity",
                                ordered.stream().flatMap(List::stream).toList(),
                                it -> quantity(it.item().name())));
                    }
                });
        return all;
    }

    /** A name with its unit. */
    private String quantity(String name) {
        return Targets.named(result.targets(), name)
                .map(Units.of(study)::heading)
                .orElse(name);
    }

    private List<Block> replicates(String lead) {
        List<Chart> zips = new ArrayList<>();
        List<Chart> spreads = new ArrayList<>();
        boolean several = tables.hasSeveralMethods();
        studies.forEach((design, scenarios) -> scenarios.forEach(each -> {
            String scenario = each.scenario().label();
            String where =
                    scenario.isEmpty() ? design.label : studies.size() > 1 ? design.label + ", " + scenario : scenario;
            Set<String> estimators = new HashSet<>();
            for (Row row :
                    each.rows().stream().filter(it -> it.name().equals(lead)).toList()) {
                ValidationCharts.zip(
                                where + (several ? ", " + ValidationCharts.method(row) : ""), quantity(lead), each, row)
                        .ifPresent(zips::add);
                if (estimators.add(row.estimator())) {
                    ValidationCharts.distribution(
                                    where + (several ? ", " + row.estimator() : ""), quantity(lead), each, row)
                            .ifPresent(spreads::add);
                }
            }
        }));
        String sample = first.sample().size() == first.replicates()
                ? ""
                : " From the first " + Words.counted(first.sample().size(), "replicate") + ".";
        return List.of(
                gallery(
                        zips,
                        "Each line is a bounded interval, ranked by how near it comes to missing the truth. The misses should"
                                + " begin at the upper dashed line, at " + Words.nominal(first.level())
                                + ", and fall to both sides." + sample),
                gallery(spreads, "The finite estimates, without the outer 0.5% on either side." + sample));
    }

    private static Block gallery(List<Chart> charts, String caption) {
        String rest = charts.size() > MOST_PANELS
                ? " These are the first " + MOST_PANELS + " of " + charts.size() + " charts."
                : "";
        return new Block.Charts(charts.stream().limit(MOST_PANELS).toList(), caption + rest);
    }
}

package dev.wearpath.cli.internal.report;

import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.report.Block.Column;
import dev.wearpath.cli.internal.report.Mark.Point;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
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
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The section on how a test's estimates and intervals behave in simulation. */
public final class ValidationReport {
    /** Past so many, a gallery of charts is no longer read. */
    private static final int MOST_PANELS = 12;

    private final Map<Design, List<Performance>> studies;
    private final Performance first;
    private final boolean fittedAsOther;
    private final List<Target> targets;
    private final List<String> names;
    private final String lead;
    private final Units units;

    private ValidationReport(
            DegradationModel model,
            Optional<DegradationModel> fitAs,
            Map<Design, List<Performance>> studies,
            Units units) {
        this.studies = studies;
        this.units = units;
        fittedAsOther = fitAs.isPresent();
        first = studies.values().iterator().next().get(0);
        List<String> all = first.rows().stream().map(Row::name).toList();
        targets = Targets.among(fitAs.orElse(model), all);
        names = Stream.concat(targets.stream().map(Target::name), all.stream())
                .distinct()
                .toList();
        lead = targets.isEmpty() ? names.get(0) : Targets.lead(targets).name();
    }

    /**
     * Coverage against the nominal level, single replicates against the truth, and the tables of bias and spread. At
     * least one study must be given.
     *
     * @param fitAs the model that was fitted, if it is not the true one
     * @param given the scenarios of the user's test
     * @param planned the scenarios of the planned test
     */
    public static Section section(
            DegradationModel model,
            Optional<DegradationModel> fitAs,
            List<Performance> given,
            List<Performance> planned,
            Units units) {
        Map<Design, List<Performance>> studies = new EnumMap<>(Map.of(Design.GIVEN, given, Design.PLANNED, planned));
        studies.values().removeIf(List::isEmpty);
        if (studies.isEmpty()) {
            throw new IllegalArgumentException("There is no study to report.");
        }
        return new ValidationReport(model, fitAs, studies, units).section();
    }

    private Section section() {
        boolean varied = !first.scenario().settings().isEmpty();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph((varied ? "Each scenario" : studies.size() > 1 ? "Each test" : "The test")
                + " was simulated " + replicates() + " from the model, and "
                + (fittedAsOther ? "a different model (the study's fit_as)" : "the model") + " was fitted afresh each"
                + " time. Coverage is the share of the intervals that held the true value: it should be "
                + Words.nominal(first.level()) + "."));
        List<Chart> charts = new ArrayList<>();
        if (varied) {
            studies.forEach((design, scenarios) -> names.stream()
                    .limit(MOST_PANELS)
                    .forEach(name -> charts.add(ValidationCharts.coverage(
                            "Coverage of " + name + (studies.size() > 1 ? " in " + design.inSentence : ""),
                            name,
                            scenarios))));
        } else {
            byMethod(first).keySet().forEach(method -> charts.add(coverage(method, first.level())));
        }
        blocks.add(new Block.Charts(
                charts,
                "Each bar reaches two Monte Carlo standard errors to either side. One that ends left of the dashed"
                        + " line marks intervals that miss too often."));
        addTables(blocks, varied);
        List<String> notes = new ArrayList<>(List.of(
                "± gives the Monte Carlo standard error. Empirical SE is the spread of the estimates; model SE is"
                        + " the spread that the fits claim.",
                "Intervals counts the simulated tests that gave one; coverage is a share of those. No measure counts"
                        + " a failed fit."));
        if (studies.values().stream()
                .flatMap(List::stream)
                .flatMap(study -> study.rows().stream())
                .anyMatch(CoverageVerdict::truthOnBoundary)) {
            notes.add("A standard deviation whose true value is 0 is left off the chart: an interval on its log cannot"
                    + " reach it.");
        }
        blocks.add(new Block.Notes(notes));
        addReplicates(blocks);
        return new Section(Topic.SIMULATION, "How far the estimates can be trusted", List.of(verdict(varied)), blocks);
    }

    /** A stopping rule may end each design's study at its own count. */
    private String replicates() {
        return studies.values().stream()
                .map(scenarios -> Words.counted(scenarios.get(0).replicates(), "time"))
                .distinct()
                .collect(Collectors.joining(" or "));
    }

    /** On the scenario with the lowest coverage. */
    private Answer verdict(boolean varied) {
        Map<Design, Performance> worst = new EnumMap<>(Design.class);
        studies.forEach((design, scenarios) ->
                worst.put(design, Collections.min(scenarios, Comparator.comparingDouble(study -> {
                    Measure coverage = study.row(lead).coverage();
                    return coverage == null ? -1 : coverage.value();
                }))));
        Answer answer = CoverageVerdict.on(lead, worst);
        if (!varied) {
            return answer;
        }
        String where = worst.entrySet().stream()
                .map(entry -> entry.getValue().scenario().label()
                        + (worst.size() > 1 ? " in " + entry.getKey().inSentence : ""))
                .collect(Collectors.joining("; "));
        return new Answer(
                answer.topic(),
                answer.headline(),
                "This is the scenario of lowest coverage: " + where + ". " + answer.detail(),
                answer.caution());
    }

    private void addReplicates(List<Block> blocks) {
        List<Chart> zips = new ArrayList<>();
        List<Chart> spreads = new ArrayList<>();
        String axis = quantity(lead);
        boolean severalMethods = byMethod(first).size() > 1;
        studies.forEach((design, scenarios) -> scenarios.forEach(study -> {
            Set<String> estimators = new HashSet<>();
            for (Row row : study.rows()) {
                if (row.name().equals(lead)) {
                    String where = label(design, study);
                    ValidationCharts.zip(
                                    where + (severalMethods ? ", " + ValidationCharts.method(row) : ""),
                                    axis,
                                    study,
                                    row)
                            .ifPresent(zips::add);
                    if (estimators.add(row.estimator())) {
                        ValidationCharts.distribution(
                                        where + (severalMethods ? ", " + row.estimator() : ""), axis, study, row)
                                .ifPresent(spreads::add);
                    }
                }
            }
        }));
        String sample = first.sample().size() == first.replicates()
                ? ""
                : " From the first " + Words.counted(first.sample().size(), "replicate") + ".";
        addGallery(
                blocks,
                zips,
                "Each line is a bounded interval, ranked by how near it comes to missing the truth. The misses should"
                        + " begin at the upper dashed line, at " + Words.nominal(first.level())
                        + ", and fall to both sides." + sample);
        addGallery(blocks, spreads, "The finite estimates, without the outer 0.5% on either side." + sample);
    }

    private static void addGallery(List<Block> blocks, List<Chart> charts, String caption) {
        if (!charts.isEmpty()) {
            String rest = charts.size() > MOST_PANELS
                    ? " These are the first " + MOST_PANELS + " of " + charts.size() + " charts."
                    : "";
            blocks.add(new Block.Charts(charts.stream().limit(MOST_PANELS).toList(), caption + rest));
        }
    }

    private String label(Design design, Performance study) {
        String scenario = study.scenario().label();
        return scenario.isEmpty() ? design.label : studies.size() > 1 ? design.label + ", " + scenario : scenario;
    }

    private static Map<String, List<Row>> byMethod(Performance study) {
        return study.rows().stream()
                .collect(Collectors.groupingBy(ValidationCharts::method, LinkedHashMap::new, Collectors.toList()));
    }

    private Chart coverage(String method, double level) {
        List<String> drawn = names.stream()
                .filter(name -> !CoverageVerdict.truthOnBoundary(first.row(name)))
                .toList();
        List<Mark> marks = new ArrayList<>(List.of(Mark.ruleAtX("nominal " + Words.nominal(level), 100 * level)));
        studies.forEach((design, scenarios) -> {
            double shift = studies.size() == 1 ? 0 : design == Design.GIVEN ? -0.18 : 0.18;
            List<Point> centres = new ArrayList<>();
            List<Point> lower = new ArrayList<>();
            List<Point> upper = new ArrayList<>();
            for (Row row : byMethod(scenarios.get(0)).getOrDefault(method, List.of())) {
                ValidationCharts.addBar(row, drawn.indexOf(row.name()) + shift, centres, lower, upper);
            }
            marks.add(Mark.errorBars("", design.ink, lower, upper));
            marks.add(Mark.points(design.label, design.ink, centres));
        });
        return new Chart(
                "Coverage of " + method, Axis.linear("Coverage (%)").to(100), Axis.categories("", drawn), marks);
    }

    /** A table for each test and method; where there are scenarios, one for each quantity, to compare them. */
    private void addTables(List<Block> blocks, boolean varied) {
        studies.forEach((design, scenarios) -> byMethod(scenarios.get(0)).forEach((method, rows) -> {
            List<Row> ordered = rows.stream()
                    .sorted(Comparator.comparingInt(row -> names.indexOf(row.name())))
                    .toList();
            if (!varied) {
                blocks.add(table(
                        design.label + ": " + method,
                        "Quantity",
                        ordered.stream()
                                .map(row -> cells(quantity(row.name()), row))
                                .toList()));
                return;
            }
            for (Row row : ordered) {
                blocks.add(table(
                        quantity(row.name()) + (studies.size() > 1 ? " in " + design.inSentence : "") + ": " + method,
                        "Scenario",
                        scenarios.stream()
                                .flatMap(study ->
                                        ValidationCharts.like(row, study)
                                                .map(own ->
                                                        cells(study.scenario().label(), own))
                                                .stream())
                                .toList()));
            }
        }));
    }

    private static Block.Table table(String title, String subject, List<List<String>> rows) {
        List<Column> columns = new ArrayList<>(List.of(Column.text(subject)));
        Stream.of("Truth", "Bias", "Empirical SE", "Model SE", "RMSE", "Coverage (%)", "Intervals", "Failed")
                .map(Column::number)
                .forEach(columns::add);
        return new Block.Table(title, columns, rows);
    }

    private Optional<Target> target(String name) {
        return targets.stream().filter(target -> target.name().equals(name)).findFirst();
    }

    /** A name with its unit. */
    private String quantity(String name) {
        return target(name).map(units::of).orElse(name);
    }

    private List<String> cells(String label, Row row) {
        DoubleFunction<String> truth = target(row.name()).map(Targets::format).orElse(Numbers::of);
        Measure coverage = row.coverage();
        Double value = row.truth();
        return List.of(
                label,
                value == null ? Phrases.NONE : truth.apply(value),
                withError(row.bias(), 1),
                rough(row.empiricalSe()),
                rough(row.modelSe()),
                rough(row.rmse()),
                withError(coverage, 100),
                Words.count(coverage == null ? 0 : coverage.count()),
                Words.count(row.failed()));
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

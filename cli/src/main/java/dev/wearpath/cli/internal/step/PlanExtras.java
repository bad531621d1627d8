package dev.wearpath.cli.internal.step;

import dev.wearpath.Progress;
import dev.wearpath.Words;
import dev.wearpath.cli.internal.output.Cell;
import dev.wearpath.cli.internal.output.Column;
import dev.wearpath.cli.internal.output.Numbers;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.planning.Alternatives;
import dev.wearpath.planning.Appraisal;
import dev.wearpath.planning.Assurance;
import dev.wearpath.planning.Front;
import dev.wearpath.planning.Plan;
import dev.wearpath.planning.VarianceCheck;
import dev.wearpath.study.PlanSection;
import dev.wearpath.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What was worked out beside a plan, and its tables. */
record PlanExtras(
        Alternatives alternatives,
        Optional<VarianceCheck> check,
        Optional<Assurance> assurance,
        Optional<Front> front) {
    /** People see this many of the front's plans; programs get them all. */
    private static final int FRONT_SHOWN = 8;

    /** The replicates of an assurance that nobody asked for: each needs a bound, which costs many fits. */
    private static final int GLANCE = 100;

    static PlanExtras of(Job job, Plan plan, PlanSection asked, boolean inFull, Progress progress) {
        Appraisal usual = Appraisal.of(plan).threads(job.threads()).progress(progress);
        Appraisal appraisal = asked.check().map(usual::replicates).orElse(usual);
        boolean simulate = !asked.check().equals(Optional.of(0));
        boolean unasked = asked.check().isEmpty() && asked.assurance().isEmpty();
        double level = job.fitOptions().level();
        long seed = job.seed();
        Optional<VarianceCheck> check = simulate ? Optional.of(appraisal.check(seed)) : Optional.empty();
        // A check of a life target that ran so many shows that they are affordable; else the appraisal judges.
        boolean glance = unasked
                && plan.minimized().target().isPresent()
                && check.map(VarianceCheck::replicates).orElse(0) >= GLANCE;
        Appraisal assurer = glance ? appraisal.replicates(GLANCE) : appraisal;
        Optional<Assurance> assurance = job.study()
                .requirement()
                .filter(requirement -> simulate && (inFull || !unasked))
                .map(requirement -> asked.assurance()
                        .map(wanted -> assurer.assurance(requirement, level, wanted, seed))
                        .orElseGet(() -> assurer.assurance(requirement, level, seed)));
        Optional<Front> front = asked.front() ? Optional.of(appraisal.front(seed)) : Optional.empty();
        return new PlanExtras(appraisal.alternatives(seed), check, assurance, front);
    }

    /** Reasons not to run the plan as it stands. */
    List<String> warnings() {
        return Stream.concat(alternatives.fragility().stream(), check.flatMap(VarianceCheck::warning).stream())
                .toList();
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>(alternatives.notes());
        check.ifPresent(found -> notes.addAll(found.notes()));
        assurance.ifPresent(found -> notes.addAll(found.notes()));
        front.ifPresent(found -> notes.addAll(found.notes()));
        return notes;
    }

    /** The assurance in words. */
    Optional<String> chances(Study study) {
        return assurance.flatMap(found -> found.planned()
                .map(planned -> "Its chance of demonstrating " + found.requirement() + " with "
                        + Words.nominal(found.level()) + " confidence is " + percent(planned.value())
                        + " ± " + percent(planned.standardError()) + "."
                        + found.needed()
                                .map(needed -> " A chance of " + percent(needed.value()) + " takes "
                                        + Words.counted(needed.test().units(), "unit") + ": "
                                        + new PlanSheet(study, needed.test()).brief() + ".")
                                .orElse("")));
    }

    List<Table> tables(Study study) {
        List<Table> tables = new ArrayList<>(List.of(alternatives(study)));
        check.ifPresent(found -> tables.add(check(found)));
        assurance.ifPresent(found -> tables.add(assurance(study, found)));
        front.ifPresent(found -> tables.addAll(front(study, found.points())));
        return tables;
    }

    private Table alternatives(Study study) {
        boolean timed = alternatives.rows().stream()
                        .map(row -> schedule(row.test()))
                        .distinct()
                        .count()
                > 1;
        return new Table(
                "alternatives",
                alternatives.rows().size() > 1 ? "Beside other plans" : "",
                List.of(
                        Column.of("plan", "Plan"),
                        Column.of("test", "Units at each level"),
                        Column.data("units"),
                        Column.of("inspections", timed ? "Inspections" : ""),
                        Column.of("until", timed ? "Until" : ""),
                        Column.data("criterion"),
                        Column.of("efficiency", "Efficiency"),
                        Column.of("units_to_match", "Units to match"),
                        Column.of("cost", "Cost")),
                alternatives.rows().stream()
                        .map(row -> List.of(
                                Cell.of(Words.key(row.kind())),
                                Cell.of(new PlanSheet(study, row.test()).brief()),
                                Cell.count(row.test().units()),
                                Cell.count(schedule(row.test()).size() - 1L),
                                Cell.exact(schedule(row.test()).end()),
                                Cell.number(row.criterion()),
                                new Cell.Real(row.efficiency(), share -> Numbers.percent(share, 1)),
                                Double.isFinite(row.unitsToMatch())
                                        ? Cell.count(Math.round(row.unitsToMatch()))
                                        : Cell.MISSING,
                                row.cost().isPresent()
                                        ? PlanSheet.money(row.cost().getAsDouble())
                                        : Cell.MISSING))
                        .toList());
    }

    private static Table check(VarianceCheck check) {
        return new Table(
                "check",
                check.simulated().isPresent() ? "The plan's criterion, checked by simulation" : "",
                List.of(
                        Column.of("large_sample", "Large-sample"),
                        Column.of("simulated", "Simulated"),
                        Column.data("simulated_mcse"),
                        Column.of("ratio", "Ratio"),
                        Column.of("replicates", "Replicates"),
                        Column.of("failed", "Failed"),
                        Column.data("infinite")),
                List.of(List.of(
                        Cell.number(check.largeSample()),
                        check.simulated().isPresent()
                                ? Cell.withError(
                                        check.simulated().getAsDouble(),
                                        check.standardError().orElse(Double.NaN))
                                : Cell.MISSING,
                        Cell.number(check.standardError()),
                        check.ratio().isPresent()
                                ? new Cell.Real(check.ratio().getAsDouble(), ratio -> Numbers.fixed(ratio, 2))
                                : Cell.MISSING,
                        Cell.count(check.replicates()),
                        Cell.count(check.failed()),
                        Cell.count(check.infinite()))));
    }

    private static Table assurance(Study study, Assurance assurance) {
        List<List<Cell>> rows = new ArrayList<>();
        assurance.planned().ifPresent(chance -> rows.add(chance(study, "planned", chance)));
        assurance.needed().ifPresent(chance -> rows.add(chance(study, "needed", chance)));
        return new Table(
                "assurance",
                "The chance of demonstrating " + assurance.requirement(),
                List.of(
                        Column.of("plan", "Plan"),
                        Column.of("test", "Units at each level"),
                        Column.of("units", "Units"),
                        Column.of("chance", "Chance"),
                        Column.data("chance_mcse"),
                        Column.of("interval", "Bound"),
                        Column.of("replicates", "Replicates"),
                        Column.of("failed", "Failed")),
                rows);
    }

    private static List<Cell> chance(Study study, String name, Assurance.Chance chance) {
        return List.of(
                Cell.of(name),
                Cell.of(new PlanSheet(study, chance.test()).brief()),
                Cell.count(chance.test().units()),
                Cell.withError(chance.value(), chance.standardError()),
                Cell.number(chance.standardError()),
                Cell.of(chance.interval()),
                Cell.count(chance.replicates()),
                Cell.count(chance.failed()));
    }

    private static List<Table> front(Study study, List<Front.Point> points) {
        List<Column> columns = List.of(
                Column.of("cost", study.plan().flatMap(plan -> plan.budget()).isPresent() ? "Cost" : "Units"),
                Column.of("test", "Units at each level"),
                Column.data("units"),
                Column.of("inspections", "Inspections"),
                new Column("until", "Until", Labels.units(study).times()),
                Column.of("criterion", "Criterion"),
                Column.of("interval_factor", "Factor"));
        List<List<Cell>> rows =
                points.stream().map(point -> point(study, point)).toList();
        int shown = Math.min(FRONT_SHOWN, rows.size());
        List<List<Cell>> spread = IntStream.range(0, shown)
                .mapToObj(i -> rows.get(i * (rows.size() - 1) / Math.max(1, shown - 1)))
                .toList();
        String title = "The best test at each cost"
                + (shown < rows.size() ? " (" + shown + " of " + rows.size() + "; --json and --out give all)" : "");
        return List.of(new Table("front", "", columns, rows), new Table("", title, columns, spread));
    }

    private static List<Cell> point(Study study, Front.Point point) {
        Schedule schedule = schedule(point.test());
        return List.of(
                PlanSheet.money(point.cost()),
                Cell.of(new PlanSheet(study, point.test()).brief()),
                Cell.count(point.test().units()),
                Cell.count(schedule.size() - 1L),
                Cell.exact(schedule.end()),
                Cell.number(point.criterion()),
                Cell.number(point.intervalFactor()));
    }

    /** The longest, since the groups of a given test may differ. */
    private static Schedule schedule(TestPlan test) {
        return test.groups().stream()
                .map(TestGroup::inspections)
                .max(Comparator.comparingDouble(Schedule::end))
                .orElseThrow();
    }

    private static String percent(double share) {
        return Numbers.percent(share, 1);
    }
}

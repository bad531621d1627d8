package dev.wearpath.cli.internal.command;

import dev.wearpath.Quantity;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.report.DiagnosticsReport;
import dev.wearpath.cli.internal.report.FitReport;
import dev.wearpath.cli.internal.report.LifeComparisons;
import dev.wearpath.cli.internal.report.LifeReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.cli.internal.study.Study;
import dev.wearpath.cli.internal.study.StudyWriter;
import dev.wearpath.cli.internal.table.LoadedData;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.life.Life;
import dev.wearpath.life.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model fitted to the study's data. Its intervals wait until they are wanted: a plan needs only the values. */
final class FitStep implements Step {
    static final double DEFAULT_LEVEL = 0.95;

    private final LoadedData data;
    private final Fit fit;
    private final List<Target> targets;
    private final IntervalMethod interval;
    private final double level;
    private final long seed;
    private @Nullable Estimates estimates;
    private @Nullable Diagnostics diagnostics;

    private FitStep(Job job, Estimator estimator, IntervalMethod interval, double level) {
        this.data = job.study().readData();
        this.seed = job.seed();
        this.fit = estimator.fit(job.study().model(), data.data(), seed);
        this.targets = job.targets();
        this.interval = interval;
        this.level = level;
    }

    static FitStep of(Job job, Estimator estimator, IntervalMethod interval, double level) {
        return new FitStep(job, estimator, interval, level);
    }

    static FitStep byDefault(Job job) {
        return of(job, Estimator.maximumLikelihood(), IntervalMethod.wald(), DEFAULT_LEVEL);
    }

    LoadedData data() {
        return data;
    }

    Fit fit() {
        return fit;
    }

    List<Target> targets() {
        return targets;
    }

    IntervalMethod interval() {
        return interval;
    }

    double level() {
        return level;
    }

    /** Of the parameters, then the targets. */
    Estimates estimates() {
        if (estimates == null) {
            List<Quantity> quantities = new ArrayList<>(fit.model().parameters());
            quantities.addAll(targets);
            estimates = interval.estimates(fit, quantities, level, seed);
        }
        return estimates;
    }

    Diagnostics diagnostics() {
        if (diagnostics == null) {
            diagnostics = Diagnostics.of(fit);
        }
        return diagnostics;
    }

    /** On the data and the point estimates. */
    List<String> fitNotes() {
        return Stream.concat(data.notes().stream(), fit.notes().stream()).toList();
    }

    @Override
    public Result result(Study study) {
        return FitTables.of(study, this);
    }

    @Override
    public List<Section> sections(Study study) {
        List<Section> sections = new ArrayList<>(List.of(section(study), checksSection(study), lifeSection(study)));
        if (fit.model().dependence().isCopula()) {
            sections.add(LifeComparisons.copula(
                    Life.atUse(fit.parameters()), life -> life.roughlySimulated(seed, 1), targets));
        }
        return sections;
    }

    Section section(Study study) {
        return FitReport.section(fit, estimates(), level, Labels.units(study));
    }

    Section checksSection(Study study) {
        return DiagnosticsReport.section(fit.parameters(), diagnostics(), Labels.units(study));
    }

    Section lifeSection(Study study) {
        return LifeReport.fitted(fit, estimates(), level, Labels.units(study));
    }

    @Override
    public StudyWriter fill(StudyWriter next) {
        return next.parameters(fit.parameters());
    }
}

package dev.wearpath.cli.internal.step;

import dev.wearpath.ComputationException;
import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.Quantity;
import dev.wearpath.bayes.Bayes;
import dev.wearpath.bayes.Posterior;
import dev.wearpath.cli.internal.output.Result;
import dev.wearpath.cli.internal.output.Table;
import dev.wearpath.cli.internal.report.CopulaReport;
import dev.wearpath.cli.internal.report.DiagnosticsReport;
import dev.wearpath.cli.internal.report.FitReport;
import dev.wearpath.cli.internal.report.LifeReport;
import dev.wearpath.cli.internal.report.PosteriorReport;
import dev.wearpath.cli.internal.report.RequirementReport;
import dev.wearpath.cli.internal.report.Section;
import dev.wearpath.diagnostics.Diagnostics;
import dev.wearpath.inference.Estimates;
import dev.wearpath.inference.Estimator;
import dev.wearpath.inference.Fit;
import dev.wearpath.inference.IntervalMethod;
import dev.wearpath.life.Life;
import dev.wearpath.life.Requirement;
import dev.wearpath.life.Target;
import dev.wearpath.study.PlanSection;
import dev.wearpath.study.Study;
import dev.wearpath.tables.LoadedData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model fitted to the study's data. Its intervals wait until they are wanted: a plan needs only the values. */
public final class FitStep implements Step {
    private final Job job;
    private final LoadedData data;
    private final List<Problem> wrongSigns;
    private final Fit fit;
    private final IntervalMethod interval;
    private @Nullable Estimates ofParameters;
    private @Nullable Estimates ofLife;
    private Requirement.@Nullable Verdict verdict;
    private @Nullable Diagnostics diagnostics;

    private FitStep(Job job) {
        this.job = job;
        this.data = job.study().readData();
        this.wrongSigns = WrongSigns.of(job.study().model(), data.data());
        try {
            this.fit = fit(job, data);
        } catch (ComputationException failure) {
            throw wrongSigns.isEmpty() ? failure : new InvalidInputException(wrongSigns);
        }
        this.interval = job.fitOptions()
                .interval()
                .map(name -> Methods.interval(job, "--interval", name))
                .orElseGet(() -> Methods.defaultInterval(job, fit));
    }

    private static Fit fit(Job job, LoadedData data) {
        Estimator estimator =
                Methods.estimator(job, "--estimator", job.fitOptions().estimator());
        if (!(estimator instanceof Bayes bayes)) {
            return estimator.fit(job.study().model(), data.data(), job.seed());
        }
        try (ProgressMeter meter = job.progress("Sampling")) {
            return bayes.progress(meter).fit(job.study().model(), data.data(), job.seed());
        }
    }

    public static FitStep of(Job job) {
        return new FitStep(job);
    }

    LoadedData data() {
        return data;
    }

    Fit fit() {
        return fit;
    }

    List<Target> targets() {
        return job.targets();
    }

    Optional<Posterior> posterior() {
        return fit.detail(Posterior.class);
    }

    /** The parameters, then the targets. */
    List<Quantity> quantities() {
        return Stream.<Quantity>concat(fit.model().parameters().stream(), targets().stream())
                .toList();
    }

    /** The posterior probability that the requirement holds. */
    OptionalDouble probability(Requirement requirement) {
        return posterior().stream()
                .mapToDouble(posterior -> PosteriorReport.probability(posterior, requirement))
                .findAny();
    }

    String intervalName() {
        return interval.name();
    }

    String estimatorWords() {
        String name = fit.estimator().name();
        return name.equals("mle") ? "maximum likelihood" : "the estimator " + name;
    }

    double level() {
        return job.fitOptions().level();
    }

    /** Of the parameters, then the targets. */
    Estimates estimates() {
        if (ofParameters == null) {
            ofParameters = estimates(fit.model().parameters());
        }
        return Intervals.joined(List.of(ofParameters, lifeEstimates()));
    }

    /** Of the targets alone, in normal use. */
    Estimates lifeEstimates() {
        if (ofLife == null) {
            ofLife = estimates(targets());
        }
        return ofLife;
    }

    private Estimates estimates(List<? extends Quantity> quantities) {
        return Intervals.of(interval, fit, quantities, level(), job.seed(), job.threads());
    }

    /** On the study's requirement, if it has one. */
    Optional<Requirement.Verdict> verdict() {
        if (verdict == null) {
            verdict = job.study()
                    .requirement()
                    .map(it -> it.verdict(fit, interval, level(), job.seed()))
                    .orElse(null);
        }
        return Optional.ofNullable(verdict);
    }

    Optional<RequirementReport> verdict(Study study) {
        return verdict()
                .map(it -> new RequirementReport(
                        it,
                        intervalName(),
                        probability(it.requirement()),
                        Labels.units(study),
                        warnings().isEmpty()));
    }

    Diagnostics diagnostics() {
        if (diagnostics == null) {
            diagnostics = Diagnostics.of(fit);
        }
        return diagnostics;
    }

    /** On the data and the point estimates. */
    List<String> fitNotes() {
        List<String> notes = new ArrayList<>(data.notes());
        wrongSigns.forEach(problem -> notes.add(problem.cause() + " " + problem.mend()));
        notes.addAll(fit.notes());
        boolean planned = job.study()
                .plan()
                .filter(plan -> plan.over() == PlanSection.Over.POSTERIOR)
                .isPresent();
        if (posterior().isEmpty() && !job.study().priors().asMap().isEmpty()) {
            notes.add(
                    planned
                            ? "The study's priors serve only the plan: the fit needs --estimator bayes to use them."
                            : "The study's priors are not used: they need --estimator bayes.");
        }
        return notes;
    }

    @Override
    public List<String> warnings() {
        return posterior().map(Posterior::warnings).orElse(List.of());
    }

    @Override
    public List<Table> bulkTables() {
        return posterior().map(posterior -> PosteriorTables.draws(posterior, quantities())).stream()
                .toList();
    }

    @Override
    public Result result(Study study) {
        return FitTables.of(study, this);
    }

    @Override
    public List<Section> sections(Study study) {
        List<Section> sections = new ArrayList<>(fitSections(study));
        sections.add(LifeReport.fitted(
                fit, fit.model().useLevels(), estimates(), level(), intervalName(), Labels.units(study)));
        if (fit.model().dependence().isCopula()) {
            sections.add(CopulaReport.section(
                    Life.atUse(fit.parameters()),
                    life -> life.roughlySimulated(job.seed(), 1),
                    targets(),
                    Labels.units(study)));
        }
        return sections;
    }

    /** All but life. */
    List<Section> fitSections(Study study) {
        List<Section> sections = new ArrayList<>();
        verdict(study).ifPresent(words -> sections.add(words.section()));
        sections.add(FitReport.section(fit, estimates(), level(), intervalName(), Labels.units(study)));
        posterior()
                .ifPresent(posterior -> sections.add(PosteriorReport.section(
                        fit.model(), posterior, targets(), study.requirement(), level(), Labels.units(study))));
        sections.add(DiagnosticsReport.section(fit.parameters(), diagnostics(), Labels.units(study)));
        return sections;
    }

    @Override
    public Study fill(Study next) {
        return next.withParameters(fit.parameters());
    }
}

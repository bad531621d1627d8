package dev.wearpath.cli.internal.step;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.output.OutputFolder;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.study.Study;
import dev.wearpath.validation.MonteCarloStudy;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One command's study and settings, and the fit that its steps share. */
public final class Job {
    private static final List<Target> DEFAULT_TARGETS = List.of(Target.quantile(0.1), Target.mean());

    private final Study study;
    private final Settings settings;
    private @Nullable FitStep fit;

    public Job(Study study, Settings settings) {
        this.study = study;
        this.settings = settings;
    }

    /** The same settings, for another study. */
    Job on(Study other) {
        return new Job(other, settings);
    }

    public Study study() {
        return study;
    }

    FitOptions fitOptions() {
        return settings.fit();
    }

    public long seed() {
        return settings.seed();
    }

    int threads() {
        return settings.threads();
    }

    public Optional<OutputFolder> files() {
        return settings.files();
    }

    PrintWriter err() {
        return settings.streams().err();
    }

    /** The study of these true values, on the cluster if there is one. */
    MonteCarloStudy onItsCluster(MonteCarloStudy replicates, Parameters truth) {
        if (settings.cluster().isEmpty()) {
            return replicates;
        }
        String text = study.withParameters(truth).withoutFiles().toYaml();
        return replicates.cluster(settings.cluster().get(), () -> ValidateStep.standalone(text));
    }

    /** The study, with the fitted parameters if they are in use. */
    public Study writer() {
        Study given = study;
        return fit == null ? given : fit.fill(given);
    }

    ProgressMeter progress(String task) {
        return new ProgressMeter(task, settings.streams());
    }

    List<Target> targets() {
        return study.targets().isEmpty() ? DEFAULT_TARGETS : study.targets();
    }

    /** The study's parameters, or else those fitted to its data. */
    Parameters parameters() {
        if (study.parameters().isPresent()) {
            return study.parameters().get();
        }
        if (study.data().isEmpty()) {
            throw new InvalidInputException(
                    "parameters",
                    "The study has neither parameters nor data.",
                    "Add 'data: FILE' to fit them, or 'parameters' with values for "
                            + study.model().parameters() + ".");
        }
        if (fit == null) {
            fit = FitStep.of(this);
        }
        return fit.fit().parameters();
    }

    /** The fit from which {@link #parameters()} has taken its values, if it has. */
    Optional<FitStep> fitInUse() {
        return Optional.ofNullable(fit);
    }

    TestPlan test() {
        return study.test()
                .orElseThrow(() -> new InvalidInputException(
                        "test", "The study has no test.", "Add 'test' with its 'inspections' and 'groups'."));
    }

    /** What was assumed on the way to the steps. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(study.notes());
        if (fit != null) {
            notes.add("The study gives no parameters, so those fitted to "
                    + fit.data().summary().file().getFileName() + " by " + fit.estimatorWords() + " are used.");
            notes.addAll(fit.fitNotes());
        }
        return notes;
    }
}

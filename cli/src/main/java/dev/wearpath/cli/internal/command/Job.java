package dev.wearpath.cli.internal.command;

import dev.wearpath.InvalidInputException;
import dev.wearpath.cli.internal.output.OutputFolder;
import dev.wearpath.cli.internal.study.Study;
import dev.wearpath.life.Target;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One command's study and settings, and the fit that its steps share. */
final class Job {
    private static final List<Target> DEFAULT_TARGETS = List.of(Target.quantile(0.1), Target.mean());

    private final Study study;
    private final long seed;
    private final int threads;
    private final Streams streams;
    private final Optional<OutputFolder> files;
    private final FitOptions fitOptions;
    private @Nullable FitStep fit;
    private boolean exportsReplicates;
    private Optional<Cluster> cluster = Optional.empty();

    Job(Study study, long seed, int threads, Streams streams, Optional<OutputFolder> files, FitOptions fitOptions) {
        this.fitOptions = fitOptions;
        this.study = study;
        this.seed = seed;
        this.threads = threads;
        this.streams = streams;
        this.files = files;
    }

    /** The same settings, for another study. */
    Job on(Study other) {
        Job job = new Job(other, seed, threads, streams, files, fitOptions);
        job.cluster = cluster;
        job.exportsReplicates = exportsReplicates;
        return job;
    }

    Study study() {
        return study;
    }

    FitOptions fitOptions() {
        return fitOptions;
    }

    long seed() {
        return seed;
    }

    int threads() {
        return threads;
    }

    /** Where replicates are computed, if not here. */
    Optional<Cluster> cluster() {
        return cluster;
    }

    void use(Cluster cluster) {
        this.cluster = Optional.of(cluster);
    }

    Optional<OutputFolder> files() {
        return files;
    }

    /** Asks validations to write each replicate's estimates. */
    void exportReplicates() {
        exportsReplicates = true;
    }

    boolean exportsReplicates() {
        return exportsReplicates;
    }

    PrintWriter err() {
        return streams.err();
    }

    ProgressMeter progress(String task) {
        return new ProgressMeter(task, streams);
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
    List<String> notes() {
        List<String> notes = new ArrayList<>(study.notes());
        if (fit != null) {
            notes.add("The study gives no parameters, so those fitted to "
                    + fit.data().summary().file().getFileName() + " by " + fit.estimatorWords() + " are used.");
            notes.addAll(fit.fitNotes());
        }
        return notes;
    }
}

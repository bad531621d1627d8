package dev.wearpath.cli.internal.study;

import dev.wearpath.cli.internal.study.Node.Mapping;
import dev.wearpath.cli.internal.table.DataSource;
import dev.wearpath.internal.Words;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.NoiseClock;
import dev.wearpath.model.Parameter;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** Writes a study again with results filled in. Immutable: each method gives a changed copy. Comments are not kept. */
public final class StudyWriter {
    private final Study study;
    private final Mapping root;
    private final Optional<Path> dataFile;

    StudyWriter(Study study, Mapping root, Optional<Path> dataFile) {
        this.study = study;
        this.root = root;
        this.dataFile = dataFile;
    }

    /** Begins with the study as it was read, after {@code --set}. */
    public static StudyWriter of(Study study) {
        return new StudyWriter(study, study.document().root(), study.data().map(DataSource::file));
    }

    /** With these values, to all their digits. */
    public StudyWriter parameters(Parameters parameters) {
        // A copula's parameters hold only for the step on which they were fitted.
        OptionalDouble step = parameters.model().copulaStep();
        Mapping model = step.isPresent() ? root.with("copula_step", Node.of(step.getAsDouble())) : root;
        return new StudyWriter(study, model.with("parameters", numbers(parameters.asMap())), dataFile);
    }

    /** With another form of the same indicators and stresses. */
    public StudyWriter model(DegradationModel model) {
        Mapping changed = root.with("unit_effect", Node.of(Words.key(model.unitEffect())))
                .with("dependence", Node.of(Words.key(model.dependence())));
        for (Indicator indicator : model.indicators()) {
            changed = edit(changed, "indicators", indicator.name(), entry -> form(entry, indicator, model));
        }
        if (changed.entries().get("priors") instanceof Mapping given) {
            // The next command would refuse a prior on a parameter that this model lacks.
            Mapping kept = given;
            for (String name : given.entries().keySet()) {
                if (!model.parameters().contains(new Parameter(name.replace("^2", "")))) {
                    kept = kept.without(name);
                }
            }
            changed = kept.entries().isEmpty() ? changed.without("priors") : changed.with("priors", kept);
        }
        changed = withoutStrayScenarios(changed, model);
        changed = edit(changed, "validate", "vary", vary -> withoutStrayKeys(vary, model));
        return new StudyWriter(
                study, model.dependence().isCopula() ? changed : changed.without("copula_step"), dataFile);
    }

    /** The next command would refuse a scenario's value for a parameter that this model lacks. */
    private static Mapping withoutStrayScenarios(Mapping root, DegradationModel model) {
        if (!(root.entries().get("plan") instanceof Mapping plan
                && plan.entries().get("scenarios") instanceof Node.Sequence scenarios)) {
            return root;
        }
        List<Node> kept = new ArrayList<>();
        for (Node scenario : scenarios.items()) {
            Map<String, Node> values = new LinkedHashMap<>();
            if (scenario instanceof Mapping given) {
                values.putAll(given.entries());
            }
            values.keySet().removeIf(name -> !model.parameters().contains(new Parameter(name)));
            kept.add(new Mapping(Node.Origin.NONE, values));
        }
        return root.with("plan", plan.with("scenarios", Node.of(kept)));
    }

    /** The next command would refuse to vary a parameter that this model lacks. */
    private static Mapping withoutStrayKeys(Mapping vary, DegradationModel model) {
        Map<String, Node> kept = new LinkedHashMap<>(vary.entries());
        kept.keySet()
                .removeIf(key -> !VaryReader.OF_THE_TEST.contains(key)
                        && !model.parameters().contains(new Parameter(key)));
        return new Mapping(vary.origin(), kept);
    }

    private static Mapping form(Mapping entry, Indicator indicator, DegradationModel model) {
        Mapping keys = entry.with("process", Node.of(Words.key(indicator.process())))
                .with("time_scale", Node.of(Words.key(indicator.timeScale())));
        keys = indicator.noiseClock() == NoiseClock.REAL
                ? keys.with("noise_clock", Node.of("real"))
                : keys.without("noise_clock");
        keys = model.stresses().isEmpty()
                ? keys.without("variance_power")
                : keys.with("variance_power", Node.of(indicator.variancePower()));
        return indicator.measurementError()
                ? keys.with("measurement_error", Node.of("true"))
                : keys.without("measurement_error");
    }

    /** With this test in place of its own. */
    public StudyWriter test(TestPlan test) {
        Schedule shared = test.groups().get(0).inspections();
        List<Node> groups =
                test.groups().stream().map(group -> group(group, shared)).toList();
        Mapping section = Mapping.EMPTY.with("inspections", inspections(shared)).with("groups", Node.of(groups));
        return new StudyWriter(study, root.with("test", section), dataFile);
    }

    /** Points the study at another data file (such as simulated paths) with the default headers. */
    public StudyWriter data(Path file) {
        Mapping changed = root.with("data", Node.of(file.toString()));
        for (String stress : study.stressUnits().keySet()) {
            changed = edit(changed, "stresses", stress, entry -> entry.without("column"));
        }
        for (Indicator indicator : study.model().indicators()) {
            // A start that came from the old data has to outlive them.
            changed = edit(
                    changed,
                    "indicators",
                    indicator.name(),
                    entry -> (indicator.start().isPresent()
                                    ? entry.with(
                                            "start", Node.of(indicator.start().getAsDouble()))
                                    : entry)
                            .without("column"));
        }
        return new StudyWriter(study, changed, Optional.of(file));
    }

    /** The text of a study.yaml that will lie in this folder. */
    public String text(Path folder) {
        // The title is written out, because its default is the name of a file that this one won't have.
        Map<String, Node> entries = new LinkedHashMap<>();
        entries.put("version", Node.of(1));
        entries.put("title", Node.of(study.title()));
        entries.putAll(root.entries());
        dataFile.map(file -> Node.of(relative(folder, file)))
                .ifPresent(path -> entries.put(
                        "data", entries.get("data") instanceof Mapping keys ? keys.with("file", path) : path));
        return YamlText.of(new Mapping(Node.Origin.NONE, entries));
    }

    /** The text of a study that names no file, and so has neither data nor a plan that may rest on them. */
    public String standalone() {
        return YamlText.of(data(study.file()).root.without("data").without("plan"));
    }

    private static String relative(Path folder, Path file) {
        Path from = real(folder.toAbsolutePath());
        Path absolute = file.toAbsolutePath();
        Path to = real(absolute.resolveSibling("")).resolve(String.valueOf(absolute.getFileName()));
        boolean related =
                from.getNameCount() > 0 && to.startsWith(from.getRoot().resolve(from.getName(0)));
        return (related ? from.relativize(to) : to).toString().replace(File.separatorChar, '/');
    }

    /** Follows links as far as the folder exists, since '..' leads out of the folder that a link points to. */
    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            Path parent = folder.getParent();
            return parent == null
                    ? folder
                    : real(parent).resolve(folder.getFileName()).normalize();
        }
    }

    private static Mapping edit(Mapping root, String section, String name, UnaryOperator<Mapping> change) {
        return root.entries().get(section) instanceof Mapping all
                        && all.entries().get(name) instanceof Mapping entry
                ? root.with(section, all.with(name, change.apply(entry)))
                : root;
    }

    private static Node group(TestGroup group, Schedule shared) {
        Mapping keys = Mapping.EMPTY.with("units", Node.of(group.units()));
        Loading.Step first = group.loading().steps().get(0);
        if (!group.loading().isConstant()) {
            List<Node> steps = new ArrayList<>();
            for (Loading.Step step : group.loading().steps()) {
                double until = Double.isFinite(step.until())
                        ? step.until()
                        : group.inspections().end();
                steps.add(Mapping.EMPTY
                        .with("until", Node.of(until))
                        .with("stress", numbers(step.levels().asMap())));
                if (until >= group.inspections().end()) {
                    break;
                }
            }
            keys = keys.with("steps", Node.of(steps));
        } else if (!first.levels().asMap().isEmpty()) {
            keys = keys.with("stress", numbers(first.levels().asMap()));
        }
        return group.inspections().equals(shared) ? keys : keys.with("inspections", inspections(group.inspections()));
    }

    private static Node inspections(Schedule schedule) {
        double every = schedule.time(1);
        if (schedule.end() / every < schedule.size()
                && Schedule.every(every, schedule.end()).equals(schedule)) {
            return Mapping.EMPTY.with("every", Node.of(every)).with("until", Node.of(schedule.end()));
        }
        return Node.of(Arrays.stream(schedule.times()).mapToObj(Node::of).toList());
    }

    private static Mapping numbers(Map<String, Double> values) {
        Map<String, Node> entries = new LinkedHashMap<>();
        values.forEach((name, value) -> entries.put(name, Node.of(value)));
        return new Mapping(Node.Origin.NONE, entries);
    }
}

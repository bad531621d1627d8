package dev.wearpath.study;

import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Loading;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.Schedule;
import dev.wearpath.model.Stress;
import dev.wearpath.model.TestGroup;
import dev.wearpath.model.TestPlan;
import dev.wearpath.study.Node.Mapping;
import dev.wearpath.tables.DataSource;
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
        return new StudyWriter(study, ModelEdit.set(root, model), dataFile);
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
        for (Stress stress : study.model().stresses()) {
            changed = changed.edit("stresses", stress.name(), entry -> entry.without("column"));
        }
        for (Indicator indicator : study.model().indicators()) {
            // A start that came from the old data has to outlive them.
            changed = changed.edit(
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

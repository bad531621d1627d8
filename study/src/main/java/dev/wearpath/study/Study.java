package dev.wearpath.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.bayes.Priors;
import dev.wearpath.life.Requirement;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.StressLevels;
import dev.wearpath.model.TestPlan;
import dev.wearpath.signals.Selection;
import dev.wearpath.tables.DataSource;
import dev.wearpath.tables.LoadedData;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A study file, checked and typed. {@link StudyReader} makes one.
 *
 * @param document the file as it was read, after {@code --set}
 * @param title as given, or else the file's name without its extension
 * @param timeUnit a label, or empty
 * @param units a label for each stress and indicator, such as {@code °C}, or empty
 * @param data the data file, not yet read: see {@link #readData()}
 * @param signals with these, the model only stands in, with every feature, until some are selected
 * @param targets as given; may be empty
 * @param notes what was assumed in reading the study, as sentences
 */
public record Study(
        Document document,
        String title,
        String timeUnit,
        DegradationModel model,
        Map<String, String> units,
        Optional<DataSource> data,
        Optional<SignalSection> signals,
        Selection selection,
        Optional<Parameters> parameters,
        Priors priors,
        List<Target> targets,
        Optional<Requirement> requirement,
        Optional<TestPlan> test,
        Optional<PlanSection> plan,
        Optional<ValidateSection> validate,
        Optional<TreeSection> tree,
        List<String> notes) {

    /** The study's file, as the user named it. */
    public Path file() {
        return document.file();
    }

    /** Whether it has a tree and no indicators, so that its model only stands in. */
    public boolean isTreeAlone() {
        return tree.isPresent() && signals.isEmpty() && !gives("indicators");
    }

    /** Whether its file has a key at this path, such as indicators, crest, threshold. */
    public boolean gives(String... path) {
        return document.at(path).isPresent();
    }

    /** The threshold that its file writes for an indicator. */
    public OptionalDouble writtenThreshold(String name) {
        return document.at("indicators", name, "threshold").orElse(null) instanceof Node.Scalar number
                ? OptionalDouble.of(Double.parseDouble(number.text()))
                : OptionalDouble.empty();
    }

    /** The same study, with these as its use levels. */
    public Study usedAt(StressLevels levels) {
        Node.Mapping root = document.root();
        for (Map.Entry<String, Double> level : levels.asMap().entrySet()) {
            root = root.edit("stresses", level.getKey(), stress -> stress.with("use", Node.of(level.getValue())));
        }
        return StudyReader.checked(document.derived(root, document::load), new Findings());
    }

    /** The label of a stress's levels, or empty. */
    public String stressUnit(String stress) {
        return units.getOrDefault(stress, "");
    }

    /** Reads the data file; refuses a study that names none. Each call reads it anew. */
    public LoadedData readData() {
        DataSource source = data.orElseThrow(() -> locate(new InvalidInputException(
                "data", "The study names no data.", "Add 'data: FILE', a CSV file of the readings.")));
        return DataSection.load(source, document);
    }

    /**
     * Puts the file and line in front of each problem's dotted place: {@code brake.yaml:12: plan.units}. A place that
     * names a file or a flag already is left as it is.
     */
    public InvalidInputException locate(InvalidInputException refusal) {
        return document.locate(refusal);
    }
}

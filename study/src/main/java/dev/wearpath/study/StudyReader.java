package dev.wearpath.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.bayes.Priors;
import dev.wearpath.life.Requirement;
import dev.wearpath.life.Target;
import dev.wearpath.model.DegradationModel;
import dev.wearpath.model.Indicator;
import dev.wearpath.model.Parameters;
import dev.wearpath.model.TestPlan;
import dev.wearpath.signals.Selection;
import dev.wearpath.tables.DataSource;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads a study file strictly: nothing in it is ignored, and nothing is guessed. */
public final class StudyReader {
    private static final int VERSION = 1;

    private StudyReader() {}

    /**
     * Reads and checks a study.
     *
     * @param overrides the KEY=VALUE of each {@code --set}
     * @throws InvalidInputException with every problem, each with its file and line
     */
    public static Study read(Path file, List<String> overrides) {
        if (isGalileo(file)) {
            throw new InvalidInputException(
                    file.toString(), "This is a Galileo file, and not a study.", "Use 'tree " + file + " --time T'.");
        }
        Findings findings = new Findings();
        return checked(Document.read(file, overrides, findings), findings);
    }

    /** Whether the file's name ends in .dft. */
    public static boolean isGalileo(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".dft");
    }

    /** Reads a Galileo file as a study that has only a tree, in continuous time up to {@code time}. */
    public static Study readGalileo(Path file, String time, List<String> overrides) {
        Findings findings = new Findings();
        return checked(Document.galileo(file, time, overrides, findings), findings);
    }

    /** Reads what {@link StudyWriter#standalone()} wrote. */
    public static Study parse(String text) {
        Findings findings = new Findings();
        return checked(Document.parse(Path.of("study.yaml"), text, List.of(), findings), findings);
    }

    static Study checked(Document document, Findings findings) {
        Value root = new Value(document.root(), "", findings);
        Optional<Study> study = root.keys(keys -> study(document, root, keys));
        findings.throwIfAny();
        return study.orElseThrow();
    }

    private static Optional<Study> study(Document document, Value root, Keys keys) {
        Findings findings = root.findings();
        keys.required("version", "Add 'version: " + VERSION + "' at the top.").ifPresent(StudyReader::checkVersion);

        String title = keys.optional("title").flatMap(Value::text).orElse(stem(document.file()));
        String timeUnit = keys.optional("time_unit").flatMap(Value::text).orElse("");

        ModelSection form = ModelSection.read(keys, findings);
        Optional<DataSource> data =
                keys.optional("data").flatMap(it -> DataSection.read(it, form, document.file(), timeUnit));
        Optional<SignalSection> signals =
                keys.optional("signals").flatMap(it -> SignalSection.read(it, form, document.file(), timeUnit));
        keys.notBoth("signals", "data");
        keys.notBoth("signals", "parameters");
        Selection selection =
                keys.optional("selection").flatMap(SignalSection::selection).orElse(Selection.DEFAULT);
        Optional<DegradationModel> model = form.build(root, Starts.fill(form, data, document, findings));
        Optional<Parameters> parameters =
                keys.optional("parameters").flatMap(it -> ParameterSection.read(it, model, form.sound()));
        // These name parameters, which a study of records has only once its features are selected.
        boolean settled = !keys.has("signals");
        Priors priors = keys.optional("priors")
                .filter(it -> settled)
                .flatMap(it -> PriorSection.read(it, model.filter(built -> form.sound())))
                .orElse(Priors.defaults());
        List<Target> targets = keys.optional("targets")
                .flatMap(it -> TargetSection.read(it, form))
                .orElse(List.of());
        Optional<Requirement> requirement =
                keys.optional("requirement").flatMap(it -> TargetSection.requirement(it, form));
        Optional<TestPlan> test = keys.optional("test").flatMap(it -> TestSection.read(it, form));
        Optional<PlanSection> plan = keys.optional("plan")
                .filter(it -> settled)
                .flatMap(it -> PlanReader.read(it, form, model.filter(built -> form.sound()), keys, test));
        Optional<ValidateSection> validate = keys.optional("validate")
                .filter(it -> settled)
                .flatMap(it -> ValidateReader.read(it, form, model.filter(built -> form.sound()), document.root()));

        Optional<TreeSection> tree = keys.optional("tree").flatMap(it -> TreeReader.read(it, form));
        Map<String, String> labels = new HashMap<>();
        form.indicators().forEach(indicator -> labels.put(indicator.name(), indicator.label()));
        form.stresses().forEach(stress -> labels.put(stress.name(), stress.label()));
        return model.or(() -> standIn(keys))
                .map(built -> new Study(
                        document,
                        title,
                        timeUnit,
                        built,
                        Map.copyOf(labels),
                        data,
                        signals,
                        selection,
                        parameters,
                        priors,
                        targets,
                        requirement,
                        test,
                        plan,
                        validate,
                        tree,
                        findings.notes()));
    }

    /** Every study has a model; no command looks at that of a tree alone. */
    private static Optional<DegradationModel> standIn(Keys keys) {
        return TreeReader.isAlone(keys)
                ? Optional.of(DegradationModel.builder()
                        .indicator(Indicator.wiener("unused").threshold(1))
                        .build())
                : Optional.empty();
    }

    /** A newer file is refused for that alone: its other keys may be right in their own version. */
    private static void checkVersion(Value value) {
        int version = value.count().orElse(VERSION);
        if (version > VERSION) {
            throw new InvalidInputException(
                    Document.place(value.node().origin(), value.path()),
                    "The study is of version " + version + ", and this Wearpath reads version " + VERSION + ".",
                    "Use a newer Wearpath.");
        }
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}

package dev.wearpath.study;

import dev.wearpath.Words;
import dev.wearpath.life.Target;
import dev.wearpath.model.Dependence;
import dev.wearpath.study.Node.Mapping;
import dev.wearpath.tables.DataSource;
import dev.wearpath.tables.LoadedData;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The study that is left once features are selected: it has those indicators, and readings in place of records. */
public final class DerivedStudy {
    private final Study source;
    private final Mapping root;

    private DerivedStudy(Study source, Mapping root) {
        this.source = source;
        this.root = root;
    }

    /**
     * Keeps some indicators, each with the keys that the study gives it.
     *
     * @param thresholds for those to which the study gives neither a threshold nor a limit
     */
    public static DerivedStudy of(Study study, List<String> names, Map<String, Double> thresholds) {
        Mapping root = study.document().root();
        Mapping given = root.entries().get("indicators") instanceof Mapping all ? all : Mapping.EMPTY;
        Mapping kept = Mapping.EMPTY;
        for (String name : names) {
            Mapping entry = given.entries().get(name) instanceof Mapping keys ? keys : Mapping.EMPTY;
            Double threshold = thresholds.get(name);
            kept = kept.with(name, threshold == null ? entry : entry.with("threshold", Node.of(threshold)));
        }
        root = root.with("indicators", kept).without("signals").without("selection");
        if (names.size() < study.model().indicators().size()) {
            root = withoutTheOthers(root.without("parameters"), study, names);
        }
        return new DerivedStudy(
                study, names.size() > 1 ? root : root.without("dependence").without("copula_step"));
    }

    private static Mapping withoutTheOthers(Mapping root, Study study, List<String> names) {
        Mapping changed = root;
        if (root.entries().get("priors") instanceof Mapping priors) {
            Map<String, Node> kept = new LinkedHashMap<>(priors.entries());
            study.model().indicators().stream()
                    .filter(it -> !names.contains(it.name()))
                    .forEach(it -> kept.keySet()
                            .removeIf(key -> List.of(key.split("\\.", -1)).contains(it.name())));
            changed = changed.with("priors", new Mapping(priors.origin(), kept));
        }
        List<Node> targets = new ArrayList<>();
        for (Target target : study.targets()) {
            if (target.indicator().map(names::contains).orElse(true)) {
                targets.add(Node.of(target.name()));
            }
        }
        return targets.size() == study.targets().size() ? changed : changed.with("targets", Node.of(targets));
    }

    /** With this dependence between the indicators. */
    public DerivedStudy dependence(Dependence dependence) {
        return new DerivedStudy(source, root.with("dependence", Node.of(Words.key(dependence))));
    }

    /** To be written out, though thresholds may be missing. */
    public StudyWriter writer() {
        return new StudyWriter(source, root, source.data().map(DataSource::file));
    }

    /** Checked like any study, with readings that are in memory and came from a file. */
    public Study read(Path origin, Function<DataSource, LoadedData> readings) {
        Mapping whole = root.with("data", Node.of(origin.toAbsolutePath().toString()));
        return StudyReader.checked(source.document().derived(whole, readings), new Findings());
    }
}

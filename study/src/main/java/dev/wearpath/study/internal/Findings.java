package dev.wearpath.study.internal;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.study.internal.Node.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The faults and the notes that come up while a study is read. */
public final class Findings {
    private static final int MOST_FAULTS = 100;

    private record Fault(int line, Problem problem) {}

    /** Stops the reading at once, when there are more faults than anybody would correct in one go. */
    private static final class TooMany extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private Findings() {}

    /** Does some reading, and refuses its result if any fault came up. */
    public static <T> T collect(Function<Findings, Optional<T>> reading) {
        Findings findings = new Findings();
        Optional<T> result;
        try {
            result = reading.apply(findings);
        } catch (TooMany stopped) {
            result = Optional.empty();
        }
        findings.throwIfAny();
        return result.orElseThrow();
    }

    void add(Origin origin, String path, String cause, String remedy) {
        if (faults.size() >= MOST_FAULTS) {
            add(new InvalidInputException(
                    origin.source(),
                    "There are more than " + MOST_FAULTS + " faults.",
                    "Correct those above to see the rest."));
            throw new TooMany();
        }
        faults.add(new Fault(origin.line(), new Problem(origin.place(path), cause, remedy)));
    }

    /** Adds faults that have their places already; they are listed last. */
    public void add(InvalidInputException refusal) {
        refusal.problems().forEach(problem -> faults.add(new Fault(Integer.MAX_VALUE, problem)));
    }

    public int count() {
        return faults.size();
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Refuses the study with its faults in the order of its lines. */
    void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults.stream()
                    .sorted(Comparator.comparingInt(Fault::line))
                    .map(Fault::problem)
                    .distinct()
                    .toList());
        }
    }
}

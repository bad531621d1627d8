package dev.wearpath.study;

import dev.wearpath.InvalidInputException;
import dev.wearpath.Problem;
import dev.wearpath.study.Node.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The faults and the notes that come up while a study is read. */
final class Findings {
    private static final int MOST_FAULTS = 100;

    private record Fault(int line, Problem problem) {}

    private final List<Fault> faults = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Stops the reading at once when there are more faults than anybody would mend in one go. */
    void add(Origin origin, String path, String cause, String mend) {
        if (faults.size() >= MOST_FAULTS) {
            add(new InvalidInputException(
                    origin.source(),
                    "There are more than " + MOST_FAULTS + " faults.",
                    "Mend those above to see the rest."));
            throwIfAny();
        }
        faults.add(new Fault(origin.line(), new Problem(Document.place(origin, path), cause, mend)));
    }

    /** Adds faults that have their places already; they are listed last. */
    void add(InvalidInputException refusal) {
        refusal.problems().forEach(problem -> faults.add(new Fault(Integer.MAX_VALUE, problem)));
    }

    int count() {
        return faults.size();
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    List<String> notes() {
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

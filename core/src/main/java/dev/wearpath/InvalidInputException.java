package dev.wearpath;

import java.util.List;
import java.util.stream.Collectors;

/** A refusal of a model, a test or data, with every fault that was found. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final List<Problem> problems;

    /** A refusal for several faults. */
    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    /** A refusal for one fault; see {@link Problem}. */
    public InvalidInputException(String place, String cause, String remedy) {
        this(List.of(new Problem(place, cause, remedy)));
    }

    /** The faults, in the order found. */
    public List<Problem> problems() {
        return problems;
    }
}

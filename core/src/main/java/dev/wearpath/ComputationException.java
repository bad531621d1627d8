package dev.wearpath;

/** A computation on valid input that gave no trustworthy number. */
public final class ComputationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    /**
     * A failure.
     *
     * @param reason a few fixed words by which failures can be counted, such as "no convergence"
     * @param message why it failed, and what may help
     */
    public ComputationException(String reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** A few fixed words by which failures can be counted. */
    public String reason() {
        return reason;
    }
}

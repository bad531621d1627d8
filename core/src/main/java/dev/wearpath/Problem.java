package dev.wearpath;

import java.io.Serializable;

/**
 * One fault in the input.
 *
 * @param place where it is, as a dotted path in the words of the study file (such as {@code
 *     indicators.torque.threshold}), or empty
 * @param cause what is wrong, as a sentence
 * @param mend what to do about it, as a sentence
 */
public record Problem(String place, String cause, String mend) implements Serializable {
    @Override
    public String toString() {
        return (place.isEmpty() ? "" : place + ": ") + cause + " " + mend;
    }
}

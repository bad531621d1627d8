package dev.wearpath.model;

import java.io.Serializable;

/**
 * A term of ln AF that is the product of two stresses' covariates. Its coefficient is {@code NAME.FIRST*SECOND}.
 *
 * @param first the name of one stress
 * @param second the name of another
 */
public record Interaction(String first, String second) implements Serializable {
    @Override
    public String toString() {
        return first + "*" + second;
    }
}

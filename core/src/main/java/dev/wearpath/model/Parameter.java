package dev.wearpath.model;

import dev.wearpath.Quantity;
import java.io.Serializable;

/**
 * One of a model's parameters, as {@link DegradationModel#parameters()} lists them.
 *
 * @param name such as {@code torque.rate}
 */
public record Parameter(String name) implements Quantity, Serializable {
    @Override
    public String toString() {
        return name;
    }
}

package dev.wearpath.part;

import java.io.Serializable;
import java.util.List;

/**
 * A part of a model. It must be immutable, and so safe for several threads.
 *
 * <p>A study file names a part by its {@link #key}. To register one, give it a public constructor without arguments,
 * and list its class in {@code META-INF/services/dev.wearpath.part.Part} on the class path.
 *
 * <p>A checkpoint tells parts apart by their keys, and by {@code toString} if that is overridden. So a part with
 * settings of its own should show them there, as a record does.
 */
public interface Part extends Serializable {
    /** Its name in study files and results, such as {@code inverse-gaussian}. */
    String key();

    /** The parameters that it adds to each indicator that uses it. Arrays of their values have this order. */
    default List<ParameterSpec> parameters() {
        return List.of();
    }
}

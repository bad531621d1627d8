package dev.wearpath;

/** Something to estimate: a {@link dev.wearpath.model.Parameter} or a {@link dev.wearpath.life.Target}. */
public interface Quantity {
    /** Its name in study files and results, such as {@code torque.rate} or {@code B10}. */
    String name();
}
